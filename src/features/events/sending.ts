// One delivery, shaped and signed as Standard Webhooks has it.

import { Webhook as Signer } from 'standardwebhooks';
import { LIMITS } from '../../core/limits.js';
import type { Event } from './events.js';
import { hostOf, isAllowed } from './hosts.js';

export interface Message {
  url: string;
  secret: string;
  irn: string;
  event: Event;
  /** The same each time that the event is sent, and never the same for another. */
  id: string;
}

export interface Reply {
  status: number | null;
  /** Null if the receiver took it. */
  failure: string | null;
}

const UNREACHABLE: Record<string, string> = {
  ECONNREFUSED: 'refused the connection',
  ENOTFOUND: 'is not a name that could be found',
  EAI_AGAIN: 'is not a name that could be found',
};

function whyNoAnswer(error: Error): string {
  if (error.name === 'TimeoutError') return `did not answer within ${LIMITS.receiverSeconds} seconds`;
  const { code = '' } = (error.cause ?? {}) as { code?: string };
  if (/CERT|SSL|TLS|SIGNATURE/.test(code)) return `could not be reached securely (${code})`;
  return UNREACHABLE[code] ?? `gave no answer${code && ` (${code})`}`;
}

export const refusalOfHost = (url: string): string | undefined =>
  isAllowed(url)
    ? undefined
    : `The service may no longer call ${hostOf(new URL(url))}. Ask the operator to allow it again.`;

/** It throws only when it is stopped. What the receiver says beyond its status is never read. */
export async function send({ url, secret, irn, event, id }: Message, stop: AbortSignal): Promise<Reply> {
  const host = hostOf(new URL(url));
  const body = JSON.stringify({ type: event.type, timestamp: event.at, irn, data: event });
  // A receiver holds this against its own clock, so it is the real time of this attempt.
  const now = new Date();
  const headers = {
    'content-type': 'application/json',
    'user-agent': 'Fundbook',
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
    'webhook-signature': new Signer(secret).sign(id, now, body),
  };
  // Not AbortSignal.timeout, which on Node 20 may be collected before it fires when it is only part of another signal.
  const ending = new AbortController();
  const timer = setTimeout(() => ending.abort(new DOMException('', 'TimeoutError')), LIMITS.receiverSeconds * 1000);
  const abort = (): void => ending.abort();
  stop.addEventListener('abort', abort);
  try {
    const answer = await fetch(url, { method: 'POST', headers, body, redirect: 'manual', signal: ending.signal });
    await answer.body?.cancel().catch(() => undefined);
    const { ok, status } = answer;
    const moved =
      status >= 300 && status < 400 ? ' A redirect is never followed, so make a webhook for the new address.' : '';
    return { status, failure: ok ? null : `${host} answered with status ${status}.${moved}` };
  } catch (error) {
    stop.throwIfAborted();
    return { status: null, failure: `${host} ${whyNoAnswer(error as Error)}.` };
  } finally {
    clearTimeout(timer);
    stop.removeEventListener('abort', abort);
  }
}
