import type { PageRoute } from '../ui/page.js';
import { CalendarsPage } from './calendars-page.js';
import { PayrollSetupPage } from './setup-page.js';

export const payrollSetupPages: PageRoute[] = [
  { path: '/setup/payroll', permission: 'readPayroll', page: PayrollSetupPage },
  { path: '/setup/calendars', permission: 'readPayroll', page: CalendarsPage },
];
