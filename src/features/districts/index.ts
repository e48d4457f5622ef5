// Creating and listing districts, and their settings.

import { feature } from '../../api/features.js';
import { districtRoutes } from './routes.js';

export const districts = feature({
  heading: 'Districts',
  routes: districtRoutes,
});
