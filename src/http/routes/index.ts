import type { Route } from '../route.js';
import { archiveRoutes } from './archives.js';
import { bankingRoutes } from './banking.js';
import { budgetRoutes } from './budgets.js';
import { catalogueRoutes } from './catalogue.js';
import { chartRoutes } from './chart.js';
import { codeListRoutes } from './code-lists.js';
import { districtRoutes } from './districts.js';
import { emisRoutes } from './emis.js';
import { emisEntryRoutes } from './emis-entries.js';
import { importRoutes } from './imports.js';
import { journalRoutes } from './journal.js';
import { payrollCorrectionRoutes } from './payroll-corrections.js';
import { payrollMoneyRoutes } from './payroll-money.js';
import { payrollRunRoutes } from './payroll-runs.js';
import { payrollSetupRoutes } from './payroll-setup.js';
import { periodRoutes } from './periods.js';
import { purchasingRoutes } from './purchasing.js';
import { reconciliationRoutes } from './reconciliations.js';
import { reportRoutes } from './reports.js';
import { sessionRoutes } from './session.js';
import { treasuryRoutes } from './treasury.js';
import { userRoutes } from './users.js';

/** By their heading in the OpenAPI description. */
export const ROUTES: Record<string, Route[]> = {
  Districts: districtRoutes,
  Access: [...userRoutes, ...sessionRoutes],
  Chart: chartRoutes,
  Treasury: treasuryRoutes,
  Budgets: budgetRoutes,
  Purchasing: purchasingRoutes,
  'Payroll set-up': payrollSetupRoutes,
  'Payroll runs': payrollRunRoutes,
  'Between payroll runs': payrollMoneyRoutes,
  'Payroll corrections': payrollCorrectionRoutes,
  Reconciliations: reconciliationRoutes,
  Imports: importRoutes,
  'The bank': bankingRoutes,
  Periods: periodRoutes,
  Journal: journalRoutes,
  Reports: [...catalogueRoutes, ...reportRoutes],
  'Archives and exports': archiveRoutes,
  EMIS: emisRoutes,
  'EMIS cases and profiles': emisEntryRoutes,
  'Code lists': codeListRoutes,
};
