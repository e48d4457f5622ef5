// The two shapes of route: one that submits a command, and one that reads. Each declares its schemas and who may call it.

import type { Readable } from 'node:stream';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { type Static, type TObject, type TProperties, type TSchema, Type } from 'typebox';
import type { Access, Caller } from '../access/callers.js';
import { WARNING_CODES } from '../core/errors.js';
import { LIMITS } from '../core/limits.js';
import type { Permission } from '../core/roles.js';
import { Fields, Matching, Nullable, OneOf, Titled } from '../core/wire.js';
import type { Districts } from '../districts/districts.js';
import type { Books } from '../ledger/books.js';
import type { Outcome, Submission } from '../ledger/execute.js';
import type { Command } from '../ledger/work.js';
import type { JobInput, JobName } from '../workers/jobs.js';
import type { JobPool } from '../workers/pool.js';
import { PROBLEM_MEDIA_TYPE, Problem } from './problems.js';

declare module 'fastify' {
  interface FastifyInstance {
    jobs: JobPool;
  }
}

export type Route = (app: FastifyInstance, districts: Districts, tag: string) => void;

export const DISTRICT_PATH = '/v1/districts/:irn';

type None = Record<never, never>;
type Values<Properties extends TProperties> = Static<TObject<Properties>>;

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

function ownParams(request: FastifyRequest): object {
  const { irn: _irn, ...params } = request.params as Record<string, unknown>;
  return params;
}

export interface WriteRoute<Params extends TProperties, Body extends TProperties, Answer extends TProperties>
  extends Described<Params> {
  method?: 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  body?: TObject<Body>;
  example?: NoInfer<Values<Body>>;
  answer: TObject<Answer>;
  /** It stores a new thing, and so answers 201. */
  creates?: boolean;
  bodyLimit?: number;
  command: NoInfer<Command<Values<Params> & Values<Body>, Values<Answer>>>;
}

/** A write that must do something outside its district first: create the district itself, or a user. */
type OwnSubmit<Params extends TProperties, Body extends TProperties, Answer extends TProperties> = Omit<
  WriteRoute<Params, Body, Answer>,
  'command'
> & {
  submit: NoInfer<
    (
      districts: Districts,
      submission: Omit<Submission<Values<Params> & Values<Body>>, 'command'>,
      context: { irn: string; access: Access },
    ) => Promise<Outcome<Values<Answer>>>
  >;
};

export const WriteQuery = Fields({
  dryRun: Type.Optional(Type.Boolean({ description: 'true, to get the answer and store nothing, or false' })),
});
export const WriteHeaders = Type.Object({
  'idempotency-key': Type.Optional(
    Type.String({
      minLength: 1,
      maxLength: LIMITS.idempotencyKey,
      description: 'any text that names this request, so that a retry gets the first answer',
    }),
  ),
});
const EVERY_ANSWER = {
  warnings: Type.Array(Titled('Warning', Fields({ code: OneOf(WARNING_CODES), message: Type.String() }))),
  dryRun: Type.Optional(Type.Boolean({ description: 'Nothing was stored, and the ids shown are not reserved' })),
};

export function writeResponses({
  operationId,
  answer: own,
  creates,
}: {
  operationId: string;
  answer: TObject;
  creates?: boolean;
}): object {
  const title = `${operationId}Answer`.replace(/^./, (letter) => letter.toUpperCase());
  const answer = Titled(title, Fields({ ...own.properties, ...EVERY_ANSWER }));
  return {
    200: { ...answer, description: creates ? 'A dry run, or a request known by its reference' : 'Done' },
    ...(creates && { 201: { ...answer, description: 'Stored' } }),
    default: REFUSED,
  };
}

