import type { PageRoute } from '../ui/page.js';

export const payrollSetupPages: PageRoute[] = [];
