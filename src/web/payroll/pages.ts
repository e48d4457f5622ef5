import type { PageRoute } from '../ui/page.js';
import { AccrualsPage } from './accruals-page.js';
import { ItemsPage } from './items-page.js';
import { PaymentPage } from './payment-page.js';
import { RunPage } from './run-page.js';
import { RunsPage } from './runs-page.js';

export const payrollPages: PageRoute[] = [
  { path: '/payroll', permission: 'readPayroll', page: RunsPage },
  { path: '/payroll/run', permission: 'readPayroll', page: RunPage },
  { path: '/payroll/payment', permission: 'readPayroll', page: PaymentPage },
  { path: '/payroll/items', permission: 'readPayroll', page: ItemsPage },
  { path: '/payroll/accruals', permission: 'readPayroll', page: AccrualsPage },
];
