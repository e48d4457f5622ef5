import type { PageRoute } from '../ui/page.js';
import { ImportPage } from './import-page.js';

export const importPages: PageRoute[] = [{ path: '/import', permission: 'templates:read', page: ImportPage }];
