// A district's tokens and users.

import { feature } from '../../api/features.js';
import { userRoutes } from './routes.js';

export const users = feature({
  heading: 'Access',
  routes: userRoutes,
});
