// A PUT or DELETE that must not undo what someone else has saved since its form was opened.
import { replaceEqualDeep } from '@tanstack/react-query';
import { useContext, useRef } from 'react';
import { DistrictContext } from '../district.js';
import { ask } from './asking.js';
import { refreshAfter } from './cache.js';
import { type Call, Failure, readVersion, refusal } from './request.js';
import type { Answer, Body, Path } from './types.js';
import { type Sending, useWrite, type Write } from './writing.js';

type Replacing = 'put' | 'delete';
type IsSame<Value> = (opened: Value, now: Value) => boolean;
type WriteOver<P, M> = (opened: Answer<P> | null, body: Body<P, M>, sending?: Sending<P, M>) => Promise<Answer<P, M>>;

const isEqual = (left: unknown, right: unknown): boolean => replaceEqualDeep(left, right) === left;

/** No version has this tag. The write is sent all the same, since it may be the retry of the one that made the change. */
const OUTDATED = '"outdated"';
const CHANGED = 'It was saved or removed by someone else after you opened it. Going on would undo what they did.';
const KEPT =
  'Someone else has changed this since you opened it, so nothing was stored. Send it again to choose yours, or open it afresh to start from theirs.';

/** A list gives no ETags, so the tag of what was opened is learnt by reading it again and finding it the same. */
async function conditionOn<Value>(
  opened: Value | null,
  now: Promise<{ value: Value; etag?: string } | null>,
  isSame: IsSame<Value>,
): Promise<Call['condition']> {
  const found = await now;
  if (opened === null) return { 'if-none-match': '*' };
  return { 'if-match': found && isSame(opened, found.value) ? found.etag : OUTDATED };
}

/** Each write names what its sender saw there, or null for nothing. */
export function useWriteOver<M extends Replacing, P extends Path<M>>(
  method: M,
  path: P,
  isSame: IsSame<Answer<P>> = isEqual,
): WriteOver<P, M> {
  const irn = useContext(DistrictContext)?.irn;
  const write = useWrite(method, path);
  return async (opened, body, sending = {}) => {
    const read = () => readVersion<Answer<P>>(path, { irn, params: sending.params as object, token: sending.token });
    for (let seen = opened; ; ) {
      try {
        return await write(body, { ...sending, condition: await conditionOn(seen, read(), isSame) });
      } catch (error) {
        if (!(error instanceof Failure && error.code === 'CHANGED_SINCE_READ')) throw error;
      }
      seen = (await read())?.value ?? null;
      refreshAfter(path);
      if (sending.dryRun || !(await ask({ about: 'conflict', messages: [{ message: CHANGED }] }))) throw refusal(KEPT);
    }
  };
}

/** For a form: it replaces what was `stored` when the form opened, or what the form itself last saved. */
export function useReplace<P extends Path<'put'>>(
  path: P,
  stored: Answer<P> | null | undefined,
  isSame?: IsSame<Answer<P>>,
): Write<P, 'put'> {
  const opened = useRef(stored ?? null);
  const put = useWriteOver('put', path, isSame);
  return async (body, sending) => {
    const answer = await put(opened.current, body, sending);
    const { warnings: _, ...saved } = answer as { warnings?: unknown };
    if (!sending?.dryRun) opened.current = saved as Answer<P>;
    return answer;
  };
}
