import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { cache } from '../api/cache.js';
import { Failure, request, session } from '../api/request.js';
import type { Answer, Body } from '../api/types.js';

export type Session = Answer<'/v1/session'>;

const KEY = ['session'];

/** Takes up a session that the API has just begun. What another user was shown is forgotten. */
function adopt(begun: Session): Session {
  const isSameUser = cache.getQueryData<Session | null>(KEY)?.username === begun.username;
  session.csrfToken = begun.csrfToken;
  if (!isSameUser) cache.removeQueries({ predicate: ({ queryKey }) => queryKey[0] !== KEY[0] });
  cache.setQueryData(KEY, begun);
  void cache.invalidateQueries();
  return begun;
}

export const signIn = (body: Body<'/v1/session'>): Promise<Session> =>
  request<Session>('post', '/v1/session', { body }).then(adopt);

export const changePassword = (body: Body<'/v1/session/password', 'put'>): Promise<Session> =>
  request<Session>('put', '/v1/session/password', { body }).then(adopt);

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
    refetchOnWindowFocus: false,
    async queryFn() {
      try {
        const found = await request<Session>('get', '/v1/session');
        session.csrfToken = found.csrfToken;
        return found;
      } catch (error) {
        if (error instanceof Failure && error.status === 401) return cache.getQueryData<Session>(KEY) ?? null;
        throw error;
      }
    },
  });
}
