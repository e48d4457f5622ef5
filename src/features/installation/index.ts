// What a computer center does for all its districts at once.

import { feature } from '../../api/features.js';
import { sharedRoutes } from './shared-routes.js';
import { statusQuery } from './status-query.js';
import { statusRoute } from './status-route.js';
import { tokenRoutes } from './token-routes.js';

export const installation = feature({
  heading: 'Installation',
  auditSubject: { name: 'setup', label: 'Set-up' },
  auditWords: { 'shared-settings.apply': "Installation's settings applied" },
  routes: [...tokenRoutes, statusRoute, ...sharedRoutes],
  jobs: [statusQuery],
});
