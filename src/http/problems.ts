// Every error leaves as application/problem+json (RFC 9457).
import { STATUS_CODES } from 'node:http';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { type Static, Type } from 'typebox';
import { FAULT_STATUS, type FaultCode, Refusal } from '../core/errors.js';
import { Fields } from '../core/wire.js';
import { storageRefusal } from '../districts/storage-faults.js';

export const PROBLEM_MEDIA_TYPE = 'application/problem+json';

export const Problem = Fields({
  type: Type.String(),
  title: Type.String(),
  status: Type.Integer(),
  code: Type.String({ description: "The first fault's code" }),
  detail: Type.String(),
  errors: Type.Array(Fields({ code: Type.String(), path: Type.String(), message: Type.String() })),
});
export type Problem = Static<typeof Problem>;

function send(reply: FastifyReply, status: number, body: Pick<Problem, 'code' | 'detail' | 'errors'>): FastifyReply {
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  const problem: Problem = { type: 'about:blank', title: STATUS_CODES[status] ?? 'Error', status, ...body };
  return reply
    .status(status)
    .removeHeader('content-disposition')
    .type(PROBLEM_MEDIA_TYPE)
    .send(JSON.stringify(problem));
}

/** Fastify's own objections to a request, in our words. */
function refusalOf(error: FastifyError, request: FastifyRequest): Refusal | undefined {
  const refusal = (code: FaultCode, path: string, message: string): Refusal => new Refusal([{ code, path, message }]);
  if (error.code === 'FST_ERR_CTP_BODY_TOO_LARGE') {
    const limit = request.routeOptions.bodyLimit / 2 ** 20;
    return refusal(
      'TOO_LARGE',
      '',
      `The body is larger than this route's limit of ${limit} MiB. Send it in smaller parts.`,
    );
  }
  if (error.code === 'FST_ERR_CTP_INVALID_MEDIA_TYPE') {
    return refusal(
      'INVALID_REQUEST',
      'Content-Type',
      'The body is not marked as JSON. Send the header "Content-Type: application/json".',
    );
  }
  const callersFault = error.statusCode !== undefined && error.statusCode >= 400 && error.statusCode < 500;
  return callersFault
    ? refusal('INVALID_REQUEST', '', `${error.message}. Correct the request and send it again.`)
    : undefined;
}

export function answerError(error: FastifyError, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  const refusal = error instanceof Refusal ? error : (storageRefusal(error) ?? refusalOf(error, request));
  if (!refusal || FAULT_STATUS[refusal.code] >= 500) request.log.error({ err: error }, 'request failed');
  if (refusal)
    return send(reply, FAULT_STATUS[refusal.code], {
      code: refusal.code,
      detail: refusal.message,
      errors: [...refusal.faults],
    });

  const message = `The service failed, and its log has the cause under request ${request.id}. It is safe to retry with the same Idempotency-Key or run reference.`;
  return send(reply, 500, {
    code: 'INTERNAL_ERROR',
    detail: message,
    errors: [{ code: 'INTERNAL_ERROR', path: '', message }],
  });
}
