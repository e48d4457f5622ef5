// Serves a route that reads.

import { json } from 'node:stream/consumers';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Type } from 'typebox';
import { FileAnswer, type ReadContext, type ReadRoute } from '../api/routes.js';
import { Refusal } from '../core/errors.js';
import { Fields } from '../core/wire.js';
import type { Books } from '../ledger/books.js';
import { secretFields, withMasks } from '../ledger/secrets/fields.js';
import type { Job } from '../platform/threads/job.js';
import type { Download } from '../platform/threads/receive.js';
import { describe, irnOf, ownParams, REFUSED, whileConnected } from './route.js';
import { unknownFieldFault } from './shape-faults.js';
import { ETAG_HEADER } from './versions.js';

function contextOf(request: FastifyRequest, reply: FastifyReply): ReadContext {
  const { access, background, districts, jobs } = request.server;
  const run = <Input>(job: Job<Input>, input: Input): Promise<Download> =>
    jobs.run(irnOf(request), job, input, whileConnected(reply));
  return {
    districts,
    caller: request.caller,
    access,
    background,
    jobs,
    replication: request.server.replication,
    uploads: request.server.uploads,
    async runJob(job, input) {
      const { mediaType, content, fileName } = await run(job, input);
      return new FileAnswer(mediaType, content, fileName);
    },
    ask: async (query, input) => json((await run(query, input)).content) as never,
  };
}

function admitting({ admits }: ReadRoute): ((request: FastifyRequest) => Promise<void>)[] {
  async function admit(request: FastifyRequest): Promise<void> {
    const books = (): Books => request.server.districts.books(irnOf(request));
    admits?.(books, request.params as Record<string, string>, request.caller);
  }
  return admits ? [admit] : [];
}

/** Comes before the schema, which would offer every field. */
function refusingUnknown({ query = {}, offers }: ReadRoute): ((request: FastifyRequest) => Promise<void>)[] {
  async function refuseUnknown(request: FastifyRequest): Promise<void> {
    const unknown = Object.keys(request.query as object).filter((field) => !Object.hasOwn(query, field));
    if (unknown.length === 0) return;
    const offered = offers?.(request.server.districts.books(irnOf(request)), request.params as Record<string, string>);
    if (offered) throw new Refusal(unknown.map((field) => unknownFieldFault(field, offered)));
  }
  return offers ? [refuseUnknown] : [];
}

export function serveRead(app: FastifyInstance, route: ReadRoute): void {
  const { url, config, schema } = describe(route);
  const content = Object.fromEntries([
    ...(route.answer ? [['application/json', { schema: route.answer }]] : []),
    ...(route.files ?? []).map((mediaType) => [mediaType, { schema: Type.String() }]),
  ]);
  const secrets = secretFields(route.answer);
  const version = app.versions.get(route.path);
  const response = { 200: { description: route.summary, content, ...(version && ETAG_HEADER) }, default: REFUSED };
  async function handler(request: FastifyRequest, reply: FastifyReply): Promise<unknown> {
    const input = { ...ownParams(request), ...(request.query as object) };
    const answer = await route.read(
      () => app.districts.books(irnOf(request)),
      input as never,
      contextOf(request, reply),
    );
    if (version) reply.header('etag', version.tagOf(answer as object));
    if (!(answer instanceof FileAnswer)) return withMasks(answer, secrets);
    if (answer.fileName) reply.header('content-disposition', `attachment; filename="${answer.fileName}"`);
    reply.type(answer.mediaType);
    return answer.content;
  }
  // A HEAD would do all the work of a report, or log an extract that nobody got.
  app.route({
    method: 'GET',
    exposeHeadRoute: false,
    url,
    config,
    preValidation: [...admitting(route), ...refusingUnknown(route)],
    handler,
    schema: { ...schema, querystring: Fields(route.query ?? {}), response },
  });
}
