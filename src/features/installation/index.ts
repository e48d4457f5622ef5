// What a computer center does for all its districts at once.

import { feature } from '../../api/features.js';
import { statusQuery } from './status-query.js';
import { statusRoute } from './status-route.js';
import { tokenRoutes } from './token-routes.js';

export const installation = feature({
  heading: 'Installation',
  auditSubject: { name: 'setup', label: 'Set-up' },
  routes: [...tokenRoutes, statusRoute],
  jobs: [statusQuery],
});
