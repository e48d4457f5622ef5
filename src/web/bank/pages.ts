import type { PageRoute } from '../ui/page.js';
import { BankPage } from './bank-page.js';
import { PositivePayPage } from './positive-pay.js';

export const bankPages: PageRoute[] = [
  { path: '/bank', permission: 'bank:read', page: BankPage },
  { path: '/bank/positive-pay', permission: 'bank:read', page: PositivePayPage },
];
