import type { PageRoute } from '../ui/page.js';
import { BankPage } from './bank-page.js';

export const bankPages: PageRoute[] = [{ path: '/bank', permission: 'read', page: BankPage }];
