import './setup.css';
import type { ReactNode } from 'react';
import type { Permission } from '../../core/roles.js';
import { useDistrict } from '../district.js';
import { Page, type PageProps, type Place } from '../ui/page.js';

const TABS: readonly (Place & { permission: Permission })[] = [
  { label: 'Accounts', href: '/setup/accounts', permission: 'chart:read' },
  { label: 'Banks', href: '/setup/banks', permission: 'chart:read' },
  { label: 'Operational units', href: '/setup/units', permission: 'chart:read' },
  { label: 'Payroll', href: '/setup/payroll', permission: 'payroll:read' },
  { label: 'Calendars', href: '/setup/calendars', permission: 'payroll:read' },
  { label: 'Users', href: '/setup/users', permission: 'users:manage' },
  { label: 'Tokens', href: '/setup/tokens', permission: 'users:manage' },
  { label: 'District', href: '/setup/district', permission: 'settings:read' },
  { label: 'Audit trail', href: '/setup/audit', permission: 'audit:read' },
];

/** A page of Set-up, under the tabs that the role may see. */
export function SetupPage(props: Omit<PageProps, 'tabs'>): ReactNode {
  const { may } = useDistrict();
  return <Page {...props} tabs={TABS.filter(({ permission }) => may(permission))} />;
}
