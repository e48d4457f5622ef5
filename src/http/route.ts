// What every route declares: its path, its parameters and who may call it.
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { type Static, type TObject, type TProperties, Type } from 'typebox';
import type { Permission } from '../core/roles.js';
import { Fields, Titled } from '../core/wire.js';
import type { Districts } from '../platform/districts/districts.js';
import type { Unpack } from '../platform/threads/long-write.js';
import type { JobPool } from '../platform/threads/pool.js';
import type { WritePool } from '../platform/threads/write-pool.js';
import { PROBLEM_MEDIA_TYPE, Problem } from './problems.js';
import type { Facet, Versioned } from './versions.js';

declare module 'fastify' {
  interface FastifyInstance {
    jobs: JobPool;
    longWrites: WritePool;
    versions: Map<string, Versioned>;
  }
}

export interface Route {
  register(app: FastifyInstance, districts: Districts, tag: string): void;
  /** A write that may run on a thread, which finds it by its id and makes its command there. */
  long?: { operationId: string; path: string; unpack: Unpack };
  facet?: Facet;
}

const DISTRICT_PATH = '/v1/districts/:irn';

export type None = Record<never, never>;
export type Values<Properties extends TProperties> = Static<TObject<Properties>>;

export interface Described<Params extends TProperties> {
  /** Under the district, unless it starts with /v1. */
  path: string;
  operationId: string;
  summary: string;
  permission: Permission;
  params?: Params;
}

export const REFUSED = {
  description: 'Refused, with nothing stored',
  content: { [PROBLEM_MEDIA_TYPE]: { schema: Titled('Problem', Problem) } },
};

export function describe<Params extends TProperties>(
  { path, operationId, summary, permission, params }: Described<Params>,
  tag: string,
): { url: string; config: object; schema: object } {
  const inDistrict = !path.startsWith('/v1');
  const irn: TProperties = inDistrict ? { irn: Type.String({ description: "The district's IRN" }) } : {};
  return {
    url: inDistrict ? DISTRICT_PATH + path : path,
    config: { permission },
    schema: { operationId, summary, tags: [tag], params: Fields({ ...irn, ...params }) },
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
