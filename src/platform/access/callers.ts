// Who is calling, and what they may do.
import { timingSafeEqual } from 'node:crypto';
import { connectAccess } from '../../../db/access/connection.js';
import type { Db } from '../../../db/connection.js';
import { sha256 } from '../../core/canonical.js';
import { refuse } from '../../core/errors.js';
import { PERMISSIONS, type Permission, type Role } from '../../core/roles.js';
import type { Books } from '../../ledger/books.js';
import type { Districts } from '../districts/districts.js';
import { members } from './members.js';
import { csrfTokenOf, Sessions } from './sessions.js';
import { districtOfToken, findLiveToken } from './tokens.js';
import { Users } from './users.js';

/** `actor` is how the audit trail names them. The role is the one they have in the district asked for, if any. */
export interface Caller {
  actor: string;
  role: Role | 'operator' | undefined;
  /** For one who signed in. */
  session?: { username: string; secret: string };
  /** For one who sent a district's token. */
  tokenHash?: string;
}

export interface Credentials {
  authorization: string | undefined;
  sessionSecret: string | undefined;
  /** What the request sent against forgery. Only one that could change something must send it. */
  csrf?: { token: unknown };
}

const isSameHash = (left: string, right: string): boolean =>
  left.length === right.length && timingSafeEqual(Buffer.from(left), Buffer.from(right));

export const OPERATOR = 'operator';

const refuseToken = (): never =>
  refuse(
    'UNAUTHENTICATED',
    'Authorization',
    "The token is not known, has expired or has been revoked. Ask the district's treasurer for a new one.",
  );

export class Access {
  readonly users: Users;
  readonly sessions: Sessions;
  private readonly db: Db;

  constructor(
    private readonly districts: Districts,
    private readonly operatorHash: string,
  ) {
    this.db = connectAccess(districts.directory);
    this.users = new Users(this.db, districts.clock);
    this.sessions = new Sessions(this.db, districts.clock);
  }

  identify({ authorization, sessionSecret, csrf }: Credentials, irn: string | undefined): Caller {
    const token = /^Bearer +(.+)$/i.exec(authorization ?? '')?.[1];
    if (token) return this.byToken(token, irn);
    if (sessionSecret) return this.bySession(sessionSecret, csrf, irn);
    return refuse(
      'UNAUTHENTICATED',
      'Authorization',
      'No token was sent. Send the header "Authorization: Bearer TOKEN", or sign in.',
    );
  }

  /** The same caller, with the role that they have now in these books. */
  identifyAgain(caller: Caller, books: Books | undefined): Caller {
    const { session, tokenHash } = caller;
    if (tokenHash) return { ...caller, role: ((books && findLiveToken(books, tokenHash)) ?? refuseToken()).role };
    if (!session) return caller;
    const username = this.userOf(session.secret);
    return { ...caller, role: books && members.get(books.db, username)?.role };
  }

  close(): void {
    this.db.$client.close();
  }

  private byToken(token: string, irn: string | undefined): Caller {
    const hash = sha256(token);
    if (isSameHash(hash, this.operatorHash)) return { actor: OPERATOR, role: 'operator' };
    const own = districtOfToken(token);
    const books = own === undefined ? undefined : this.districts.find(own);
    const found = books && findLiveToken(books, hash);
    if (!found || own === undefined) return refuseToken();
    this.sessions.noteTokenUse(own, found.id);
    return { actor: `${found.name} (token ${found.id})`, role: own === irn ? found.role : undefined, tokenHash: hash };
  }

  private userOf(secret: string): string {
    return this.sessions.resume(secret) ?? refuse('UNAUTHENTICATED', 'Cookie', 'The session has ended. Sign in again.');
  }

  private bySession(secret: string, csrf: Credentials['csrf'], irn: string | undefined): Caller {
    const username = this.userOf(secret);
    if (csrf && !isSameHash(sha256(String(csrf.token)), sha256(csrfTokenOf(secret)))) {
      refuse(
        'FORBIDDEN',
        'X-CSRF-Token',
        'The request lacks its proof against forgery. Send the csrfToken of GET /v1/session as X-CSRF-Token.',
      );
    }
    const books =
      irn !== undefined && this.users.districtsOf(username).includes(irn) ? this.districts.find(irn) : undefined;
    return {
      actor: `${username} (user)`,
      role: books && members.get(books.db, username)?.role,
      session: { username, secret },
    };
  }
}

export function authorize({ role }: Caller, permission: Permission): void {
  const roles: readonly Role[] = PERMISSIONS[permission];
  if (role === 'operator' || (role && roles.includes(role))) return;
  if (roles.length === 0)
    refuse('FORBIDDEN', 'Authorization', "Only the operator may do this. Use the operator's token.");
  const cause = role ? `The ${role} role may not do this` : 'This token or user has no role in that district';
  refuse('FORBIDDEN', 'Authorization', `${cause}. It takes the role ${roles.join(' or ')} there.`);
}
