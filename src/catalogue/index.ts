import { refuse } from '../core/errors.js';
import { EMIS_REPORTS } from '../emis/reports.js';
import { balanceCheck } from '../reports/catalogue/balchk.js';
import { PAYROLL_ACTIVITY } from '../reports/catalogue/payroll-activity.js';
import { PAYROLL_POSITION } from '../reports/catalogue/payroll-position.js';
import { SUMMARIES } from '../reports/catalogue/summaries.js';
import { trialBalance } from '../reports/catalogue/trial-balance.js';
import type { Report } from '../reports/engine.js';

export const REPORTS: readonly Report[] = [
  ...SUMMARIES,
  ...PAYROLL_ACTIVITY,
  ...PAYROLL_POSITION,
  trialBalance,
  balanceCheck,
  ...EMIS_REPORTS,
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
