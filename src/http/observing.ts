// Logs and metrics. Both name a request by its route's pattern, since a URL can hold a payment's id.

import { randomUUID } from 'node:crypto';
import type { Writable } from 'node:stream';
import { type FastifyInstance, type FastifyServerOptions, LogController } from 'fastify';
import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import { Type } from 'typebox';
import { OPERATE } from '../core/roles.js';

/** A failed query's error quotes its parameters, which may be a secret's hash or an employee's id. */
function withoutParameters(error: Error & { code?: string }): {
  type: string;
  message: string;
  stack: string;
  code?: string;
} {
  const cause = error.message?.startsWith('Failed query') && error.cause instanceof Error ? error.cause : error;
  const frames = (error.stack ?? '').split('\n').filter((line) => /^\s+at /.test(line));
  return {
    type: cause.name,
    message: cause.message,
    code: (cause as { code?: string }).code,
    stack: frames.join('\n'),
  };
}

export function loggingOptions(
  log: Writable | undefined,
): Pick<FastifyServerOptions, 'logger' | 'logController' | 'genReqId'> {
  return {
    logger: log ? { stream: log, serializers: { err: withoutParameters, req: ({ method }) => ({ method }) } } : false,
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: () => randomUUID(),
  };
}

/** Declares gauges that are read when the metrics are asked for. */
export const gaugesIn =
  (registry: Registry) =>
  (name: string, help: string, value: () => number): Gauge =>
    new Gauge({
      name,
      help,
      registers: [registry],
      collect() {
        this.set(value());
      },
    });

export function observe(app: FastifyInstance): Registry {
  const registry = new Registry();
  const requests = new Histogram({
    name: 'fundbook_request_seconds',
    help: 'How long requests took',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.5, 2, 10, 60],
    registers: [registry],
  });
  const gauge = gaugesIn(registry);
  gauge('fundbook_jobs', 'Reports, exports and files being read now', () => app.jobs.busy);
  gauge('fundbook_long_writes', 'Large postings, imports and closes that run or wait', () => app.longWrites.busy);
  const byDuty = { labelNames: ['duty'], registers: [registry] };
  new Counter({
    ...byDuty,
    name: 'fundbook_background_failures_total',
    help: 'Runs of background work that failed',
    collect() {
      this.reset();
      for (const { name } of app.background.duties) this.inc({ duty: name }, app.background.failedRuns.get(name) ?? 0);
    },
  });
  new Gauge({
    ...byDuty,
    name: 'fundbook_background_failing',
    help: 'Background tasks whose last run failed',
    collect() {
      for (const duty of app.background.duties) this.set({ duty: duty.name }, app.background.failing(duty));
    },
  });
  gauge('process_resident_memory_bytes', 'Resident memory', () => process.memoryUsage.rss());
  gauge('process_start_time_seconds', 'When the process started', () => Math.round(performance.timeOrigin / 1000));

  app.addHook('onRequest', (request, reply, done) => {
    reply.header('x-request-id', request.id);
    done();
  });
  app.addHook('onResponse', (request, { statusCode: status, elapsedTime }, done) => {
    const labels = { method: request.method, route: request.routeOptions.url ?? 'none', status };
    const irn = /^\d{6}$/.exec((request.params as { irn?: string } | undefined)?.irn ?? '')?.[0];
    requests.observe(labels, elapsedTime / 1000);
    request.log.info({ ...labels, irn, ms: Math.round(elapsedTime) }, 'answered');
    done();
  });

  return registry;
}

export function metricsRoute(app: FastifyInstance, registry: Registry): void {
  const response = { 200: { description: 'The metrics', content: { 'text/plain': { schema: Type.String() } } } };
  const schema = { operationId: 'getMetrics', summary: "Metrics in Prometheus's format", tags: ['Service'], response };
  app.get('/metrics', { config: { permission: OPERATE }, schema }, async (_request, reply) =>
    reply.type(registry.contentType).send(await registry.metrics()),
  );
}
