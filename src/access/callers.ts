// Who is calling, and what they may do.
import { timingSafeEqual } from 'node:crypto';
import { sha256 } from '../core/canonical.js';
import { refuse } from '../core/errors.js';
import { PERMISSIONS, type Permission, type Role } from '../core/roles.js';
import type { Districts } from '../districts/districts.js';
import { districtOfToken, findLiveToken } from './tokens.js';

/** `actor` is how the audit trail names them. */
export type Caller = { actor: string; role: 'operator' } | { actor: string; role: Role; irn: string };

function sameHash(left: string, right: string): boolean {
  return left.length === right.length && timingSafeEqual(Buffer.from(left), Buffer.from(right));
}

export function identify(districts: Districts, operatorHash: string, authorization: string | undefined): Caller {
  const token = /^Bearer +(.+)$/i.exec(authorization ?? '')?.[1];
  if (!token)
    refuse('UNAUTHENTICATED', 'Authorization', 'No token was sent. Send the header "Authorization: Bearer TOKEN".');
  const hash = sha256(token);
  if (sameHash(hash, operatorHash)) return { actor: 'operator', role: 'operator' };

  const irn = districtOfToken(token);
  const books = irn === undefined ? undefined : districts.find(irn);
  const found = books && findLiveToken(books.db, hash);
  if (!found || irn === undefined) {
    refuse(
      'UNAUTHENTICATED',
      'Authorization',
      "The token is not known, or has been revoked. Ask the district's treasurer for a new one.",
    );
  }
  return { actor: `${found.name} (token ${found.id})`, role: found.role, irn };
}

export function authorize(caller: Caller, permission: Permission, irn: string | undefined): void {
  if (caller.role === 'operator') return;
  if (irn !== undefined && irn !== caller.irn) {
    refuse(
      'FORBIDDEN',
      'Authorization',
      `This token is for district ${caller.irn} only. Use a token of the district that you are asking for.`,
    );
  }
  const roles: readonly Role[] = PERMISSIONS[permission];
  if (roles.includes(caller.role)) return;
  const needed = roles.length > 0 ? `a token with the role ${roles.join(' or ')}` : "the operator's token";
  refuse('FORBIDDEN', 'Authorization', `The ${caller.role} role may not do this. Use ${needed}.`);
}
