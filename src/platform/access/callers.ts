// Who is calling, and what they may do.

import { timingSafeEqual } from 'node:crypto';
import { connectAccess } from '../../../db/access/connection.js';
import type { Db } from '../../../db/connection.js';
import type { AccountScope } from '../../core/account-scope.js';
import { sha256 } from '../../core/canonical.js';
import { refuse } from '../../core/errors.js';
import { type Caller, OVERSEE, type Permission, rolesWith } from '../../core/roles.js';
import type { Books } from '../../ledger/books.js';
import type { Districts } from '../districts/districts.js';
import { Installation } from '../installation/installation.js';
import { EVERY_DISTRICT, INSTALLATION_TOKEN_MAY } from '../installation/tokens.js';
import { permissionsOf } from './district-roles.js';
import { Links } from './links.js';
import { members, personOfUser } from './members.js';
import { OneTimeCodes } from './one-time-codes.js';
import { csrfTokenOf, type Session, Sessions } from './sessions.js';
import { signInRulesOf } from './sign-in-rules.js';
import { districtOfToken, findLiveToken, personOfToken } from './tokens.js';
import { Users } from './users.js';

/** A caller who has come through a route. Their permissions are those that they have in the district asked for. */
export interface Identified extends Caller {
  /** For one who signed in. */
  session?: Session;
  /** For one who sent a district's token. */
  tokenHash?: string;
  isInstallationToken?: true;
}

export interface Credentials {
  authorization: string | undefined;
  sessionSecret: string | undefined;
  /** What the request sent against forgery. Only one that could change something must send it. */
  csrf?: { token: unknown };
}

const isSameHash = (left: string, right: string): boolean =>
  left.length === right.length && timingSafeEqual(Buffer.from(left), Buffer.from(right));

const refuseToken = (whom = "the district's treasurer"): never =>
  refuse('UNAUTHENTICATED', 'Authorization', {
    cause: `The token is not known, has expired or has been revoked.`,
    remedy: `Ask ${whom} for a new one.`,
  });

const NOTHING: ReadonlySet<Permission> = new Set();

function granted(
  books: Books | undefined,
  grant: { role: string; accounts?: AccountScope | null } | undefined,
): Pick<Caller, 'role' | 'permissions' | 'accounts'> {
  const permissions = (books && grant && permissionsOf(books.db, grant.role)) ?? NOTHING;
  return { role: grant?.role, permissions, accounts: grant?.accounts ?? undefined };
}

export class Access {
  readonly users: Users;
  readonly sessions: Sessions;
  readonly installation: Installation;
  readonly codes: OneTimeCodes;
  readonly links: Links;
  private readonly db: Db;

  constructor(
    private readonly districts: Districts,
    private readonly operatorHash: string,
    /** Every one that a feature has declared. */
    private readonly permissions: ReadonlySet<Permission>,
  ) {
    this.db = connectAccess(districts.directory);
    this.users = new Users(this.db, districts.clock);
    this.sessions = new Sessions(this.db, districts.clock);
    this.installation = new Installation(this.db, districts);
    this.codes = new OneTimeCodes(this.db, districts.clock);
    this.links = new Links(this.db, districts.clock);
  }

  identify({ authorization, sessionSecret, csrf }: Credentials, irn: string | undefined): Identified {
    const token = /^Bearer +(.+)$/i.exec(authorization ?? '')?.[1];
    if (token) return this.byToken(token, irn);
    if (sessionSecret) return this.bySession(sessionSecret, csrf, irn);
    return refuse('UNAUTHENTICATED', 'Authorization', {
      cause: `Nobody is signed in, and no token was sent.`,
      remedy: `Sign in.`,
      api: `Or send the header "Authorization: Bearer TOKEN".`,
    });
  }

  /** The same caller, with the role that they have now in these books. */
  identifyAgain(caller: Identified, books: Books | undefined): Identified {
    const { session, tokenHash } = caller;
    if (tokenHash) return { ...caller, ...granted(books, (books && findLiveToken(books, tokenHash)) ?? refuseToken()) };
    if (!session) return caller;
    return { ...caller, ...this.grantedTo(this.resume(session.secret), books) };
  }

