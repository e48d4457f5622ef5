// The roles that a district has: those that are built in, and its own.

import { type Static, Type } from 'typebox';
import type { Db } from '../../../db/connection.js';
import { getOrAdd } from '../../core/collections.js';
import { LIMITS } from '../../core/limits.js';
import { isBuiltIn, isOfInstallation, type Permission, ROLES, type Role, roleHas } from '../../core/roles.js';
import { Fields, Identifier, List, Matching, Means, Name } from '../../core/wire.js';
import { Setting } from '../../ledger/settings.js';

export const RoleName = Matching(
  `^[a-z0-9][a-z0-9_-]{0,${LIMITS.identifier - 1}}$`,
  'a role such as treasurer, or one that the district has made, in small letters, digits, _ and -',
);

export const RoleDetails = Fields({
  permissions: Means('What the role may do.', List(Identifier, LIMITS.namesInFilter)),
  description: Means('What the role is for.', Type.Optional(Name)),
});
export type OwnRole = { name: string } & Static<typeof RoleDetails>;

export const ownRoles = new Setting<OwnRole>('role');

let declared: ReadonlySet<Permission> = new Set();
const OF_BUILT_IN = new Map<Role, ReadonlySet<Permission>>();

/** `src/modules.ts` hands over every permission that a feature has declared, once, as it loads. */
export function declarePermissions(all: ReadonlySet<Permission>): void {
  declared = all;
  OF_BUILT_IN.clear();
}

/** Those that a role may have. */
export const grantablePermissions = (): Permission[] => [...declared].filter((each) => !isOfInstallation(each)).sort();

/** Every role may open the district and list its reports, and whoever reads the ledgers may read their totals. */
export function withImplied(chosen: readonly string[]): ReadonlySet<Permission> {
  const implied = ['district:read', 'catalogue:read', ...(chosen.includes('reports:read') ? ['summaries:read'] : [])];
  return new Set(grantablePermissions().filter((each) => chosen.includes(each) || implied.includes(each)));
}

/** Nothing, if the district has no such role. */
export function permissionsOf(db: Db, role: string): ReadonlySet<Permission> | undefined {
  if (isBuiltIn(role))
    return getOrAdd(OF_BUILT_IN, role, () => new Set(grantablePermissions().filter((each) => roleHas(role, each))));
  const own = ownRoles.get(db, role);
  return own && withImplied(own.permissions);
}

export const rolesOf = (db: Db): string[] => [...ROLES, ...ownRoles.all(db).map(({ name }) => name)];

export const districtRolesWith = (db: Db, permission: Permission): string[] =>
  rolesOf(db).filter((role) => permissionsOf(db, role)?.has(permission));
