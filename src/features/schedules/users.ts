// The users on whose behalf mail is sent, and who may arrange it for them.

import type { Db } from '../../../db/connection.js';
import { isWithin } from '../../core/account-scope.js';
import { refuse } from '../../core/errors.js';
import type { Caller, Permission } from '../../core/roles.js';
import { permissionsOf } from '../../platform/access/district-roles.js';
import { isOperator, requireHeld } from '../../platform/access/grants.js';
import { findMember, members, personOfUser } from '../../platform/access/members.js';

/** One's own schedules and address. */
export const SCHEDULE: Permission = 'schedules:post';
/** Other users' too, and mailing to any address. */
export const MANAGE: Permission = 'schedules:manage';

const nameOfUser = (username: string): string => `${username} (user)`;

/** The user with the rights that they have now, if they have a role here. */
export function presentRights(db: Db, username: string): Caller | undefined {
  const member = members.get(db, username);
  if (!member) return undefined;
  const { role, accounts } = member;
  const permissions = permissionsOf(db, role) ?? new Set();
  return { name: nameOfUser(username), person: personOfUser(username), role, accounts, permissions };
}

/** A token is never its maker here, since its role may be the smaller. */
export function maySee(db: Db, caller: Caller, username: string): boolean {
  if (isOperator(caller) || caller.name === nameOfUser(username)) return true;
  return caller.permissions.has(MANAGE) && isWithin(findMember(db, username)?.accounts, caller.accounts);
}

export function requireVisible(db: Db, caller: Caller, username: string): void {
  if (maySee(db, caller, username)) return;
  refuse('FORBIDDEN', 'username', {
    cause: `You may not see or change what is mailed for ${username}.`,
    remedy: 'Ask them, or the treasurer.',
  });
}

/** Whoever says where a user's mail goes could read it, and so must hold all that the user does or is invited to. */
export function requireChangeable(db: Db, caller: Caller, username: string): void {
  requireVisible(db, caller, username);
  const member = findMember(db, username);
  if (member) requireHeld(db, caller, member);
}
