import type { PageRoute } from '../ui/page.js';

export const documentPages: PageRoute[] = [];
