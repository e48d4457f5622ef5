import type { PageRoute } from '../ui/page.js';
import { ClosePage } from './close-page.js';
import { EmisPage } from './emis-page.js';

export const closingPages: PageRoute[] = [
  { path: '/close', permission: 'closing:read', page: ClosePage },
  { path: '/close/emis', permission: 'emis:read', page: EmisPage },
];
