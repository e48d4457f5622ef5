// Every report, under its heading. `GET /reports` and the manual's table are both made from this list.

import { type Static, Type } from 'typebox';
import { PURPOSES } from '../../catalogue/purposes.js';
import { present } from '../../core/collections.js';
import { refuse } from '../../core/errors.js';
import { PERMISSIONS } from '../../core/roles.js';
import { Fields } from '../../core/wire.js';
import { CERTIFICATES } from '../../posting/budgets/certificates.js';
import { REGISTERS } from '../../posting/payables/registers.js';
import { PAYROLL_ACTIVITY } from '../../posting/payroll/reports/activity.js';
import { PAYROLL_POSITION } from '../../posting/payroll/reports/position.js';
import { PURCHASING } from '../../posting/purchasing/reports.js';
import { accountBalances, balanceCheck } from '../../reports/catalogue/balchk.js';
import { HISTORY } from '../../reports/catalogue/history.js';
import { LEDGERS } from '../../reports/catalogue/ledgers.js';
import { audits, chart, opulst } from '../../reports/catalogue/lists.js';
import { monthly } from '../../reports/catalogue/monthly.js';
import { SUMMARIES } from '../../reports/catalogue/summaries.js';
import { trialBalance } from '../../reports/catalogue/trial-balance.js';
import type { Report } from '../../reports/engine.js';
import { EMIS_REPORTS } from '../emis/reports.js';

const GROUPS: Record<string, readonly Report[]> = {
  Summaries: [...SUMMARIES, monthly],
  'History and worksheets': HISTORY,
  Ledgers: LEDGERS,
  Documents: [...REGISTERS, ...PURCHASING],
  Payroll: [...PAYROLL_ACTIVITY, ...PAYROLL_POSITION],
  Proofs: [balanceCheck, accountBalances, trialBalance, audits],
  EMIS: EMIS_REPORTS,
  Lists: [chart, opulst],
  'County and board': CERTIFICATES,
};

export const ReportEntry = Fields({
  name: Type.String(),
  title: Type.String(),
  purpose: Type.String({ description: 'What it is for, in plain words' }),
  group: Type.String(),
  parameters: Type.Array(Type.String()),
  roles: Type.Array(Type.String()),
});

export const CATALOGUE: Static<typeof ReportEntry>[] = Object.entries(GROUPS).flatMap(([group, reports]) =>
  reports.map(({ name, title, options = [], permission = 'read' }) => ({
    name,
    title,
    purpose: present(PURPOSES[name], `The purpose of ${name}`),
    group,
    parameters: ['period', ...options],
    roles: [...PERMISSIONS[permission]],
  })),
);

/** Treasurers know reports by their old program names, in any letter case. */
export const findReport = (name: string): Report | undefined =>
  Object.values(GROUPS)
    .flat()
    .find((report) => report.name === name.toLowerCase());

export function requireReport(name: string, path = 'name'): Report {
  return (
    findReport(name) ??
    refuse('NOT_FOUND', path, `There is no report "${name}". GET /reports lists them, such as finsumm and balchk.`)
  );
}
