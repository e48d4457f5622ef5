// The shape of route whose body is a file. A job reads the file, and a command stores what it read, each on a thread.
import type { FastifyReply, FastifyRequest } from 'fastify';
import { type Static, type TObject, type TProperties, Type } from 'typebox';
import { LIMITS } from '../core/limits.js';
import { Fields } from '../core/wire.js';
import type { Command } from '../ledger/write/work.js';
import type { JobInput, JobName } from '../platform/threads/jobs.js';
import type { Unpack } from '../platform/threads/long-write.js';
import { type Described, describe, irnOf, type None, type Route, whileConnected } from './route.js';
import { answerWrite, WriteHeaders, WriteQuery, writeResponses } from './write-route.js';

export interface UploadRoute<Query extends TProperties, Answer extends TProperties, Name extends JobName>
  extends Described<None> {
  query: Query;
  /** A job that answers with the command's input, as JSON. */
  job: Name;
  order(bytes: Uint8Array, query: Static<TObject<Query>>): JobInput<Name>;
  answer: TObject<Answer>;
  command: NoInfer<Command<never, Static<TObject<Answer>>>>;
}

export const AGAIN = {
  again: Type.Optional(Type.Boolean({ description: 'true, to import a file that has been imported before, or false' })),
};

const FILE = { content: { 'application/octet-stream': { schema: Type.Unsafe({ description: 'The file itself' }) } } };

export function upload<Query extends TProperties, Answer extends TProperties, Name extends JobName>(
  route: UploadRoute<Query, Answer, Name>,
): Route {
  const querystring = Fields({ ...route.query, ...WriteQuery.properties });
  const response = writeResponses({ ...route, creates: true });
  const unpack: Unpack = ({ bytes }) => ({
    command: route.command,
    input: JSON.parse(new TextDecoder().decode(bytes)),
  });
  const long = { operationId: route.operationId, path: route.path, unpack };

  const register: Route['register'] = (app, _districts, tag) => {
    const { url, config, schema } = describe(route, tag);
    const handler = async (request: FastifyRequest, reply: FastifyReply): Promise<object> => {
      const { dryRun: _dryRun, ...query } = request.query as Record<string, unknown>;
      const order = route.order(
        (request.body as Buffer | undefined) ?? new Uint8Array(),
        query as Static<TObject<Query>>,
      );
      const { content } = await app.jobs.run(irnOf(request), route.job, order, whileConnected(reply));
      const bytes = Buffer.concat(await content.toArray());
      return answerWrite(request, reply, true, (sender) =>
        app.longWrites.submit(irnOf(request), long, sender, { bytes }, whileConnected(reply)),
      );
    };
    // The format is told from the bytes, whatever the content type says.
    app.register(async (files) => {
      files.removeAllContentTypeParsers();
      files.addContentTypeParser('*', { parseAs: 'buffer' }, async (_request: unknown, bytes: Buffer) => bytes);
      files.route({
        method: 'POST',
        url,
        config,
        bodyLimit: LIMITS.fileBytes,
        handler,
        schema: { ...schema, body: FILE, querystring, headers: WriteHeaders, response },
      });
    });
  };
  return { register, long };
}
