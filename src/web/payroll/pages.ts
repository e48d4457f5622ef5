import type { PageRoute } from '../ui/page.js';
import { AccrualsPage } from './accruals-page.js';
import { ItemsPage } from './items-page.js';
import { PaymentPage } from './payment-page.js';
import { RunPage } from './run-page.js';
import { RunsPage } from './runs-page.js';

export const payrollPages: PageRoute[] = [
  { path: '/payroll', permission: 'payroll:read', page: RunsPage },
  { path: '/payroll/run', permission: 'payroll:read', page: RunPage },
  { path: '/payroll/payment', permission: 'payroll:read', page: PaymentPage },
  { path: '/payroll/items', permission: 'payroll:read', page: ItemsPage },
  { path: '/payroll/accruals', permission: 'payroll:read', page: AccrualsPage },
];
