// Reading payroll's settings, which a district may not have yet.
import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { type Call, Failure, request } from '../api/request.js';
import type { Answer } from '../api/types.js';
import { useDistrict } from '../district.js';

export type Setup = Answer<'/payroll/setup'>;
export type Calendar = Answer<'/payroll/calendars/{payGroup}'>;

async function readIfAny<Value>(path: string, call: Call): Promise<Value | null> {
  try {
    return await request<Value>('get', path, call);
  } catch (error) {
    if (error instanceof Failure && error.code === 'NOT_FOUND') return null;
    throw error;
  }
}

export function useSetup(): UseQueryResult<Setup | null> {
  const { irn } = useDistrict();
  return useQuery({ queryKey: [irn, 'payroll set-up'], queryFn: () => readIfAny<Setup>('/payroll/setup', { irn }) });
}

export function useItemNames(): (code: string) => string | undefined {
  const { data } = useSetup();
  return (code) => data?.items.find((item) => item.code === code)?.name;
}

export const readCalendar = (irn: string, payGroup: string): Promise<Calendar | null> =>
  readIfAny('/payroll/calendars/{payGroup}', { irn, params: { payGroup } });
