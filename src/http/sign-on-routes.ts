// Signing in through an identity provider, and linking an account there to oneself.
//
// The provider sends the browser back to a page of the console, which posts the answer here from our own site. So every
// cookie stays SameSite=Strict, and the service never redirects anyone anywhere.

import type { FastifyReply, FastifyRequest } from 'fastify';
import { type Static, Type } from 'typebox';
import { sha256 } from '../core/canonical.js';
import { refuse } from '../core/errors.js';
import { LIMITS } from '../core/limits.js';
import { Fields, Means, Name } from '../core/wire.js';
import { newKey } from '../ledger/secrets/keys.js';
import { seal, unseal } from '../ledger/secrets/sealed.js';
import type { Identity } from '../platform/access/links.js';
import { type Journey, refuseJourney } from '../platform/access/providers.js';
import type { Session } from '../platform/access/sessions.js';
import { SESSION_COOKIE } from './guard.js';
import { confirm, EXAMPLE_PROOF, isKeptOut, Proof } from './proofs.js';
import { begin, COOKIE, type SessionRoute, type SessionView, sessionOf, sessionView } from './session-route.js';

const Chosen = Fields({ provider: Means("The provider's name.", Name) });
const ChosenWithProof = Fields({ ...Chosen.properties, ...Proof.properties });
const Returned = Fields({
  query: Means('The query with which the provider sent the browser back.', Type.String({ maxLength: 8000 })),
});
const Departure = Fields({ url: Means("The provider's page, to send the browser to.", Type.String()) });

/** It is kept in the browser, sealed, so that strangers who set out cost no memory. */
interface Kept extends Journey {
  until: number;
  /** The hash of the session that asked to link an account. Without it, this is a sign-in. */
  linksTo?: string;
}

const JOURNEY_COOKIE = 'fundbook_sign_on';
const JOURNEY = { ...COOKIE, path: '/v1/sign-on', maxAge: LIMITS.signOnMinutes * 60 };
/** It lasts as long as the process, so after a restart those who were on their way start again. */
const KEY = newKey();
const BINDING = { irn: '', purpose: 'sign-on' };

const providerOf = (request: FastifyRequest): string => (request.body as Static<typeof Chosen>).provider;

async function depart(request: FastifyRequest, reply: FastifyReply, linksTo?: string): Promise<{ url: string }> {
  const { providers, districts } = request.server;
  const { url, journey } = await providers.start(providerOf(request));
  const kept: Kept = { ...journey, linksTo, until: districts.clock().getTime() + JOURNEY.maxAge * 1000 };
  reply.setCookie(JOURNEY_COOKIE, seal(KEY, BINDING, JSON.stringify(kept), ''), JOURNEY);
  return { url };
}

function journeyOf({ cookies, server }: FastifyRequest): Kept {
  const kept: Kept = JSON.parse(unseal(KEY, BINDING, cookies[JOURNEY_COOKIE] ?? '') ?? refuseJourney());
  return server.districts.clock().getTime() < kept.until ? kept : refuseJourney();
}

/** Only for the very session that asked, and only if no new password or sign-out has ended it meanwhile. */
function link(request: FastifyRequest, identity: Identity, linksTo: string): SessionView {
  const { sessions, links } = request.server.access;
  const secret = request.cookies[SESSION_COOKIE] ?? '';
  const session = (sha256(secret) === linksTo && sessions.resume(secret)) || refuseJourney();
  requireLinkable(request, session);
  links.add(session.username, identity);
  request.log.info({ username: session.username, provider: identity.provider }, 'account linked');
  return sessionView(request, session);
}

/** Or a bare password could link any account, and come back through it to a district that requires more. */
function requireLinkable(request: FastifyRequest, session: Session): void {
  if (isKeptOut(request, session))
    refuse('CODES_NOT_SET_UP', '', 'A district of yours requires one-time codes before you may link an account.');
}

function refuseUnlinked({ provider }: Identity): never {
  return refuse('FORBIDDEN', '', {
    cause: `That account at ${provider} is not linked to a user here.`,
    remedy: `Sign in with your password, and link it under Your account. If you are not a user yet, ask your district's treasurer.`,
  });
}

export const SIGN_ON_ROUTES: SessionRoute[] = [
  {
    method: 'GET',
    url: '/v1/sign-on',
    isPublic: true,
    operationId: 'listProviders',
    summary: 'List the identity providers through which users may sign in',
    answer: Fields({ providers: Means('Their names.', Type.Array(Type.String())) }),
    handle: async ({ server }) => ({ providers: server.providers.names }),
  },
  {
    method: 'POST',
    url: '/v1/sign-on/start',
    isPublic: true,
    operationId: 'startSignOn',
    summary: 'Begin to sign in through an identity provider',
    body: { ...Chosen, examples: [{ provider: 'Google' }] },
    answer: Departure,
    handle: (request, reply) => depart(request, reply),
  },
  {
    method: 'POST',
    url: '/v1/sign-on/finish',
    isPublic: true,
    operationId: 'finishSignOn',
    summary: "Finish signing in, or linking an account, with the provider's answer",
    body: { ...Returned, examples: [{ query: '?code=SplxlOBeZQQYbYS6WxSbIA&state=af0ifjsldkj' }] },
    async handle(request, reply) {
      const { providers, access } = request.server;
      const journey = journeyOf(request);
      const identity = await providers.finish(journey, (request.body as Static<typeof Returned>).query);
      reply.clearCookie(JOURNEY_COOKIE, JOURNEY);
      if (journey.linksTo) return link(request, identity, journey.linksTo);
      return begin(request, reply, access.links.userOf(identity) ?? refuseUnlinked(identity), identity.provider);
    },
  },
  {
    method: 'POST',
    url: '/v1/session/links',
    operationId: 'startLink',
    summary: 'Begin to link your account at an identity provider, so that it signs you in',
    body: { ...ChosenWithProof, examples: [{ provider: 'Google', ...EXAMPLE_PROOF }] },
    answer: Departure,
    async handle(request, reply) {
      const session = sessionOf(request);
      request.server.access.links.requireNone(session.username, providerOf(request));
      requireLinkable(request, session);
      await confirm(request);
      return depart(request, reply, sha256(session.secret));
    },
  },
  {
    method: 'POST',
    url: '/v1/session/links/remove',
    operationId: 'removeLink',
    summary: 'Unlink your account at an identity provider, which ends your other sessions',
    body: { ...ChosenWithProof, examples: [{ provider: 'Google', ...EXAMPLE_PROOF }] },
    async handle(request, reply) {
      const [{ links }, provider] = [request.server.access, providerOf(request)];
      if (!links.has(sessionOf(request).username, provider))
        refuse('NOT_FOUND', 'provider', { cause: 'You have linked no account there.', remedy: 'Check the name.' });
      const username = await confirm(request);
      links.remove(username, provider);
      request.log.info({ username, provider }, 'account unlinked');
      return begin(request, reply, username);
    },
  },
];
