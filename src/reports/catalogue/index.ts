import { refuse } from '../../core/errors.js';
import type { Report } from '../engine.js';
import { balanceCheck } from './balchk.js';
import { PAYROLL_ACTIVITY } from './payroll-activity.js';
import { PAYROLL_POSITION } from './payroll-position.js';
import { SUMMARIES } from './summaries.js';
import { trialBalance } from './trial-balance.js';

export const REPORTS: readonly Report[] = [
  ...SUMMARIES,
  ...PAYROLL_ACTIVITY,
  ...PAYROLL_POSITION,
  trialBalance,
  balanceCheck,
];

/** Treasurers know reports by their old program names, in any letter case. */
export function requireReport(name: string): Report {
  const found = REPORTS.find((report) => report.name === name.toLowerCase());
  return (
    found ??
    refuse(
      'NOT_FOUND',
      'name',
      `There is no report "${name}". Use one of: ${REPORTS.map((report) => report.name).join(', ')}.`,
    )
  );
}
