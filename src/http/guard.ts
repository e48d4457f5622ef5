// What stands before every route: who is calling, whether they may, and how often a stranger may ask.

import cookie from '@fastify/cookie';
import rateLimit, { type CreateRateLimitOptions } from '@fastify/rate-limit';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Refusal, refuse } from '../core/errors.js';
import { LIMITS } from '../core/limits.js';
import type { Permission } from '../core/roles.js';
import type { Books } from '../ledger/books.js';
import { type Access, authorize, type Identified } from '../platform/access/callers.js';
import { SECURITY_HEADERS } from './security-headers.js';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** `public` is for anyone, and `session` for any user who has signed in. */
    permission?: Permission | 'public' | 'session';
    narrows?: true;
    overseen?: true;
  }
  interface FastifyInstance {
    access: Access;
  }
  interface FastifyRequest {
    caller: Identified;
  }
}

export const SESSION_COOKIE = 'fundbook_session';
export const HEALTH_PATH = '/health';

/** Swagger UI declares its own routes. */
const isDocs = (url: string): boolean => /^\/docs(\/|$)/.test(url);

function admit(request: FastifyRequest, permission: Permission | 'session'): void {
  const { headers, method, cookies, params, server } = request;
  const csrf = method === 'GET' || method === 'HEAD' ? undefined : { token: headers['x-csrf-token'] };
  const credentials = { authorization: headers.authorization, sessionSecret: cookies[SESSION_COOKIE], csrf };
  request.caller = server.access.identify(credentials, (params as { irn?: string }).irn);
  if (permission !== 'session') authorize(request.caller, { ...request.routeOptions.config, permission });
  else if (!request.caller.session)
    refuse('FORBIDDEN', 'Authorization', {
      cause: `This is for a user who has signed in, not for a token.`,
      remedy: `Sign in.`,
      api: `See POST /v1/session.`,
    });
}

/** A body can take minutes to arrive, and a write can wait its turn, so the caller is judged again as it is stored. */
export function admitAgain({ server, caller, routeOptions }: FastifyRequest, books?: Books): void {
  const { permission = 'public' } = routeOptions.config;
  const present = server.access.identifyAgain(caller, books);
  if (permission !== 'public' && permission !== 'session') authorize(present, { ...routeOptions.config, permission });
  // The command is given the caller as they were, and must not post by a role or on accounts that they have lost.
  if (
    books &&
    caller.role &&
    JSON.stringify([present.role, present.accounts]) !== JSON.stringify([caller.role, caller.accounts])
  )
    refuse('FORBIDDEN', 'Authorization', {
      cause: 'Your role or your accounts were changed while this was on its way.',
      remedy: 'Send it again.',
    });
}

type Limiter = (request: FastifyRequest, reply: FastifyReply) => Promise<void>;

function limiter(app: FastifyInstance, options: CreateRateLimitOptions, cause: string): Limiter {
  const countOf = app.createRateLimit({ ...options, timeWindow: 60_000 });
  return async (request, reply) => {
    const count = await countOf(request);
    if (count.isAllowed || !count.isExceeded) return;
    reply.header('retry-after', count.ttlInSeconds);
    refuse('TOO_MANY_REQUESTS', '', {
      cause,
      remedy: `Try again in ${count.ttlInSeconds} seconds.`,
      figures: { seconds: String(count.ttlInSeconds) },
    });
  };
}

export async function guard(app: FastifyInstance, access: Access): Promise<void> {
  app.decorate('access', access);
  app.decorateRequest('caller');
  app.addHook('onRoute', ({ method, url, config }) => {
    if (config?.permission === undefined && !isDocs(url))
      throw new Error(`${method} ${url} does not declare who may call it`);
  });
  await app.register(cookie);
  await app.register(rateLimit, { global: false });
  const limitStranger = limiter(
    app,
    { max: LIMITS.strangersRequestsAMinute },
    'This address has sent too many requests with no valid token.',
  );
  const limitToken = limiter(
    app,
    { max: LIMITS.installationTokenRequestsAMinute, keyGenerator: ({ caller }) => caller.person },
    'This token has sent too many requests.',
  );

  // Before the body is read, so that nobody unknown can make the service parse a large one.
  app.addHook('onRequest', async (request, reply) => {
    reply.headers(SECURITY_HEADERS);
    const { url, config } = request.routeOptions;
    const { permission = 'public' } = config;
    if (url === HEALTH_PATH) return;
    if (permission === 'public') return limitStranger(request, reply);
    reply.header('cache-control', 'no-store');
    try {
      admit(request, permission);
    } catch (error) {
      if (error instanceof Refusal && error.code === 'UNAUTHENTICATED') await limitStranger(request, reply);
      throw error;
    }
    if (request.caller.isInstallationToken) await limitToken(request, reply);
  });
}
