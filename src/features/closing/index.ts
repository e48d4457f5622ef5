// The checklist, closing and locking months, and their archives.

import { feature } from '../../api/features.js';
import { under } from '../../api/routes.js';
import { archiveJob, archiveRoutes } from './archive-routes.js';
import { checklistQuery } from './checklist.js';
import { LEDGER_ROWS } from './ledger-rows.js';
import { periodRoutes } from './routes.js';
import { yearEndAccruals } from './year-end-accruals.js';

export const closing = feature({
  heading: 'Periods',
  auditSubject: { name: 'months', label: 'Closing and EMIS' },
  auditWords: {
    'period.close': 'Month closed',
    'period.lock': 'Month locked',
    'period.reopen': 'Month reopened',
    'balances.rebuild': 'Balances rebuilt',
  },
  events: { 'period.close': 'periods:read', 'period.lock': 'periods:read', 'period.reopen': 'periods:read' },
  routes: [...periodRoutes, ...under('Archives and exports', archiveRoutes)],
  reports: [yearEndAccruals],
  checklist: LEDGER_ROWS,
  jobs: [checklistQuery, archiveJob],
});
