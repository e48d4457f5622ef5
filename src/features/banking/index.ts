// Statements, matching, positive pay and the cash reconciliation.

import { feature } from '../../api/features.js';
import { under } from '../../api/routes.js';
import { BANK_ROWS } from './checklist.js';
import { positivePayRoutes } from './positive-pay-routes.js';
import { reconciliationRoutes } from './reconciliation-routes.js';
import { bankingRoutes } from './routes.js';
import { statementJob } from './statement-job.js';
import { STATEMENT_TABLE } from './statements/layout.js';
import { undoStatement } from './undo-statement.js';
import { replaceUnmatched, unmatchedFaults } from './unmatched-documents.js';

export const banking = feature({
  heading: 'The bank',
  auditSubject: { name: 'bank', label: 'The bank' },
  auditWords: { 'bank-match.post': 'Bank match made', 'bank-match.automatic': 'Sure bank matches made' },
  routes: [...under('Reconciliations', reconciliationRoutes), ...bankingRoutes, ...positivePayRoutes],
  tables: [STATEMENT_TABLE],
  undoImport: undoStatement,
  kept: { faults: unmatchedFaults, rebuild: replaceUnmatched },
  checklist: BANK_ROWS,
  jobs: [statementJob],
});
