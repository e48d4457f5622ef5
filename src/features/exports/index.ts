// A year's books for an auditor, and in hledger's format.

import { feature } from '../../api/features.js';
import { auditExtractJob, hledgerJob } from './jobs.js';
import { exportRoutes } from './routes.js';

export const bookExports = feature({
  heading: 'Archives and exports',
  routes: exportRoutes,
  jobs: [auditExtractJob, hledgerJob],
});
