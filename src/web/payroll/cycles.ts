import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { fiscalYearOf } from '../../core/dates.js';
import { readAll, readIfStored } from '../api/reading.js';
import type { Answer, Item } from '../api/types.js';
import { useDistrict } from '../district.js';

export type Calendar = Answer<'/payroll/calendars/{payGroup}'>;
export type Cycle = Item<'/payroll/cycles/{payGroup}'>;

export interface PayGroup {
  payGroup: string;
  calendar: Calendar | null;
  cycles: Cycle[];
}

export async function readPayGroup(irn: string, payGroup: string): Promise<PayGroup> {
  const [calendar, cycles] = await Promise.all([
    readIfStored<Calendar>('/payroll/calendars/{payGroup}', { irn, params: { payGroup } }),
    readAll<Cycle>('/payroll/cycles/{payGroup}', { irn, params: { payGroup } }),
  ]);
  return { payGroup, calendar, cycles };
}

export function usePayGroup(payGroup: string): UseQueryResult<PayGroup> {
  const { irn } = useDistrict();
  return useQuery({ queryKey: [irn, 'pay group', payGroup], queryFn: () => readPayGroup(irn, payGroup), gcTime: 0 });
}

export const isPlanned = ({ calendar }: PayGroup, cycle: Cycle): boolean =>
  calendar?.cycles.some(({ periodEnd }) => periodEnd === cycle.periodEnd) ?? false;

export const nextCycle = (group: PayGroup): Cycle | undefined =>
  group.cycles.find((cycle) => cycle.state === 'open' && isPlanned(group, cycle));

/** Those that take a run or a void. With a calendar, they are its first open one and any that was reopened. */
export function usableCycles(group: PayGroup): Cycle[] {
  if (!group.calendar) return group.cycles.filter(({ state }) => state !== 'closed');
  const next = nextCycle(group);
  return group.cycles.filter((cycle) => cycle === next || cycle.state === 'reopened');
}

/** The fiscal year that it is paid in. */
export const yearOfCycle = (cycle?: Pick<Cycle, 'periodEnd' | 'checkDate'>): string | undefined =>
  cycle && String(fiscalYearOf(cycle.checkDate ?? cycle.periodEnd));
