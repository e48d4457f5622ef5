import { reconciliationRoutes } from '../../features/banking/reconciliation-routes.js';
import { bankingRoutes } from '../../features/banking/routes.js';
import { codeListRoutes } from '../../features/chart/code-list-routes.js';
import { chartRoutes } from '../../features/chart/routes.js';
import { archiveRoutes } from '../../features/closing/archive-routes.js';
import { periodRoutes } from '../../features/closing/routes.js';
import { districtRoutes } from '../../features/districts/routes.js';
import { emisEntryRoutes } from '../../features/emis/entry-routes.js';
import { emisRoutes } from '../../features/emis/routes.js';
import { importRoutes } from '../../features/imports/routes.js';
import { journalRoutes } from '../../features/journal/routes.js';
import { catalogueRoutes } from '../../features/reporting/routes.js';
import { userRoutes } from '../../features/users/routes.js';
import { budgetRoutes } from '../../posting/budgets/routes.js';
import { payrollCorrectionRoutes } from '../../posting/payroll/corrections/routes.js';
import { payrollMoneyRoutes } from '../../posting/payroll/index.js';
import { payrollRunRoutes } from '../../posting/payroll/runs/routes.js';
import { payrollSetupRoutes } from '../../posting/payroll/setup/routes.js';
import { purchasingRoutes } from '../../posting/purchasing/routes.js';
import { treasuryRoutes } from '../../posting/treasury/index.js';
import type { Route } from '../route.js';
import { sessionRoutes } from '../session-routes.js';
import { reportRoutes } from './reports.js';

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
