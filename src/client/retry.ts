// Sends a request until it is answered. A write keeps one Idempotency-Key throughout, so it is stored once at most.
import type { Problem } from 'fundbook/paths';
import { wholeAnswer } from './answers.js';

export interface RetryOptions {
  /** Tries in all, the first included. 6 by default. */
  attempts?: number;
  /** How long one try may take, to the end of its answer. Two minutes by default. Node's fetch itself gives up on a server that is silent for five. */
  timeoutMs?: number;
  /** The wait before the second try, which then doubles. Up to half of each is taken off at random. 500 by default. */
  firstWaitMs?: number;
  /** The longest wait. A Retry-After that asks for more ends the tries. A minute by default. */
  maxWaitMs?: number;
  /** Told of each wait as it begins, for a log. */
  onRetry?(retry: { attempt: number; waitMs: number; reason: string }): void;
}

/** The tries ran out. A write may have been stored, and sending it again with `idempotencyKey` settles that. */
export class OutcomeUnknown extends Error {
  override readonly name = 'OutcomeUnknown';

  constructor(
    message: string,
    readonly idempotencyKey: string | undefined,
    /** The last try's 429 or 5xx, if it was answered at all. */
    readonly problem: Problem | undefined,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

interface Miss {
  reason: string;
  retryAfterMs: number;
  problem?: Problem;
  cause?: unknown;
}

/** A timer fires at once if it is set for longer. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Retry-After is a number of seconds or a date. */
function retryAfterMs(header: string | null): number {
  if (header === null) return 0;
  return (/^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()) || 0;
}

async function tryOnce(request: Request, init: RequestInit, timeoutMs: number): Promise<Response | Miss> {
  try {
    const response = await wholeAnswer(request, init, timeoutMs);
    if (response.status !== 429 && response.status < 500) return response;
    const problem = (await response.json()) as Problem;
    const reason = `${response.status} ${problem.code}`;
    return { reason, problem, retryAfterMs: retryAfterMs(response.headers.get('retry-after')) };
  } catch (cause) {
    request.signal.throwIfAborted();
    // fetch's own message is "fetch failed", whatever happened.
    return { reason: ((cause as Error).cause as Error)?.message || (cause as Error).message, cause, retryAfterMs: 0 };
  }
}

function wait(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, signal.aborted ? 0 : ms);
    signal.addEventListener('abort', end);
  });
}

function givingUp({ method, url, headers }: Request, tries: number, { reason, problem, cause }: Miss): OutcomeUnknown {
  const key = headers.get('idempotency-key') ?? undefined;
  const failed = `${method} ${url.split('?')[0]} failed after ${tries} ${tries === 1 ? 'try' : 'tries'} (${reason}).`;
  const remedy = key ? `It may have been stored. Send it again with the Idempotency-Key "${key}".` : 'Try again later.';
  return new OutcomeUnknown(`${failed} ${remedy}`, key, problem, { cause });
}

export function retrying({
  attempts = 6,
  timeoutMs = 120_000,
  firstWaitMs = 500,
  maxWaitMs = 60_000,
  onRetry,
}: RetryOptions): (request: Request) => Promise<Response> {
  for (const [name, value] of Object.entries({ attempts, timeoutMs, firstWaitMs, maxWaitMs })) {
    if (!Number.isInteger(value) || value < 1 || value > LONGEST_TIMER_MS)
      throw new RangeError(`The client's ${name} is ${value}. Give a whole number from 1 to ${LONGEST_TIMER_MS}.`);
  }

  return async (request) => {
    const writes = request.method !== 'GET' && request.method !== 'HEAD';
    if (writes && !request.headers.has('idempotency-key')) request.headers.set('idempotency-key', crypto.randomUUID());
    // A request's body can be read only once, and every try must send the same bytes.
    const init = request.body ? { body: await request.blob() } : {};

    for (let attempt = 1; ; attempt++) {
      const result = await tryOnce(request, init, timeoutMs);
      if (result instanceof Response) return result;
      if (attempt === attempts || result.retryAfterMs > maxWaitMs) throw givingUp(request, attempt, result);
      // At random, so that callers who failed together do not come back together.
      const backoffMs = Math.min(maxWaitMs, firstWaitMs * 2 ** (attempt - 1)) * (1 - Math.random() / 2);
      const waitMs = Math.ceil(Math.max(backoffMs, result.retryAfterMs));
      onRetry?.({ attempt, waitMs, reason: result.reason });
      await wait(waitMs, request.signal);
    }
  };
}