/** Submits with what every write takes from its request, and answers as every write does. */
export async function answerWrite(
  request: FastifyRequest,
  reply: FastifyReply,
  creates: boolean | undefined,
  submit: (common: Omit<Submission, 'command' | 'input'>) => Promise<Outcome>,
): Promise<object> {
  const { dryRun } = request.query as Static<typeof WriteQuery>;
  const idempotencyKey = request.headers['idempotency-key'] as string | undefined;
  const outcome = await submit({ actor: request.caller.actor, dryRun, idempotencyKey });
  if (outcome.replayed) reply.header('idempotent-replay', 'true');
  reply.status(creates && !dryRun && !outcome.repeat ? 201 : 200);
  return dryRun && !outcome.replayed ? { ...outcome.answer, dryRun } : outcome.answer;
}

export function write<Answer extends TProperties, Params extends TProperties = None, Body extends TProperties = None>(
  route: WriteRoute<Params, Body, Answer> | OwnSubmit<Params, Body, Answer>,
): Route {
  const { method = 'POST', creates, example, bodyLimit = LIMITS.smallBodyBytes } = route;
  const response = writeResponses(route);
  const body =
    method === 'DELETE' ? {} : { body: { ...(route.body ?? Fields({})), ...(example && { examples: [example] }) } };

  return (app, districts, tag) => {
    const { url, config, schema } = describe(route, tag);
    const handler = (request: FastifyRequest, reply: FastifyReply): Promise<object> =>
      answerWrite(request, reply, creates, (common) => {
        // A DELETE's body has no schema, so it is never looked at.
        const input = {
          ...ownParams(request),
          ...(method === 'DELETE' ? {} : (request.body as object)),
        } as Values<Params> & Values<Body>;
        const irn = irnOf(request);
        if ('submit' in route) return route.submit(districts, { ...common, input }, { irn, access: app.access });
        return districts.submit(irn, { ...common, command: route.command, input });
      });
    app.route({
      method,
      url,
      config,
      bodyLimit,
      handler,
      schema: { ...schema, ...body, querystring: WriteQuery, headers: WriteHeaders, response },
    });
  };
}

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
  return readAny({ ...route, read: (input, { books, ...context }) => route.read(books(), input, context) });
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
  const response = { 200: { description: route.summary, content }, default: REFUSED };
  const querystring = Fields(route.query ?? {});

  return (app, districts, tag) => {
    const { url, config, schema } = describe(route, tag);
    const handler = async (request: FastifyRequest, reply: FastifyReply): Promise<unknown> => {
      const input = { ...ownParams(request), ...(request.query as object) } as Values<Params> & Values<Query>;
      const answer = await route.read(input, {
        books: () => districts.books(irnOf(request)),
        districts,
        caller: request.caller,
        access: app.access,
        async runJob(name, order) {
          const { mediaType, content, fileName } = await app.jobs.run(
            irnOf(request),
            name,
            order,
            whileConnected(reply),
          );
          return new FileAnswer(mediaType, content, fileName);
        },
      });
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
}

const PAGE_SIZE = {
  limit: Type.Optional(
    Type.Integer({ minimum: 1, maximum: LIMITS.pageSize, description: `a whole number from 1 to ${LIMITS.pageSize}` }),
  ),
};
const CURSOR_WORDS = 'the nextCursor of the page before';

/** The query of a list in the order of a code or name, and of one in the order of recording. */
export const PAGED_BY_KEY = {
  ...PAGE_SIZE,
  cursor: Type.Optional(Type.String({ maxLength: LIMITS.name, description: CURSOR_WORDS })),
};
export const PAGED = { ...PAGE_SIZE, cursor: Type.Optional(Matching('^\\d{1,15}$', CURSOR_WORDS)) };
export const NEWEST_OR_OLDEST = { order: Type.Optional(OneOf(['oldest', 'newest'])) };

export function PageOf<Item extends TSchema>(
  item: Item,
): TObject<{ items: Type.TArray<Item>; nextCursor: Type.TUnsafe<string | null> }> {
  return Fields({ items: Type.Array(item), nextCursor: Nullable(Type.String()) });
}
