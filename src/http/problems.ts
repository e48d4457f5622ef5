// Every error leaves as application/problem+json (RFC 9457).

import { type IncomingMessage, STATUS_CODES } from 'node:http';
import { Socket } from 'node:net';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { type Static, Type } from 'typebox';
import { type Explanation, explained, FAULT_STATUS, type FaultCode, type Reason, Refusal } from '../core/errors.js';
import { FaultCodeText, FaultSchema } from '../core/fault-schemas.js';
import { LIMITS } from '../core/limits.js';
import { Fields, Means } from '../core/wire.js';
import { storageRefusal } from '../platform/districts/storage-faults.js';

export const PROBLEM_MEDIA_TYPE = 'application/problem+json';

export const Problem = Fields({
  type: Means('Always "about:blank". The code tells one refusal from another.', Type.String()),
  title: Means('The name of the HTTP status.', Type.String()),
  status: Means('The HTTP status of the answer.', Type.Integer()),
  code: Type.Unsafe<FaultCode>({ ...FaultCodeText, description: "The first fault's code" }),
  detail: Means('The refusal in words.', Type.String()),
  errors: Means('The faults that were found, each with its place and remedy.', Type.Array(FaultSchema)),
});
export type Problem = Static<typeof Problem>;

type Body = Pick<Problem, 'code' | 'detail' | 'errors'>;

const problemText = (status: number, body: Body): string =>
  JSON.stringify({ type: 'about:blank', title: STATUS_CODES[status] ?? 'Error', status, ...body } satisfies Problem);

function oneFault(code: FaultCode, reason: Reason): Body {
  const fault = explained(code, '', reason);
  return { code, detail: fault.message, errors: [fault] };
}

function send(reply: FastifyReply, status: number, body: Body): FastifyReply {
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  return reply
    .status(status)
    .removeHeader('content-disposition')
    .type(PROBLEM_MEDIA_TYPE)
    .send(problemText(status, body));
}

/** Fastify's own objections to a request, in our words. */
function refusalOf(error: FastifyError, request: FastifyRequest): Refusal | undefined {
  const refusal = <Code extends FaultCode>(code: Code, path: string, reason: Explanation<NoInfer<Code>>): Refusal =>
    new Refusal([explained(code, path, reason)]);
  if (error.code === 'FST_ERR_CTP_BODY_TOO_LARGE') {
    const { bodyLimit } = request.routeOptions;
    return refusal('TOO_LARGE', '', {
      cause: `What was sent is larger than the limit of ${bodyLimit < 2 ** 20 ? `${bodyLimit / 1024} KiB` : `${bodyLimit / 2 ** 20} MiB`}.`,
      remedy: 'Send it in smaller parts.',
      figures: { most: String(bodyLimit) },
    });
  }
  if (error.code === 'FST_ERR_CTP_INVALID_MEDIA_TYPE') {
    return refusal('INVALID_REQUEST', 'Content-Type', {
      cause: 'What was sent could not be read.',
      api: 'The body is not marked as JSON. Send the header "Content-Type: application/json".',
    });
  }
  const callersFault = error.statusCode !== undefined && error.statusCode >= 400 && error.statusCode < 500;
  return callersFault
    ? refusal('INVALID_REQUEST', '', { cause: 'What was sent could not be read.', api: `${error.message}.` })
    : undefined;
}

/**
 * A proxy asks for its connection to be closed after the answer. If that is done while it is still sending, it reports a
 * bad gateway and not the refusal. So closing waits for the request's end, which has its time limit.
 */
function hearOut(request: IncomingMessage): void {
  const { socket } = request;
  if (!(socket instanceof Socket)) return;
  const close = (): void => Socket.prototype.destroySoon.call(socket);
  socket.destroySoon = () => (request.complete ? close() : void request.once('end', close));
}

export function answerError(error: FastifyError, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  const refusal = error instanceof Refusal ? error : (storageRefusal(error) ?? refusalOf(error, request));
  // Fastify would close the connection, and a client that is still sending would get a broken pipe for an answer.
  if (error.code === 'FST_ERR_CTP_BODY_TOO_LARGE') {
    reply.removeHeader('connection');
    request.raw.resume();
  }
  if (!request.raw.complete) hearOut(request.raw);
  if (!refusal || FAULT_STATUS[refusal.code] >= 500) request.log.error({ err: error }, 'request failed');
  if (refusal)
    return send(reply, FAULT_STATUS[refusal.code], {
      code: refusal.code,
      detail: refusal.message,
      errors: [...refusal.faults],
    });

  const reason = {
    cause: `The service failed, and its log has the cause under request ${request.id}.`,
    remedy: 'Tell the operator, and send it again unchanged.',
    api: 'It is safe to retry with the same Idempotency-Key or run reference.',
  };
  return send(reply, 500, oneFault('INTERNAL_ERROR', reason));
}

const UNREADABLE: Record<string, [status: number, code: FaultCode, reason: Reason]> = {
  HPE_HEADER_OVERFLOW: [
    431,
    'TOO_LARGE',
    {
      cause: 'Too much is asked for at once.',
      remedy: 'Name fewer things.',
      api: `The URL and headers are larger than the limit of ${LIMITS.headerBytes / 1024} KiB.`,
    },
  ],
  ERR_HTTP_REQUEST_TIMEOUT: [
    408,
    'INVALID_REQUEST',
    { cause: 'The request did not arrive in time, and nothing of it was stored.', remedy: 'Send it again.' },
  ],
};
const NOT_HTTP: (typeof UNREADABLE)[string] = [
  400,
  'INVALID_REQUEST',
  {
    cause: 'The request is not well-formed HTTP.',
    remedy: 'Check that the address starts with http://, or go through the TLS proxy.',
  },
];
const LINGER_MS = 5000;

/** For a request that never reaches a route, since Node could not read it. */
export function answerUnreadable(error: Error & { code?: string }, socket: Socket): void {
  // Node reports each further piece of the same request too.
  if (socket.writableEnded) return;
  if (!socket.writable) return void socket.destroy();
  const [status, code, reason] = UNREADABLE[error.code ?? ''] ?? NOT_HTTP;
  const body = problemText(status, oneFault(code, reason));
  const headers = [
    `Content-Type: ${PROBLEM_MEDIA_TYPE}`,
    `Content-Length: ${Buffer.byteLength(body)}`,
    'Connection: close',
  ];
  socket.end([`HTTP/1.1 ${status} ${STATUS_CODES[status]}`, ...headers, '', body].join('\r\n'));
  // Closing on a client that is still sending would reset it before it read the answer.
  setTimeout(() => socket.destroy(), status === 431 ? LINGER_MS : 0).unref();
}
