import { useContext } from 'react';
import { DistrictContext } from '../district.js';
import { refreshAfter } from './cache.js';
import { Failure, newKey, refusal, request } from './request.js';
import type { Answer, Body, Method, Params, Path } from './types.js';

interface Sending<P, M> {
  params?: Params<P, M>;
  dryRun?: boolean;
  /** The operator's. */
  token?: string;
}

type Write<P, M> = (body: Body<P, M>, sending?: Sending<P, M>) => Promise<Answer<P, M>>;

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

/**
 * A write keeps its Idempotency-Key until it is known to be stored, even if its form is closed and opened again.
 * So however often it is sent after a lost answer, changed or not, it posts once.
 */
export function useWrite<M extends Exclude<Method, 'get'>, P extends Path<M>>(method: M, path: P): Write<P, M> {
  const irn = useContext(DistrictContext)?.irn;
  const route = `${irn} ${method} ${path}`;
  return async (body, { params, dryRun, token } = {}) => {
    const call = { irn, body, token, params: { ...params, dryRun: dryRun || undefined } };
    if (dryRun) return request(method, path, call);
    const key = keyFor(route, JSON.stringify(call));
    const settle = (warnings?: { code: string }[]): void => {
      if (unsettled.get(route)?.key === key) unsettled.delete(route);
      refreshAfter(path, warnings);
    };
    try {
      const answer = await request<{ warnings?: { code: string }[] }>(method, path, { ...call, key });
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
