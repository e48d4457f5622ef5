// The shape of route that reads.
import type { Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { type Static, type TProperties, type TSchema, Type } from 'typebox';
import type { Question, QuestionAnswer, QuestionInput } from '../api/questions.js';
import { Fields } from '../core/wire.js';
import type { Books } from '../ledger/books.js';
import type { Access, Caller } from '../platform/access/callers.js';
import type { Districts } from '../platform/districts/districts.js';
import type { JobInput, JobName } from '../platform/threads/jobs.js';
import {
  type Described,
  describe,
  irnOf,
  type None,
  ownParams,
  REFUSED,
  type Route,
  type Values,
  whileConnected,
} from './route.js';
import { ETAG_HEADER } from './versions.js';

/** An answer that is not a JSON value. With a file name, a browser saves it. */
export class FileAnswer {
  constructor(
    readonly mediaType: string,
    readonly content: string | Buffer | Readable,
    readonly fileName?: string,
  ) {}
}

type Eventually<Value> = Value | Promise<Value>;

export interface ReadContext {
  books(): Books;
  districts: Districts;
  caller: Caller;
  access: Access;
  /** Runs a long read of this district on a worker, to be streamed. It stops if the client goes away. */
  runJob<Name extends JobName>(name: Name, input: JobInput<Name>): Promise<FileAnswer>;
  /** The same for a long read whose answer is one value. */
  ask<Name extends Question>(name: Name, input: QuestionInput<Name>): Promise<QuestionAnswer<Name>>;
}

function contextOf(request: FastifyRequest, reply: FastifyReply, districts: Districts): ReadContext {
  const { access, jobs } = request.server;
  const irn = irnOf(request);
  return {
    books: () => districts.books(irn),
    districts,
    caller: request.caller,
    access,
    async runJob(name, input) {
      const { mediaType, content, fileName } = await jobs.run(irn, name, input, whileConnected(reply));
      return new FileAnswer(mediaType, content, fileName);
    },
    async ask(name, input) {
      const { content } = await jobs.run(irn, 'question', { name, input }, whileConnected(reply));
      return json(content) as never;
    },
  };
}

export interface ReadRoute<Params extends TProperties, Query extends TProperties, Answer extends TSchema>
  extends Described<Params> {
  query?: Query;
  answer?: Answer;
  /** The media types of the files that it may answer with. */
  files?: readonly string[];
  read(
    books: Books,
    input: Values<Params> & Values<Query>,
    context: Omit<ReadContext, 'books'>,
  ): Eventually<NoInfer<Static<Answer>> | FileAnswer>;
}

export function read<Answer extends TSchema, Params extends TProperties = None, Query extends TProperties = None>(
  route: ReadRoute<Params, Query, Answer>,
): Route {
  // What a PUT replaces is read from the books alone, with no request at hand.
  const reads = (books: Books, params: object): unknown => route.read(books, params as never, {} as never);
  return {
    ...readAny({ ...route, read: (input, { books, ...context }) => route.read(books(), input, context) }),
    facet: { path: route.path, reads },
  };
}

/** A read that need not be of one district. */
export function readAny<Answer extends TSchema, Params extends TProperties = None, Query extends TProperties = None>(
  route: Omit<ReadRoute<Params, Query, Answer>, 'read'> & {
    read(input: Values<Params> & Values<Query>, context: ReadContext): Eventually<NoInfer<Static<Answer>> | FileAnswer>;
  },
): Route {
  const content = Object.fromEntries([
    ...(route.answer ? [['application/json', { schema: route.answer }]] : []),
    ...(route.files ?? []).map((mediaType) => [mediaType, { schema: Type.String() }]),
  ]);
  const querystring = Fields(route.query ?? {});

  const register: Route['register'] = (app, districts, tag) => {
    const { url, config, schema } = describe(route, tag);
    const version = app.versions.get(route.path);
    const response = { 200: { description: route.summary, content, ...(version && ETAG_HEADER) }, default: REFUSED };
    const handler = async (request: FastifyRequest, reply: FastifyReply): Promise<unknown> => {
      const input = { ...ownParams(request), ...(request.query as object) } as Values<Params> & Values<Query>;
      const answer = await route.read(input, contextOf(request, reply, districts));
      if (version) reply.header('etag', version.tagOf(answer as object));
      if (!(answer instanceof FileAnswer)) return answer;
      if (answer.fileName) reply.header('content-disposition', `attachment; filename="${answer.fileName}"`);
      reply.type(answer.mediaType);
      return answer.content;
    };
    // A HEAD would do all the work of a report, or log an extract that nobody got.
    app.route({
      method: 'GET',
      exposeHeadRoute: false,
      url,
      config,
      handler,
      schema: { ...schema, querystring, response },
    });
  };
  return { register };
}
