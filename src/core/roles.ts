// Who may do what. A route or a report asks for a permission, and never for a role.

/** A verb on a thing, such as `receipts:post`. Each feature names its own. */
export type Permission = `${string}:${'read' | 'post' | 'manage' | 'file'}`;

/** Creating districts, and all else that is the operator's alone. */
export const OPERATE: Permission = 'installation:manage';

const oneOf =
  (...permissions: Permission[]) =>
  (permission: Permission): boolean =>
    permissions.includes(permission);

/** Each role's permissions. What an auditor must not see, such as the users, is read with a `manage` permission. */
const GRANTS = {
  treasurer: (permission: Permission): boolean => permission !== OPERATE,
  auditor: (permission: Permission): boolean => permission.endsWith(':read'),
  payroll: oneOf(
    'district:read',
    'payroll:read',
    'payroll:post',
    'chart:read',
    'periods:read',
    'catalogue:read',
    'templates:read',
  ),
  extract: oneOf('district:read', 'emis:read', 'emis:file'),
};

export type Role = keyof typeof GRANTS;
export const ROLES = Object.keys(GRANTS) as Role[];

export const roleHas = (role: Role, permission: Permission): boolean => GRANTS[role](permission);
export const rolesWith = (permission: Permission): Role[] => ROLES.filter((role) => roleHas(role, permission));

/** Who a command or a query is for. */
export interface Caller {
  /** As the audit trail names them. */
  name: string;
  permissions: ReadonlySet<Permission>;
}

/** For a command that is given on the machine itself, and so passes no route. */
export const localCaller = (name: string): Caller => ({ name, permissions: new Set() });
