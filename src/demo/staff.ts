// The demo's own payroll service: it works out gross to net, as a real one would before it calls Fundbook.
import { staffOf } from '../core/account-codes.js';
import { applyRate, type Cents, formatAmount, percent, subtract, totalOf } from '../core/money.js';
import type { Earning, Payment } from '../posting/payroll/runs/run-request.js';
import type { Setup } from '../posting/payroll/setup/setup.js';
import { CLEARING, ELEMENTARY_TEACHERS, GENERAL, POSITIONS, SUPPLEMENTALS, TITLE_ONE_TEACHERS } from './chart.js';
import { dollars, type Story } from './story.js';

export const PAYS_A_YEAR = 26;
export const EMPLOYER_RATES = { MED: '1.45', HEALTH: '21', retirement: '14', workersCompensation: '0.5' };
export const BUS_DRIVERS = { match: 'BUS-##', account: '001-2822-141-0000-000000-000-00-000' };

export const PAYROLL_SETUP = {
  clearingAccount: CLEARING,
  funding: { regular: 'due-to-from', demand: 'due-to-from' },
  items: [
    { code: 'FIT', name: 'Federal income tax', liability: '022' },
    { code: 'SIT', name: 'State and local income tax', liability: '021' },
    { code: 'MED', name: 'Medicare', liability: '026', employerObjects: { certificated: '213', classified: '223' } },
    {
      code: 'HEALTH',
      name: 'Health insurance',
      liability: '028',
      employerObjects: { certificated: '241', classified: '251' },
    },
    { code: 'STRS', name: "Teachers' retirement", liability: '632', retainIn: GENERAL },
    { code: 'SERS', name: "School employees' retirement", liability: '632', retainIn: GENERAL },
  ],
} satisfies Setup;

export interface Employee {
  id: string;
  account: string;
  /** For one pay. */
  gross: Cents;
}

export function hireStaff(story: Story): Employee[] {
  const people = POSITIONS.flatMap(([account, , count, salary]) =>
    Array.from({ length: count }, () => ({ account, salary })),
  );
  return people.map(({ account, salary }, index) => ({
    id: `E${1001 + index}`,
    account,
    gross: story.about(applyRate(dollars(salary), { parts: 1, of: PAYS_A_YEAR }), 15),
  }));
}

export function hireForSupplementals(story: Story, staff: readonly Employee[]): Employee[] {
  const jobs = SUPPLEMENTALS.flatMap(([account, , count, pay]) =>
    Array.from({ length: count }, () => ({ account, pay })),
  );
  return jobs.map(({ account, pay }, index) => ({
    id: staff[index * 4]?.id ?? '',
    account,
    gross: story.about(dollars(pay), 10),
  }));
}

/** Drivers are paid by route code, and one elementary teacher gives a quarter of each day to Title I. */
function earningOf({ id, account, gross }: Employee): Earning {
  const amount = formatAmount(gross);
  if (account === BUS_DRIVERS.account) return { code: `BUS-${id.slice(-2)}`, amount };
  if (id !== 'E1002' || account !== ELEMENTARY_TEACHERS) return { account, amount };
  return {
    amount,
    split: [
      { account, percent: '75' },
      { account: TITLE_ONE_TEACHERS, percent: '25' },
    ],
  };
}

export function pay(employee: Employee, { insured }: { insured: boolean }): Payment {
  const { id, account, gross } = employee;
  const at = (rates: Record<string, string>): { item: string; amount: Cents }[] =>
    Object.entries(rates)
      .filter(([item]) => insured || item !== 'HEALTH')
      .map(([item, rate]) => ({ item, amount: applyRate(gross, percent(rate)) }));
  const onWire = (lines: ReturnType<typeof at>): { item: string; amount: string }[] =>
    lines.map(({ item, amount }) => ({ item, amount: formatAmount(amount) }));

  const retirement: Record<string, string> = staffOf(account) === 'certificated' ? { STRS: '14' } : { SERS: '10' };
  const deductions = at({ FIT: '8.5', SIT: '3.75', MED: '1.45', HEALTH: '3.5', ...retirement });
  return {
    id,
    employeeId: id,
    earnings: [earningOf(employee)],
    deductions: onWire(deductions),
    employer: onWire(at({ MED: EMPLOYER_RATES.MED, HEALTH: EMPLOYER_RATES.HEALTH })),
    net: formatAmount(subtract(gross, totalOf(deductions))),
  };
}
