// Documents of every type, and the audit trail.

import { feature } from '../../api/features.js';
import { audits } from '../../reports/catalogue/lists.js';
import { journalRoutes } from './routes.js';
import { indexFaults, indexNowAndThen, replaceIndex } from './search-index.js';

export const journal = feature({
  heading: 'Journal',
  routes: journalRoutes,
  reports: [audits],
  afterPosting: indexNowAndThen,
  kept: { faults: indexFaults, rebuild: replaceIndex },
});
