// A district's tokens, users and roles.

import { feature } from '../../api/features.js';
import { roleRoutes } from './roles.js';
import { userRoutes } from './routes.js';
import { secur } from './secur.js';

export const users = feature({
  heading: 'Access',
  auditSubject: { name: 'access', label: 'Users and tokens' },
  auditWords: {
    'user.grant': 'Role given',
    'user.remove': 'Role taken away',
    'user.accept': 'Role accepted',
    'user.decline': 'Role declined',
    'sign-in-rules.put': 'Rules for signing in set',
  },
  routes: [...userRoutes, ...roleRoutes],
  reports: [secur],
});
