import { addDays, type CalendarDate, periodOf } from '../core/dates.js';
import type { RunRequest } from '../posting/payroll/runs/run-request.js';
import { postPayrollRun } from '../posting/payroll/runs/runs.js';
import { postPayrollSettlement } from '../posting/payroll/runs/settlements.js';
import { type Employee, hireForSupplementals, PAYS_A_YEAR, pay } from './staff.js';
import type { Story } from './story.js';

export interface Cycle {
  periodEnd: CalendarDate;
  checkDate: CalendarDate;
}

export const PAY_GROUP = 'BW';
/** Everyone else is paid by direct deposit. */
const PAID_BY_CHECK = 'E1004';
export const referenceOf = (cycle: Cycle): string => `${cycle.checkDate}-${PAY_GROUP}`;

/** Every other Friday from the first after July 3, for the two weeks that ended a week before. */
export function payCycles(story: Story, count = PAYS_A_YEAR): Cycle[] {
  const earliest = story.day(7, 4);
  const firstFriday = addDays(earliest, (12 - new Date(earliest).getUTCDay()) % 7);
  return Array.from({ length: count }, (_, index) => {
    const checkDate = addDays(firstFriday, index * 14);
    return { periodEnd: addDays(checkDate, -7), checkDate };
  });
}

export function planPayrolls(story: Story, staff: readonly Employee[]): void {
  for (const [index, cycle] of payCycles(story).entries()) {
    const periodStart = addDays(cycle.periodEnd, -11);
    const run: RunRequest = {
      reference: referenceOf(cycle),
      type: 'regular',
      payGroup: PAY_GROUP,
      ...cycle,
      accrual:
        periodStart >= story.start && periodOf(periodStart) < periodOf(cycle.checkDate) ? { periodStart } : undefined,
      payments: staff.map((employee) => ({
        ...pay(employee, { insured: true }),
        checkNumber: employee.id === PAID_BY_CHECK ? String(6001 + index) : undefined,
      })),
    };
    story.on(cycle.checkDate, async (submit) => {
      await submit(postPayrollRun, run);
      await submit(postPayrollSettlement, { date: cycle.checkDate });
    });
  }
}

/** The year's last payroll, which is left for the demo to post in front of its reader. */
export function supplementalRun(story: Story, staff: readonly Employee[]): RunRequest {
  const checkDate = story.day(6, 30);
  const payments = hireForSupplementals(story, staff).map((employee) => pay(employee, { insured: false }));
  return {
    reference: `${checkDate}-SUP`,
    type: 'regular',
    payGroup: 'SUP',
    periodEnd: story.day(6, 26),
    checkDate,
    payments,
  };
}
