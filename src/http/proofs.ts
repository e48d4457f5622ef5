// What a user must show to sign in, and show again to change how they sign in.

import { normalizeIP } from '@fastify/rate-limit';
import type { FastifyRequest } from 'fastify';
import { type Static, Type } from 'typebox';
import { refuse } from '../core/errors.js';
import { LIMITS } from '../core/limits.js';
import { Fields, Means } from '../core/wire.js';
import type { Session } from '../platform/access/sessions.js';
import type { User } from '../platform/access/users.js';
import { admitAgain } from './guard.js';
import { sessionOf, sessionView } from './session-route.js';

export const GivenPassword = Type.String({ maxLength: LIMITS.name, writeOnly: true });
export const GivenCode = Type.String({ maxLength: LIMITS.identifier, writeOnly: true });
export const Proof = Fields({
  password: GivenPassword,
  code: Means('A one-time code or a recovery code, from a user who has them.', Type.Optional(GivenCode)),
});
export type Proof = Static<typeof Proof>;

export const EXAMPLE_PROOF = { password: 'choose a long one of your own', code: '123456' };

const CODE_FAULTS = {
  wrong: { cause: 'That code is wrong.', remedy: 'Enter the one that your app shows now, or an unused recovery code.' },
  used: { cause: 'That code has been used.', remedy: 'Wait for your app to show the next.' },
};

/** An IPv6 address counts as its /64, all of which one machine may have. */
export const withPassword = (request: FastifyRequest, username: string, password: string): Promise<User | undefined> =>
  request.server.access.users.withPassword(username, password, normalizeIP(request.ip ?? ''));

/** A 401 would tell one who has signed in that their session had ended. */
export function requireCode({ server, caller }: FastifyRequest, username: string, code: string | undefined): void {
  const { codes } = server.access;
  if (!codes.areOn(username)) return;
  if (!code?.trim())
    refuse(caller ? 'FORBIDDEN' : 'CODE_NEEDED', 'code', {
      cause: 'A one-time code is needed too.',
      remedy: 'Enter the one that your authenticator app shows, or a recovery code.',
    });
  const verdict = codes.spend(username, code);
  if (verdict !== 'right') refuse(caller ? 'FORBIDDEN' : 'UNAUTHENTICATED', 'code', CODE_FAULTS[verdict]);
}

/** Whether some district of the user's keeps this session out. */
export const isKeptOut = (request: FastifyRequest, session: Session): boolean =>
  sessionView(request, session).districts.some(({ needsCodes }) => needsCodes);

/**
 * One who always comes through a provider has no need of codes. If their bare password could set codes up, or unlink
 * the provider, whoever learned it would get into a district that requires more.
 */
export function requireBestProof(request: FastifyRequest): void {
  const { access, providers } = request.server;
  const link = access.links.of(sessionOf(request).username).find(({ provider }) => providers.names.includes(provider));
  if (!link || !isKeptOut(request, sessionOf(request))) return;
  refuse('FORBIDDEN', '', {
    cause: `A district of yours requires more than a password, and you have an account at ${link.provider}.`,
    remedy: `Sign in with ${link.provider} to do this. If you cannot, ask the operator to reset your password.`,
  });
}

/** An open session is not enough, since it may have been left on a desk. */
export async function confirmPassword(request: FastifyRequest, password: string): Promise<User> {
  const user = await withPassword(request, sessionOf(request).username, password);
  if (!user) refuse('FORBIDDEN', 'password', { cause: `That is not your present password.`, remedy: `Try again.` });
  admitAgain(request);
  requireBestProof(request);
  return user;
}

/** The password, and a code from one who has them. Gives the username. */
export async function confirm(request: FastifyRequest): Promise<string> {
  const { password, code } = request.body as Proof;
  const { username } = await confirmPassword(request, password);
  requireCode(request, username, code);
  return username;
}
