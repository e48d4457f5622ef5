// What serving every kind of route has in common.

import type { FastifyReply, FastifyRequest } from 'fastify';
import { type TProperties, Type } from 'typebox';
import type { Described } from '../api/routes.js';
import { Fields, Titled } from '../core/wire.js';
import type { Background } from '../platform/background/background.js';
import type { Districts } from '../platform/districts/districts.js';
import type { JobPool } from '../platform/threads/pool.js';
import type { Uploads } from '../platform/threads/uploads.js';
import type { WritePool } from '../platform/threads/write-pool.js';
import { PROBLEM_MEDIA_TYPE, Problem } from './problems.js';
import type { Versioned } from './versions.js';

declare module 'fastify' {
  interface FastifyInstance {
    background: Background;
    districts: Districts;
    jobs: JobPool;
    longWrites: WritePool;
    uploads: Uploads;
    versions: Map<string, Versioned>;
  }
}

const DISTRICT_PATH = '/v1/districts/:irn';

export const REFUSED = {
  description: 'Refused, with nothing stored',
  content: { [PROBLEM_MEDIA_TYPE]: { schema: Titled('Problem', Problem) } },
};

export function describe({ path, operationId, summary, permission, narrows, overseen, params, heading }: Described): {
  url: string;
  config: object;
  schema: object;
} {
  const inDistrict = !path.startsWith('/v1');
  const irn: TProperties = inDistrict ? { irn: Type.String({ description: "The district's IRN" }) } : {};
  return {
    url: inDistrict ? DISTRICT_PATH + path : path,
    config: { permission, narrows, overseen },
    schema: { operationId, summary, tags: [heading], params: Fields({ ...irn, ...params }) },
  };
}

export const irnOf = (request: FastifyRequest): string => (request.params as { irn: string }).irn;

export function ownParams(request: FastifyRequest): object {
  const { irn: _irn, ...params } = request.params as Record<string, unknown>;
  return params;
}

/** Aborts when the response closes, whether or not it was all sent. */
export function whileConnected({ raw }: FastifyReply): AbortSignal {
  const controller = new AbortController();
  // The status keeps it out of the log of the service's own failures.
  const abort = (): void => controller.abort(Object.assign(new Error('The client went away'), { statusCode: 400 }));
  if (raw.destroyed) abort();
  raw.once('close', abort);
  return controller.signal;
}
