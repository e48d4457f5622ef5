import type { PageRoute } from '../ui/page.js';
import { AccountsPage } from './accounts.js';
import { AuditPage } from './audit.js';
import { BanksPage } from './banks.js';
import { CalendarsPage } from './calendars.js';
import { DistrictPage } from './district.js';
import { PayrollSetupPage } from './payroll.js';
import { TokensPage } from './tokens.js';
import { UnitsPage } from './units.js';
import { UsersPage } from './users.js';

export const setupPages: PageRoute[] = [
  { path: '/setup/accounts', permission: 'readPayroll', page: AccountsPage },
  { path: '/setup/banks', permission: 'readPayroll', page: BanksPage },
  { path: '/setup/units', permission: 'readPayroll', page: UnitsPage },
  { path: '/setup/payroll', permission: 'readPayroll', page: PayrollSetupPage },
  { path: '/setup/calendars', permission: 'readPayroll', page: CalendarsPage },
  { path: '/setup/users', permission: 'manage', page: UsersPage },
  { path: '/setup/tokens', permission: 'manage', page: TokensPage },
  { path: '/setup/district', permission: 'read', page: DistrictPage },
  { path: '/setup/audit', permission: 'read', page: AuditPage },
];
