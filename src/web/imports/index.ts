import type { ConsoleSection } from '../sections.js';
import { ImportPage } from './import-page.js';

export const imports: ConsoleSection = {
  label: 'Import',
  pages: [{ path: '/import', permission: 'templates:read', page: ImportPage }],
};
