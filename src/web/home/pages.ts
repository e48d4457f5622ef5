import './home.css';
import type { PageRoute } from '../ui/page.js';
import { HomePage } from './home-page.js';

export const homePages: PageRoute[] = [{ path: '/', permission: 'reports:read', page: HomePage }];
