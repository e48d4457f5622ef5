import './setup.css';
import type { ReactNode } from 'react';
import type { Permission } from '../../core/roles.js';
import { useDistrict } from '../district.js';
import { Page, type PageProps, type Place } from '../ui/page.js';

const TABS: readonly (Place & { permission: Permission })[] = [
  { label: 'Accounts', href: '/setup/accounts', permission: 'readPayroll' },
  { label: 'Banks', href: '/setup/banks', permission: 'readPayroll' },
  { label: 'Operational units', href: '/setup/units', permission: 'readPayroll' },
  { label: 'Payroll', href: '/setup/payroll', permission: 'readPayroll' },
  { label: 'Calendars', href: '/setup/calendars', permission: 'readPayroll' },
  { label: 'Users', href: '/setup/users', permission: 'manage' },
  { label: 'Tokens', href: '/setup/tokens', permission: 'manage' },
  { label: 'District', href: '/setup/district', permission: 'read' },
  { label: 'Audit trail', href: '/setup/audit', permission: 'read' },
];

/** A page of Set-up, under the tabs that the role may see. */
export function SetupPage(props: Omit<PageProps, 'tabs'>): ReactNode {
  const { may } = useDistrict();
  return <Page {...props} tabs={TABS.filter(({ permission }) => may(permission))} />;
}
