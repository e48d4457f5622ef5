// Serves the routes whose body is a file.

import { json } from 'node:stream/consumers';
import type { FastifyInstance, FastifyReply, FastifyRequest, RouteOptions } from 'fastify';
import { Type } from 'typebox';
import type { ExamineRoute, InspectRoute, KeepRoute, UploadRoute } from '../api/routes.js';
import { LIMITS } from '../core/limits.js';
import { Fields } from '../core/wire.js';
import type { Unpack } from '../platform/threads/long-write.js';
import type { Upload } from '../platform/threads/uploads.js';
import { describe, irnOf, ownParams, REFUSED, whileConnected } from './route.js';
import { answerWrite, WriteHeaders, WriteQuery, writeResponses } from './write-route.js';

/** What some two thousand rows come to once they are read. Storing them takes as long as a few payrolls. */
const LONG_PLAN_BYTES = 256 * 1024;

const bytesOf = (request: FastifyRequest): Buffer => (request.body as Buffer | undefined) ?? Buffer.alloc(0);

/** The format is told from the bytes, whatever the content type says. */
function takingFile(app: FastifyInstance, description: string, route: Omit<RouteOptions, 'method'>): void {
  const body = { content: { 'application/octet-stream': { schema: Type.Unsafe({ description }) } } };
  app.register(async (files) => {
    files.removeAllContentTypeParsers();
    files.addContentTypeParser('*', { parseAs: 'buffer' }, async (_request: unknown, bytes: Buffer) => bytes);
    files.route({ ...route, method: 'POST', schema: { ...route.schema, body } });
  });
}

export const unpackingUpload =
  ({ command }: UploadRoute): Unpack =>
  ({ bytes }) => ({ command, input: JSON.parse(new TextDecoder().decode(bytes)) });

export function serveUpload(app: FastifyInstance, route: UploadRoute): void {
  const { url, config, schema } = describe(route);
  const unpack = unpackingUpload(route);
  async function readAndStore(request: FastifyRequest, reply: FastifyReply, upload: Upload): Promise<object> {
    const { dryRun: _dryRun, ...query } = request.query as Record<string, unknown>;
    const input = route.inputOf(bytesOf(request), query);
    const { content } = await app.jobs.run(irnOf(request), route.job, input, whileConnected(reply));
    const bytes = Buffer.concat(await content.toArray());
    upload.isRead = true;
    const { progress } = upload;
    const long = { operationId: route.operationId, unpack, isLong: bytes.length > LONG_PLAN_BYTES };
    return answerWrite(request, reply, true, (sender) =>
      app.longWrites.submit(irnOf(request), long, { ...sender, progress }, { bytes }, whileConnected(reply)),
    );
  }
  function handler(request: FastifyRequest, reply: FastifyReply): Promise<object> {
    const sent = { irn: irnOf(request), sender: request.caller.name, path: route.path };
    return app.uploads.watch(sent, (upload) => readAndStore(request, reply, upload));
  }
  const querystring = Fields({ ...route.query, ...WriteQuery.properties });
  const response = writeResponses({ ...route, creates: true });
  takingFile(app, 'The file itself', {
    url,
    config,
    bodyLimit: LIMITS.fileBytes,
    handler,
    schema: { ...schema, querystring, headers: WriteHeaders, response },
  });
}

export const unpackingKept =
  ({ command }: KeepRoute): Unpack =>
  ({ fields, bytes = new Uint8Array() }) => ({ command, input: { ...fields, bytes } });

export function serveKeeping(app: FastifyInstance, route: KeepRoute): void {
  const { url, config, schema } = describe(route);
  const long = { operationId: route.operationId, unpack: unpackingKept(route) };
  function handler(request: FastifyRequest, reply: FastifyReply): Promise<object> {
    const { dryRun: _dryRun, ...query } = request.query as Record<string, unknown>;
    const packed = { fields: { ...ownParams(request), ...query }, bytes: bytesOf(request) };
    return answerWrite(request, reply, true, (sender) =>
      app.longWrites.submit(irnOf(request), long, sender, packed, whileConnected(reply)),
    );
  }
  const querystring = Fields({ ...route.query, ...WriteQuery.properties });
  const response = writeResponses({ ...route, creates: true });
  takingFile(app, route.file, {
    url,
    config,
    bodyLimit: route.bodyLimit,
    handler,
    schema: { ...schema, querystring, headers: WriteHeaders, response },
  });
}

export function serveInspection(app: FastifyInstance, route: InspectRoute): void {
  const { url, config, schema } = describe(route);
  takingFile(app, route.file, {
    url,
    config,
    // With no district there is no thread to read it on, so the limit is lower than an import's.
    bodyLimit: LIMITS.documentBodyBytes,
    handler: async (request) => route.inspect(bytesOf(request)),
    schema: { ...schema, querystring: Fields({}), response: { 200: route.answer, default: REFUSED } },
  });
}

export function serveExamination(app: FastifyInstance, route: ExamineRoute): void {
  const { url, config, schema } = describe(route);
  async function handler(request: FastifyRequest, reply: FastifyReply): Promise<unknown> {
    const input = route.inputOf(bytesOf(request), { ...(request.query as object) });
    return json((await app.jobs.run(irnOf(request), route.job, input, whileConnected(reply))).content);
  }
  takingFile(app, route.file, {
    url,
    config,
    bodyLimit: LIMITS.fileBytes,
    handler,
    schema: { ...schema, querystring: Fields(route.query), response: { 200: route.answer, default: REFUSED } },
  });
}
