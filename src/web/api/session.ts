import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { isBuiltIn } from '../../core/roles.js';
import { cache } from '../api/cache.js';
import { Failure, request, session } from '../api/request.js';
import type { Answer, Body } from '../api/types.js';

export type Session = Answer<'/v1/session'>;

const KEY = ['session'];

/** These hold no figures, and the menu and the last announcement stand on them. */
const isOfShell = (key: readonly unknown[]): boolean => key.includes('/working-month') || key.includes('/permissions');

/** Forgets what was shown to another user, or under a role or accounts that this one no longer has. */
function takeUp(now: Session): Session {
  const before = cache.getQueryData<Session | null>(KEY);
  session.csrfToken = now.csrfToken;
  if (before?.username !== now.username) {
    cache.removeQueries({ predicate: ({ queryKey }) => queryKey[0] !== KEY[0] });
    return now;
  }
  for (const { irn, role, accounts } of before.districts) {
    const present = now.districts.find((district) => district.irn === irn);
    if (present?.role === role && JSON.stringify(present.accounts) === JSON.stringify(accounts)) continue;
    if (!present) cache.removeQueries({ predicate: ({ queryKey }) => queryKey.includes(irn) });
    else void cache.resetQueries({ predicate: ({ queryKey }) => queryKey.includes(irn) && !isOfShell(queryKey) });
  }
  return now;
}

/** Takes up a session that the API has just begun. */
export function adopt(begun: Session): Session {
  cache.setQueryData(KEY, takeUp(begun));
  void cache.invalidateQueries();
  return begun;
}

/** A treasurer may change or take away a role at any time. Asking by the clock would keep an idle session alive. */
export function readRolesAgain(): void {
  // A role of the district's own may change under the same name.
  const mayChange = ([first, , role]: readonly unknown[]): boolean =>
    first === KEY[0] || (first === '/permissions' && !isBuiltIn(String(role)));
  void cache.invalidateQueries({ predicate: ({ queryKey }) => mayChange(queryKey) }, { cancelRefetch: false });
}
session.onForbidden = readRolesAgain;

export const signIn = (body: Body<'/v1/session'>): Promise<Session> =>
  request<Session>('post', '/v1/session', { body }).then(adopt);

/** For a session that another tab has begun. */
export const resumeSession = (): Promise<Session> => request<Session>('get', '/v1/session').then(adopt);

export const changePassword = (body: Body<'/v1/session/password', 'put'>): Promise<Session> =>
  request<Session>('put', '/v1/session/password', { body }).then(adopt);

export const answerInvitation = (irn: string, accepts: boolean): Promise<Session> =>
  request<Session>(accepts ? 'put' : 'delete', `/v1/session/invitations/${irn}`).then(adopt);

export async function signOut(): Promise<void> {
  await request('delete', '/v1/session').catch((error: unknown) => {
    if (!(error instanceof Failure && error.status === 401)) throw error;
  });
  // Loading the page afresh leaves none of the district's figures in memory.
  window.location.assign('/');
}

/** Null for nobody. A session that has ended stays, so that its page and whatever was typed there stay too. */
export function useSession(): UseQueryResult<Session | null> {
  return useQuery({
    queryKey: KEY,
    async queryFn() {
      try {
        return takeUp(await request<Session>('get', '/v1/session'));
      } catch (error) {
        if (error instanceof Failure && error.status === 401) return cache.getQueryData<Session>(KEY) ?? null;
        throw error;
      }
    },
  });
}
