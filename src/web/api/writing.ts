import { useContext } from 'react';
import { DistrictContext } from '../district.js';
import { ask, Withdrawn } from './asking.js';
import { refreshAfter } from './cache.js';
import { type Call, Failure, newKey, refusal, request } from './request.js';
import type { Answer, Body, Method, Params, Path } from './types.js';

export interface Sending<P, M> {
  params?: Params<P, M>;
  dryRun?: boolean;
  /** The operator's. */
  token?: string;
  condition?: Call['condition'];
}

export type Write<P, M> = (body: Body<P, M>, sending?: Sending<P, M>) => Promise<Answer<P, M>>;

interface Warned {
  warnings?: { code: string; message: string }[];
  dryRun?: boolean;
}

const STORED_EARLIER =
  'An earlier try was stored, though its answer never came, and this one differs from it. Nothing more was stored. Check the books before you send it again.';

/** By route, the last write that is not known to be stored. `sending` is its request, while it is on its way. */
const unsettled = new Map<string, { key: string; sending?: string }>();

function keyFor(route: string, sending: string): string {
  const earlier = unsettled.get(route);
  // One that is still on its way and differs is another write, as from another row's button.
  const key = earlier && (earlier.sending ?? sending) === sending ? earlier.key : newKey();
  unsettled.set(route, { key, sending });
  return key;
}

/** By route, the request of the last dry run that a form asked for, and so has shown with its warnings. */
const previewed = new Map<string, string>();

/** Under the write's own key, so that the retry of what is stored already is not taken for a second one. */
async function warnFirst(method: Method, path: string, call: Call): Promise<void> {
  const { warnings = [], dryRun } = await request<Warned>(method, path, {
    ...call,
    params: { ...call.params, dryRun: true },
  });
  if (dryRun && warnings.length > 0 && !(await ask({ about: 'warnings', messages: warnings }))) throw new Withdrawn();
}

/**
 * A write that would be warned of anything is stored only once its sender has seen that and gone ahead.
 *
 * A write keeps its Idempotency-Key until it is known to be stored, even if its form is closed and opened again.
 * So however often it is sent after a lost answer, changed or not, it posts once.
 */
export function useWrite<M extends Exclude<Method, 'get'>, P extends Path<M>>(method: M, path: P): Write<P, M> {
  const irn = useContext(DistrictContext)?.irn;
  const route = `${irn} ${method} ${path}`;
  return async (body, { params, dryRun, token, condition } = {}) => {
    const call = { irn, body, token, condition, params: { ...params } };
    const sending = JSON.stringify([body, params]);
    if (dryRun) {
      const answer = await request<Answer<P, M>>(method, path, { ...call, params: { ...params, dryRun } });
      previewed.set(route, sending);
      return answer;
    }
    const key = keyFor(route, sending);
    const settle = (warnings?: { code: string }[]): void => {
      if (unsettled.get(route)?.key === key) unsettled.delete(route);
      refreshAfter(path, warnings);
    };
    try {
      if (previewed.get(route) !== sending) await warnFirst(method, path, { ...call, key });
      const answer = await request<Warned>(method, path, { ...call, key });
      previewed.delete(route);
      settle(answer.warnings);
      return answer as Answer<P, M>;
    } catch (error) {
      if (error instanceof Failure && error.code === 'IDEMPOTENCY_KEY_REUSED') {
        settle();
        throw refusal(STORED_EARLIER);
      }
      unsettled.set(route, { key });
      throw error;
    }
  };
}
