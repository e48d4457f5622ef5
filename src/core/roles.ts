// Who may do what. A route or a report asks for a permission, and never for a role.

import type { AccountScope } from './account-scope.js';

/** A verb on a thing, such as `receipts:post`. Each feature names its own. */
export type Permission = `${string}:${'read' | 'post' | 'manage' | 'file'}`;

/** Creating districts, and all else that is the operator's alone. */
export const OPERATE: Permission = 'installation:manage';

/** Reading the status table, and whatever declares `overseen`. The installation's own tokens have it. */
export const OVERSEE: Permission = 'installation:read';

/** No role in a district has such a permission. */
export const isOfInstallation = (permission: Permission): boolean => permission.startsWith('installation:');

const oneOf =
  (...permissions: Permission[]) =>
  (permission: Permission): boolean =>
    permissions.includes(permission);

/** What anyone who enters a document needs: the calendar, the chart and the list of reports. */
const AT_WORK: Permission[] = ['district:read', 'periods:read', 'chart:read', 'catalogue:read'];
/** Following one's own requests that wait for approval, and withdrawing them. */
const ASKING: Permission[] = ['approvals:read', 'requests:post'];
const ATTACHING: Permission[] = ['attachments:read', 'attachments:post'];
const REQUESTING: Permission[] = [
  ...AT_WORK,
  ...ASKING,
  ...ATTACHING,
  'requisitions:read',
  'requisitions:post',
  'summaries:read',
  'balances:read',
  'documents:read',
  'budgets:read',
  'orders:read',
  'vendors:read',
  'schedules:post',
];

/** Each role's permissions. What an auditor must not see, such as the users, is read with a `manage` permission. */
const GRANTS = {
  treasurer: (): boolean => true,
  auditor: (permission: Permission): boolean => permission.endsWith(':read'),
  payroll: oneOf(...AT_WORK, ...ASKING, 'payroll:read', 'payroll:post', 'templates:read'),
  extract: oneOf('district:read', 'emis:read', 'emis:file'),
  requester: oneOf(...REQUESTING),
  approver: oneOf(...REQUESTING, 'approvals:post'),
  payables: oneOf(
    ...REQUESTING,
    'vendors:manage',
    'orders:post',
    'invoices:read',
    'invoices:post',
    'payments:read',
    'payments:post',
    'tax-forms:read',
    'templates:read',
  ),
  cashier: oneOf(
    ...AT_WORK,
    ...ASKING,
    ...ATTACHING,
    'documents:read',
    'receipts:read',
    'receipts:post',
    'billings:read',
    'billings:post',
    'templates:read',
  ),
  board: oneOf(...AT_WORK, 'summaries:read', 'forecast:read', 'board-packet:read'),
};

export type Role = keyof typeof GRANTS;
export const ROLES = Object.keys(GRANTS) as Role[];

export const ROLE_PURPOSES: Record<Role, string> = {
  treasurer: 'Does everything in this district.',
  auditor: 'Reads everything but users and tokens, and changes nothing.',
  payroll: 'Posts payroll, and reads the chart, payroll and its reports.',
  extract: 'Reads the EMIS extract, and nothing else.',
  requester: 'Enters requisitions and follows them, and reads budgets and orders.',
  approver: 'Does what a requester does, and approves what is sent to this role.',
  payables: 'Keeps vendors, orders and invoices, and pays them.',
  cashier: 'Posts receipts and billings, and pays nothing.',
  board: "Reads the summaries, the forecast and the board packet, and no employee's pay.",
};

export const isBuiltIn = (role: string): role is Role => Object.hasOwn(GRANTS, role);

export const roleHas = (role: Role, permission: Permission): boolean =>
  !isOfInstallation(permission) && GRANTS[role](permission);
export const rolesWith = (permission: Permission): Role[] => ROLES.filter((role) => roleHas(role, permission));

/** Who a command or a query is for. It is plain data, since it crosses to threads. */
export interface Caller {
  /** As the audit trail names them. */
  name: string;
  /** Who stands behind them: the same for a user and for every token that the user made. It is only for comparing. */
  person: string;
  /** The operator has none. */
  role?: string;
  permissions: ReadonlySet<Permission>;
  /** Without it, they have every account. Ask `coversAccount`. */
  accounts?: AccountScope;
}

/** The `person` of a caller that stands for everyone in a role, as a webhook does. */
export const personOfRole = (role: string): string => `role:${role}`;

/** For a command that is given on the machine itself, and so passes no route. */
export const localCaller = (name: string): Caller => ({ name, person: name, permissions: new Set() });

/** A caller without whatever else their request knew of them, such as their session. */
export const plainCaller = ({ name, person, role, permissions, accounts }: Caller): Caller => ({
  name,
  person,
  role,
  permissions,
  accounts,
});
