// The state's Financial (H) collection, and moving in from another system's H file.

import { feature } from '../../api/features.js';
import { under } from '../../api/routes.js';
import { EMIS_ROWS } from './checklist.js';
import { emisEntryRoutes } from './entry-routes.js';
import { hFileImport } from './move-in/import.js';
import { extractQuery, loggedQuery, logQuery, validationQuery } from './queries.js';
import { EMIS_REPORTS } from './reports.js';
import { emisRoutes } from './routes.js';

export const emis = feature({
  heading: 'EMIS',
  auditSubject: { name: 'months', label: 'Closing and EMIS' },
  auditWords: { 'emis-extract.log': 'EMIS extract taken' },
  routes: [...emisRoutes, ...under('EMIS cases and profiles', emisEntryRoutes)],
  reports: EMIS_REPORTS,
  imports: [hFileImport],
  checklist: EMIS_ROWS,
  jobs: [validationQuery, extractQuery, logQuery, loggedQuery],
  // An extract that is taken with it is logged.
  permissions: ['emis:file'],
});
