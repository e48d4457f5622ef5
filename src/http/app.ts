import { installed } from '../api/features.js';
import type { Route } from '../api/routes.js';
import { maskSealed } from '../ledger/secrets/sealed.js';
import { prepareKey } from '../platform/districts/keys.js';
import type { ReplicaAddress } from '../platform/replica/address.js';
import { Uploads } from '../platform/threads/uploads.js';
import { serveInstallation } from './installation.js';
import { serveRead } from './read-route.js';
import { replicate } from './replica.js';
import { type SignOnOptions, serveSigningIn } from './signing-in.js';
import { serveExamination, serveInspection, serveKeeping, serveUpload } from './upload-route.js';
import { serveWrite } from './write-route.js';
import '../modules.js';
import type { Writable } from 'node:stream';
import { type FastifyInstance, fastify } from 'fastify';
import { Type } from 'typebox';
import { refuse } from '../core/errors.js';
import { LIMITS } from '../core/limits.js';
import { Fields } from '../core/wire.js';
import { Access } from '../platform/access/callers.js';
import { Background } from '../platform/background/background.js';
import type { Districts } from '../platform/districts/districts.js';
import { JobPool, type PoolOptions } from '../platform/threads/pool.js';
import { WritePool } from '../platform/threads/write-pool.js';
import { serveConsole } from './console.js';
import { guard, HEALTH_PATH } from './guard.js';
import { readJsonBodies } from './json-body.js';
import { loggingOptions, metricsRoute, observe } from './observing.js';
import { describeApi } from './openapi.js';
import { answerError, answerUnreadable } from './problems.js';
import { validatorCompiler } from './validation.js';
import { versionsOf } from './versions.js';

export interface AppOptions {
  districts: Districts;
  operatorTokenHash: string;
  /** Where the log goes, if anywhere. */
  log?: Writable;
  /** The addresses of the proxies whose X-Forwarded headers are believed. */
  trustProxy?: string;
  signOn?: SignOnOptions;
  /** Where a live copy of the data directory is kept. Whoever listens starts that. */
  replica?: ReplicaAddress;
  workers?: PoolOptions;
  /** How long a client has to send its headers, and its whole request. */
  timeouts?: { headersMs: number; requestMs: number };
}

const TIMEOUTS = { headersMs: LIMITS.headersSeconds * 1000, requestMs: LIMITS.requestSeconds * 1000 };

function closeInOrder(app: FastifyInstance, districts: Districts): void {
  app.addHook('onClose', async () => {
    await app.background.close();
    // The connection that writes closes last, and so folds the log back into the file.
    await Promise.all([app.jobs.close(), app.longWrites.close()]);
    app.access.close();
    districts.close();
    await app.replication?.stop();
  });
  // A download that outlasts the start of closing would leave its connection idle, and closing would wait for that.
  app.addHook('onResponse', (_request, _reply, done) => {
    if (!app.server.listening) app.server.closeIdleConnections();
    done();
  });
}

function serveRoute(app: FastifyInstance, route: Route): void {
  if (route.kind === 'read') serveRead(app, route);
  else if (route.kind === 'write') serveWrite(app, route);
  else if (route.kind === 'keep') serveKeeping(app, route);
  else if (route.kind === 'upload') serveUpload(app, route);
  else if (route.kind === 'examine') serveExamination(app, route);
  else serveInspection(app, route);
}

/** The whole service, for tests and production alike. Closing it ends the workers and closes the districts. */
export async function buildApp({
  districts,
  operatorTokenHash,
  log,
  trustProxy,
  signOn,
  replica,
  workers,
  timeouts = TIMEOUTS,
}: AppOptions): Promise<FastifyInstance> {
  districts.keepRoll();
  const app = fastify({
    ...loggingOptions(log),
    trustProxy,
    bodyLimit: LIMITS.smallBodyBytes,
    requestTimeout: timeouts.requestMs,
    clientErrorHandler: answerUnreadable,
    http: {
      maxHeaderSize: LIMITS.headerBytes,
      headersTimeout: timeouts.headersMs,
      connectionsCheckingInterval: timeouts.headersMs / 4,
    },
    routerOptions: { maxParamLength: 2048 },
    frameworkErrors: answerError,
    // A request that comes on an open connection while closing is served, and that connection then ends.
    return503OnClosing: false,
  });
  if (districts.directory !== undefined) for (const fault of prepareKey(districts.directory)) app.log.error(fault);
  app.setValidatorCompiler(validatorCompiler);
  // Fastify's own serializer would drop a field that a schema forgot. The tests hold answers to their schemas instead.
  app.setSerializerCompiler(() => (answer) => maskSealed(JSON.stringify(answer)));
  app.setErrorHandler(answerError);
  readJsonBodies(app);
  const logFailure = (err: unknown): void => app.log.error({ err }, 'a worker failed');
  const { routes, permissions, duties } = installed();
  app.decorate('districts', districts);
  app.decorate('jobs', new JobPool(districts, 'http/job-thread.js', logFailure, workers));
  app.decorate('longWrites', new WritePool(districts, 'http/write-thread.js', logFailure, workers?.threads));
  app.decorate('uploads', new Uploads());
  app.decorate('versions', versionsOf(routes));
  closeInOrder(app, districts);
  const metrics = observe(app);
  if (replica) replicate(app, metrics, replica);
  await guard(app, new Access(districts, operatorTokenHash, permissions));
  const logTask = (err: unknown): void => app.log.error({ err }, 'background work failed');
  const services = { districts, access: app.access, jobs: app.jobs };
  // Whoever listens starts it, so that building the app calls nobody.
  app.decorate('background', new Background([...duties.values()], services, logTask));
  app.setNotFoundHandler(({ method, url }) =>
    refuse('NOT_FOUND', '', {
      cause: `The service has nothing at that address.`,
      remedy: `Check the address.`,
      api: `There is no route ${method} ${url.split('?')[0]}. /docs lists those that exist.`,
    }),
  );

  await serveConsole(app);
  await describeApi(app);
  const health = {
    operationId: 'getHealth',
    summary: 'Whether the service is up',
    tags: ['Service'],
    response: { 200: Fields({ status: Type.String() }) },
  };
  app.get(HEALTH_PATH, { config: { permission: 'public' }, schema: health }, async () => ({ status: 'ok' }));
  metricsRoute(app, metrics);
  serveInstallation(app);
  for (const route of routes) serveRoute(app, route);
  serveSigningIn(app, metrics, signOn);
  return app;
}
