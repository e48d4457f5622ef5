import { useContext, useRef } from 'react';
import { DistrictContext } from '../district.js';
import { refreshAfter } from './cache.js';
import { Failure, newKey, request } from './request.js';
import type { Answer, Body, Method, Params, Path } from './types.js';

export interface Sending<P, M> {
  params?: Params<P, M>;
  dryRun?: boolean;
  /** The operator's. */
  token?: string;
}

export type Write<P, M> = (body: Body<P, M>, sending?: Sending<P, M>) => Promise<Answer<P, M>>;

const STORED_EARLIER =
  'An earlier try was stored, though its answer never came, and this one differs from it. Nothing more was stored. Check the books before you send it again.';

/**
 * A write keeps its Idempotency-Key until it is known to be stored. So however often it is sent after a lost answer,
 * changed or not, it posts once.
 */
export function useWrite<M extends Exclude<Method, 'get'>, P extends Path<M>>(method: M, path: P): Write<P, M> {
  const irn = useContext(DistrictContext)?.irn;
  const key = useRef(newKey());
  return async (body, { params, dryRun, token } = {}) => {
    const call = { irn, body, token, params: { ...params, dryRun: dryRun || undefined } };
    if (dryRun) return request(method, path, call);
    try {
      const answer = await request<{ warnings?: { code: string }[] }>(method, path, { ...call, key: key.current });
      key.current = newKey();
      refreshAfter(path, answer.warnings);
      return answer as Answer<P, M>;
    } catch (error) {
      if (!(error instanceof Failure && error.code === 'IDEMPOTENCY_KEY_REUSED')) throw error;
      key.current = newKey();
      refreshAfter(path);
      throw new Failure([{ code: error.code, path: '', message: STORED_EARLIER }], error.status);
    }
  };
}
