// What the routes of signing in have in common. They change no figure, so they take no dry run or Idempotency-Key.

import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { type Static, Type } from 'typebox';
import { present } from '../core/collections.js';
import { Fields, Irn, Means } from '../core/wire.js';
import type { Setting } from '../ledger/settings.js';
import { Accounts } from '../platform/access/grants.js';
import { invitations, type Member, members } from '../platform/access/members.js';
import { csrfTokenOf, type Session } from '../platform/access/sessions.js';
import { SESSION_COOKIE } from './guard.js';
import { REFUSED } from './route.js';

const Roles = Type.Array(
  Fields({
    irn: Irn,
    name: Type.String(),
    role: Type.String(),
    accounts: Type.Optional(Accounts),
    needsCodes: Means('The user may do nothing there until they have one-time codes.', Type.Optional(Type.Boolean())),
  }),
);
const LinkView = Fields({
  provider: Means("The provider's name.", Type.String()),
  account: Means('What the provider called the account when it was linked.', Type.String()),
  linkedAt: Means('When it was linked.', Type.String()),
});
export const SessionView = Fields({
  username: Type.String(),
  name: Type.String(),
  csrfToken: Type.String({ description: 'Send it as X-CSRF-Token on every request but a GET' }),
  districts: Roles,
  invitations: Means('The districts that offer a role, which is yet to be accepted or declined.', Roles),
  provider: Means(
    'The identity provider that began this session, unless a password did.',
    Type.Optional(Type.String()),
  ),
  hasCodes: Means('The user gives a one-time code with their password.', Type.Boolean()),
  recoveryCodesLeft: Means('How many of their recovery codes are unused.', Type.Integer()),
  links: Means('The accounts at identity providers that sign the user in.', Type.Array(LinkView)),
});
export type SessionView = Static<typeof SessionView>;

export const COOKIE = { path: '/', httpOnly: true, sameSite: 'strict', secure: 'auto' } as const;

export const sessionOf = (request: FastifyRequest): Session => present(request.caller.session, 'The session');

export function sessionView({ server: { access, districts } }: FastifyRequest, session: Session): SessionView {
  const { username, secret, provider } = session;
  const rolesIn = (kept: Setting<Member>): Static<typeof Roles> =>
    access.users.districtsOf(username).flatMap((irn) => {
      try {
        const books = districts.books(irn);
        const member = kept.get(books.db, username);
        if (!member) return [];
        const needsCodes = access.needsCodes(session, books) || undefined;
        return [{ irn, name: books.district.name, role: member.role, accounts: member.accounts, needsCodes }];
      } catch {
        // One district that is gone or damaged must not keep its users out of the others.
        return [];
      }
    });
  return {
    username,
    name: present(access.users.find(username), 'The user').name,
    csrfToken: csrfTokenOf(secret),
    districts: rolesIn(members),
    invitations: rolesIn(invitations),
    provider,
    hasCodes: access.codes.areOn(username),
    recoveryCodesLeft: access.codes.recoveryCodesLeft(username),
    links: access.links
      .of(username)
      .map(({ provider, account, linkedAt }) => ({ provider, account, linkedAt: new Date(linkedAt).toISOString() })),
  };
}

export function begin(request: FastifyRequest, reply: FastifyReply, username: string, provider?: string): SessionView {
  const session = request.server.access.sessions.start(username, provider);
  reply.setCookie(SESSION_COOKIE, session.secret, COOKIE);
  return sessionView(request, session);
}

export interface SessionRoute {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  url: string;
  /** Otherwise it is for a user who has signed in. */
  isPublic?: true;
  operationId: string;
  summary: string;
  params?: object;
  body?: object;
  answer?: object;
  handle(request: FastifyRequest, reply: FastifyReply): Promise<object>;
}

export function serveSessionRoute(
  app: FastifyInstance,
  { method, url, isPublic, body, answer = SessionView, handle, ...described }: SessionRoute,
): void {
  app.route({
    method,
    url,
    config: { permission: isPublic ? 'public' : 'session' },
    schema: {
      ...described,
      tags: ['Access'],
      querystring: Fields({}),
      ...(body && { body }),
      response: { 200: answer, default: REFUSED },
    },
    bodyLimit: 8192,
    handler: (request, reply) => handle(request, reply.header('cache-control', 'no-store')),
  });
}