  /** Whether the district requires more than the bare password that began this session. */
  needsCodes({ username, provider }: Session, { db }: Books): boolean {
    return provider === undefined && signInRulesOf(db).requireCodes && !this.codes.areOn(username);
  }

  close(): void {
    this.db.$client.close();
  }

  private byToken(token: string, irn: string | undefined): Identified {
    const hash = sha256(token);
    if (isSameHash(hash, this.operatorHash))
      return { name: 'operator', person: 'operator', permissions: this.permissions };
    const own = districtOfToken(token);
    if (own === undefined) return this.byInstallationToken(hash);
    const books = this.districts.find(own);
    const found = books && findLiveToken(books, hash);
    if (!found) return refuseToken();
    this.sessions.noteTokenUse(own, found.id);
    return {
      name: `${found.name} (token ${found.id})`,
      person: personOfToken(found),
      ...granted(books, own === irn ? found : undefined),
      tokenHash: hash,
    };
  }

  private byInstallationToken(hash: string): Identified {
    const { id, name } = this.installation.tokens.findLive(hash) ?? refuseToken('whoever made it');
    this.sessions.noteTokenUse(EVERY_DISTRICT, id);
    return {
      name: `${name} (installation token ${id})`,
      person: `installation-token:${id}`,
      permissions: INSTALLATION_TOKEN_MAY,
      isInstallationToken: true,
    };
  }

  private grantedTo(session: Session, books: Books | undefined): ReturnType<typeof granted> {
    const member = books && members.get(books.db, session.username);
    if (member && this.needsCodes(session, books))
      refuse('CODES_NOT_SET_UP', 'Cookie', {
        cause: 'This district requires one-time codes of those who sign in with a password, and you have none.',
        api: 'See POST /v1/session/codes. A program should use a token.',
      });
    return granted(books, member);
  }

  private resume(secret: string): Session {
    return (
      this.sessions.resume(secret) ??
      refuse('UNAUTHENTICATED', 'Cookie', { cause: `The session has ended.`, remedy: `Sign in again.` })
    );
  }

  private bySession(secret: string, csrf: Credentials['csrf'], irn: string | undefined): Identified {
    const session = this.resume(secret);
    const { username } = session;
    if (csrf && !isSameHash(sha256(String(csrf.token)), sha256(csrfTokenOf(secret)))) {
      refuse('FORBIDDEN', 'X-CSRF-Token', {
        cause: `This could not be shown to come from your own session.`,
        remedy: `Sign in again.`,
        api: `Send the csrfToken of GET /v1/session as X-CSRF-Token, which is the proof against forgery.`,
      });
    }
    const books =
      irn !== undefined && this.users.districtsOf(username).includes(irn) ? this.districts.find(irn) : undefined;
    return {
      name: `${username} (user)`,
      person: personOfUser(username),
      ...this.grantedTo(session, books),
      session,
    };
  }
}

/** For a route or a report, by what it declares. */
export function authorize(
  caller: Caller,
  { permission, narrows, overseen }: { permission: Permission; narrows?: true; overseen?: true },
): void {
  if (!caller.permissions.has(permission) && !(overseen && caller.permissions.has(OVERSEE)))
    refuseRole(caller, permission);
  if (caller.accounts && !narrows)
    refuse('FORBIDDEN', 'Authorization', {
      cause: 'This takes in the whole district, and you have only some of its accounts.',
      remedy: 'Ask someone who has them all.',
    });
}

function refuseRole({ role, permissions }: Caller, permission: Permission): never {
  if (permissions.has(OVERSEE))
    refuse('FORBIDDEN', 'Authorization', {
      cause: 'A token of the whole installation reads only the status table, and what is filed with the state.',
      remedy: "Use a token of the district's own, or the operator's.",
    });
  const roles = rolesWith(permission);
  if (roles.length === 0)
    refuse('FORBIDDEN', 'Authorization', {
      cause: `Only the operator may do this.`,
      remedy: `Use the operator's token.`,
    });
  const cause = role ? `The ${role} role may not do this` : 'This token or user has no role in that district';
  return refuse('FORBIDDEN', 'Authorization', {
    cause: `${cause}.`,
    remedy: `It takes the role ${roles.join(' or ')} there.`,
    api: `It asks for the permission ${permission}.`,
    figures: role ? { role } : undefined,
  });
}
