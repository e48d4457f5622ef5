import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { request } from '../api/request.js';
import type { Answer } from '../api/types.js';

type Installation = Answer<'/v1/installation'>;

/** It is forgotten once nothing shows it, so that a district made since is never missed. */
export function useInstallation(): UseQueryResult<Installation> {
  return useQuery({
    queryKey: ['installation'],
    queryFn: () => request<Installation>('get', '/v1/installation'),
    gcTime: 0,
  });
}
