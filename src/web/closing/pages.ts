import type { PageRoute } from '../ui/page.js';

export const closingPages: PageRoute[] = [];
