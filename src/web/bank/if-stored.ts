import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { Failure, request } from '../api/request.js';
import type { Answer, Params, Path } from '../api/types.js';
import { useDistrict } from '../district.js';

/** For what may not have been entered yet, which is then null and no failure. */
export function useIfStored<P extends Path>(path: P, params: Params<P>): UseQueryResult<Answer<P> | null> {
  const { irn } = useDistrict();
  return useQuery({
    queryKey: [irn, path, params, 'if stored'],
    queryFn: ({ signal }) =>
      request<Answer<P>>('get', path, { irn, signal, params }).catch((error: unknown) => {
        if (error instanceof Failure && error.code === 'NOT_FOUND') return null;
        throw error;
      }),
  });
}
