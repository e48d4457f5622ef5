import { randomUUID } from 'node:crypto';
import { type FastifyInstance, type FastifyServerOptions, fastify } from 'fastify';
import { Type } from 'typebox';
import { authorize, identify } from '../access/callers.js';
import { refuse } from '../core/errors.js';
import { LIMITS } from '../core/limits.js';
import { Fields } from '../core/wire.js';
import type { Districts } from '../districts/districts.js';
import { JobPool, type PoolOptions } from '../workers/pool.js';
import { readJsonBodies } from './json-body.js';
import { describeApi } from './openapi.js';
import { answerError } from './problems.js';
import { ROUTES } from './routes/index.js';
import { validatorCompiler } from './validation.js';

export interface AppOptions {
  districts: Districts;
  operatorTokenHash: string;
  logger?: FastifyServerOptions['logger'];
  workers?: PoolOptions;
}

/** The whole service, for tests and production alike. Closing it ends the workers and closes the districts. */
export async function buildApp({
  districts,
  operatorTokenHash,
  logger = false,
  workers,
}: AppOptions): Promise<FastifyInstance> {
  const app = fastify({
    logger,
    genReqId: () => randomUUID(),
    bodyLimit: LIMITS.smallBodyBytes,
    routerOptions: { maxParamLength: 2048 },
    frameworkErrors: answerError,
  });
  app.setValidatorCompiler(validatorCompiler);
  // Fastify's own serializer would drop a field that a schema forgot. The tests hold answers to their schemas instead.
  app.setSerializerCompiler(() => (answer) => JSON.stringify(answer));
  app.setErrorHandler(answerError);
  app.setNotFoundHandler(({ method, url }) =>
    refuse('NOT_FOUND', '', `There is no route ${method} ${url.split('?')[0]}. /docs lists those that exist.`),
  );
  readJsonBodies(app);
  app.decorate('jobs', new JobPool(districts, (err) => app.log.error({ err }, 'a worker failed'), workers));
  app.addHook('onClose', async () => {
    // The connection that writes closes last, and so folds the log back into the file.
    await app.jobs.close();
    districts.close();
  });
  // A download that outlasts the start of closing would leave its connection idle, and closing would wait for that.
  app.addHook('onResponse', (_request, _reply, done) => {
    if (!app.server.listening) app.server.closeIdleConnections();
    done();
  });

  // Before the body is read, so that nobody unknown can make the service parse one.
  app.decorateRequest('caller');
  app.addHook('onRequest', async (request) => {
    const { permission } = request.routeOptions.config;
    if (permission === undefined || permission === 'public') return;
    request.caller = identify(districts, operatorTokenHash, request.headers.authorization);
    authorize(request.caller, permission, (request.params as { irn?: string }).irn);
  });

  await describeApi(app);
  const health = {
    operationId: 'getHealth',
    summary: 'Whether the service is up',
    tags: ['Service'],
    response: { 200: Fields({ status: Type.String() }) },
  };
  app.get('/health', { config: { permission: 'public' }, schema: health }, async () => ({ status: 'ok' }));
  for (const [tag, routes] of Object.entries(ROUTES)) for (const route of routes) route(app, districts, tag);
  return app;
}
