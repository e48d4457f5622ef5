import type { FastifyInstance } from 'fastify';
import { Type } from 'typebox';
import { Fields } from '../core/wire.js';
import { REFUSED } from './route.js';

/** It tells a stranger only whether to offer sign-in or the first district's set-up. */
export function serveInstallation(app: FastifyInstance): void {
  const schema = {
    operationId: 'getInstallation',
    summary: 'Whether the service has no district yet',
    tags: ['Districts'],
    querystring: Fields({}),
    response: { 200: Fields({ isNew: Type.Boolean() }), default: REFUSED },
  };
  app.get('/v1/installation', { config: { permission: 'public' }, schema }, async (_request, reply) => {
    reply.header('cache-control', 'no-store');
    return { isNew: app.districts.irns().length === 0 };
  });
}
