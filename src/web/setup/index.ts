import { reportAddress } from '../addresses.js';
import { lastMonthOf } from '../imports/contents.js';
import { YearToDateOptions } from '../imports/option-fields.js';
import type { ConsoleSection } from '../sections.js';
import { AccountChangesPage } from './account-changes.js';
import { AccountsPage } from './accounts.js';
import { AuditPage } from './audit.js';
import { BanksPage } from './banks.js';
import { CalendarsPage } from './calendars.js';
import { CodeListsPage } from './code-lists.js';
import { DistrictPage } from './district.js';
import { HistoryPage } from './history.js';
import { OpeningPage } from './opening.js';
import { PayrollSetupPage } from './payroll.js';
import { MappingPage } from './payroll-mapping.js';
import { RolesPage } from './roles.js';
import { TokensPage } from './tokens.js';
import { UnitsPage } from './units.js';
import { UsersPage } from './users.js';
import { VendorsPage } from './vendors.js';
import { WebhooksPage } from './webhooks.js';

export const setup: ConsoleSection = {
  label: 'Set-up',
  pages: [
    { path: '/setup/accounts', tab: 'Accounts', permission: 'chart:read', page: AccountsPage },
    { path: '/setup/account-changes', tab: 'Account changes', permission: 'chart:read', page: AccountChangesPage },
    { path: '/setup/codes', tab: 'Code lists', permission: 'code-lists:read', page: CodeListsPage },
    { path: '/setup/opening', tab: 'Opening balances', permission: 'opening-balances:read', page: OpeningPage },
    { path: '/setup/history', tab: 'History', permission: 'history:read', page: HistoryPage },
    { path: '/setup/vendors', tab: 'Vendors', permission: 'vendors:read', page: VendorsPage },
    { path: '/setup/banks', tab: 'Banks', permission: 'chart:read', page: BanksPage },
    { path: '/setup/units', tab: 'Operational units', permission: 'chart:read', page: UnitsPage },
    { path: '/setup/payroll', tab: 'Payroll', permission: 'payroll:read', page: PayrollSetupPage },
    { path: '/setup/payroll/mapping', permission: 'payroll:read', page: MappingPage },
    { path: '/setup/calendars', tab: 'Calendars', permission: 'payroll:read', page: CalendarsPage },
    { path: '/setup/users', tab: 'Users', permission: 'users:manage', page: UsersPage },
    { path: '/setup/tokens', tab: 'Tokens', permission: 'users:manage', page: TokensPage },
    { path: '/setup/webhooks', tab: 'Webhooks', permission: 'webhooks:manage', page: WebhooksPage },
    { path: '/setup/roles', tab: 'Roles', permission: 'users:manage', page: RolesPage },
    { path: '/setup/district', tab: 'District', permission: 'settings:read', page: DistrictPage },
    { path: '/setup/audit', tab: 'Audit trail', permission: 'audit:read', page: AuditPage },
  ],
  imports: {
    accounts: {
      place: 70,
      label: 'Chart of accounts',
      takes: 'Account and description, and a fund class if you wish.',
      note: 'The account may be one column, or one for each dimension as in Mass Load. Leave out those that exist.',
      next: () => ({ label: 'See the accounts', href: '/setup/accounts' }),
    },
    'opening-balances': {
      place: 90,
      label: 'Opening balances',
      takes: 'Each cash account’s balance on the first July 1, and its bank.',
      note: 'The cash accounts must exist first. A balance adds to any that was brought in before.',
      next: () => ({ label: 'See the fund balances', href: reportAddress('finsumm') }),
    },
    history: {
      place: 105,
      label: 'Earlier years',
      takes: 'An earlier year’s H file, or a table of account, fiscal year and amount.',
      note: 'It moves no balance. A year given again is replaced whole, so put its spending and receipts in one file.',
      next: () => ({ label: 'See the years', href: '/setup/history' }),
    },
    'year-to-date': {
      place: 92,
      label: 'Year-to-date totals',
      takes: 'To start in mid-year: the old system’s revenue summary, and then its budget summary.',
      note: 'Bring in the July 1 balances and open orders first. Figures are totals since July 1, so a corrected file posts only the difference.',
      options: { defaults: { through: '', bank: '200' }, fields: YearToDateOptions },
      next: (stored) => ({
        label: 'See the fund balances',
        href: reportAddress('finsumm', { period: lastMonthOf(stored) }),
      }),
    },
    'outstanding-checks': {
      place: 94,
      label: 'Outstanding checks',
      takes: 'The old system’s checks that the bank has not paid: number, date, payee and amount.',
      note: 'They post nothing. They stand in the reconciliation until they clear or are voided.',
      next: () => ({ label: 'See the check register', href: reportAddress('chkreg', { outstanding: 'true' }) }),
    },
    'emis-h': {
      place: 100,
      label: 'Last year’s H file',
      takes: 'Move in from the EMIS file of any software: chart, units, July 1 balances and that year’s totals.',
      note: 'Give the fixed-length file of the fiscal year before these books start.',
      next: () => ({ label: 'See the fund balances', href: reportAddress('finsumm') }),
    },
  },
};
