// A district's tokens and users.

import { feature } from '../../api/features.js';
import { userRoutes } from './routes.js';

export const users = feature({
  heading: 'Access',
  auditSubject: { name: 'access', label: 'Users and tokens' },
  auditWords: { 'user.grant': 'Role given', 'user.remove': 'Role taken away' },
  routes: userRoutes,
});
