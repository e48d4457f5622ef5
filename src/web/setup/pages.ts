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
  { path: '/setup/accounts', permission: 'chart:read', page: AccountsPage },
  { path: '/setup/banks', permission: 'chart:read', page: BanksPage },
  { path: '/setup/units', permission: 'chart:read', page: UnitsPage },
  { path: '/setup/payroll', permission: 'payroll:read', page: PayrollSetupPage },
  { path: '/setup/calendars', permission: 'payroll:read', page: CalendarsPage },
  { path: '/setup/users', permission: 'users:manage', page: UsersPage },
  { path: '/setup/tokens', permission: 'users:manage', page: TokensPage },
  { path: '/setup/district', permission: 'settings:read', page: DistrictPage },
  { path: '/setup/audit', permission: 'audit:read', page: AuditPage },
];
