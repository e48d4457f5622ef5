// The shape of route that submits a command.
import type { FastifyReply, FastifyRequest } from 'fastify';
import { type Static, type TObject, type TProperties, Type } from 'typebox';
import { LIMITS } from '../core/limits.js';
import { WARNING_CODES } from '../core/warnings.js';
import { Fields, OneOf, Titled } from '../core/wire.js';
import type { Expected, Outcome, Sender, Submission } from '../ledger/write/execute.js';
import type { Command } from '../ledger/write/work.js';
import type { Access } from '../platform/access/callers.js';
import type { Districts } from '../platform/districts/districts.js';
import type { Unpack } from '../platform/threads/long-write.js';
import { readmit } from './guard.js';
import { LargeBody, parseJson } from './json-body.js';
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
import { checkedBody } from './validation.js';
import { CONDITIONS, ETAG_HEADER } from './versions.js';

export interface WriteRoute<Params extends TProperties, Body extends TProperties, Answer extends TProperties>
  extends Described<Params> {
  method?: 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  body?: TObject<Body>;
  example?: NoInfer<Values<Body>>;
  answer: TObject<Answer>;
  /** It stores a new thing, and so answers 201. */
  creates?: boolean;
  bodyLimit?: number;
  /** Its command can take long however small its request is, so it always runs on a thread. */
  slow?: boolean;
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
  method,
}: {
  method?: string;
  operationId: string;
  answer: TObject;
  creates?: boolean;
}): object {
  const title = `${operationId}Answer`.replace(/^./, (letter) => letter.toUpperCase());
  const answer = Titled(title, Fields({ ...own.properties, ...EVERY_ANSWER }));
  return {
    200: {
      ...answer,
      description: creates ? 'A dry run, or a request known by its reference' : 'Done',
      ...(method === 'PUT' && ETAG_HEADER),
    },
    ...(creates && { 201: { ...answer, description: 'Stored' } }),
    default: REFUSED,
  };
}

/** Submits with what every write takes from its request, and answers as every write does. */
export async function answerWrite(
  request: FastifyRequest,
  reply: FastifyReply,
  creates: boolean | undefined,
  submit: (sender: Sender) => Promise<Outcome>,
): Promise<object> {
  const { dryRun } = request.query as Static<typeof WriteQuery>;
  const idempotencyKey = request.headers['idempotency-key'] as string | undefined;
  const admit: Sender['admit'] = (books) => readmit(request, books);
  const outcome = await submit({ actor: request.caller.actor, dryRun, idempotencyKey, admit });
  if (outcome.replayed) reply.header('idempotent-replay', 'true');
  reply.status(creates && !dryRun && !outcome.repeat ? 201 : 200);
  return dryRun && !outcome.replayed ? { ...outcome.answer, dryRun } : outcome.answer;
}

function expectedBy({ headers }: FastifyRequest): Expected | undefined {
  const { 'if-match': ifMatch, 'if-none-match': ifNoneMatch } = headers;
  return ifMatch === undefined && ifNoneMatch === undefined ? undefined : { ifMatch, ifNoneMatch };
}

export function write<Answer extends TProperties, Params extends TProperties = None, Body extends TProperties = None>(
  route: WriteRoute<Params, Body, Answer> | OwnSubmit<Params, Body, Answer>,
): Route {
  const { operationId, path, method = 'POST', creates, example, bodyLimit = LIMITS.smallBodyBytes } = route;
  const response = writeResponses(route);
  // A DELETE's body has no schema, so it is never looked at.
  const body =
    method === 'DELETE' ? undefined : { ...(route.body ?? Fields({})), ...(example && { examples: [example] }) };
  const long = 'command' in route ? { operationId, path, unpack: unpacking(route.command, body) } : undefined;

  const register: Route['register'] = (app, districts, tag) => {
    const { url, config, schema } = describe(route, tag);
    const version = method === 'PUT' || method === 'DELETE' ? app.versions.get(path) : undefined;
    function submit(request: FastifyRequest, reply: FastifyReply, asked: Sender): Promise<Outcome> {
      const irn = irnOf(request);
      const expected = version && expectedBy(request);
      const sender = { ...asked, before: expected && version?.require(expected) };
      const given = body && (request.body as object);
      if (long && given instanceof LargeBody) {
        const packed = { fields: ownParams(request), bytes: given.bytes, expected };
        return app.longWrites.submit(irn, long, sender, packed, whileConnected(reply));
      }
      const input = { ...ownParams(request), ...given } as Values<Params> & Values<Body>;
      if ('submit' in route) return route.submit(districts, { ...sender, input }, { irn, access: app.access });
      if (long && route.slow)
        return app.longWrites.submit(irn, long, sender, { fields: input, expected }, whileConnected(reply));
      return districts.submit(irn, { ...sender, command: route.command, input });
    }
    async function handler(request: FastifyRequest, reply: FastifyReply): Promise<object> {
      const answer = await answerWrite(request, reply, creates, (sender) => submit(request, reply, sender));
      // From the answer, so that a retry is given the version that it stored and not someone's later one.
      if (version && method === 'PUT' && !('dryRun' in answer)) reply.header('etag', version.tagOf(answer));
      return answer;
    }
    const headers = version ? Type.Object({ ...WriteHeaders.properties, ...CONDITIONS }) : WriteHeaders;
    app.route({
      method,
      url,
      config: { ...config, takesLargeBody: Boolean(long && body) },
      bodyLimit,
      handler,
      schema: { ...schema, ...(body && { body }), querystring: WriteQuery, headers, response },
    });
  };
  const [replaces, params] = [Object.keys(route.body?.properties ?? {}), Object.keys(route.params ?? {})];
  return { register, long, facet: method === 'PUT' ? { path, replaces, params } : undefined };
}

/** A large body gets the same checks as a small one, but where its command runs. */
const unpacking =
  (command: Command<never, object>, schema: object | undefined): Unpack =>
  ({ fields, bytes }) => ({
    command,
    input: { ...fields, ...(bytes && schema && checkedBody(schema, parseJson(bytes))) },
  });
