// Whether a statement's amounts walk its running balance, in any of the orders in which banks list them.
import { groupBy, sortedBy } from '../../../core/collections.js';

export interface Step {
  row: number;
  /** Sorts as time goes. A balance from before all the rows is `FIRST`, and one from after them `LAST`. */
  when: string;
  amount: number;
  balance?: number;
}

export const [FIRST, LAST] = ['0', 'z'];

export interface Walk {
  /** How many balances follow from an earlier one. With none, nothing is proved. */
  links: number;
  /** The first balance that does not, and what it should be. */
  broken?: { step: Step; expected: number };
  /** The steps after the last balance. */
  tail: Step[];
}

function byRows(steps: readonly Step[]): Walk {
  const walk: Walk = { links: 0, tail: [] };
  let running: number | undefined;
  for (const step of steps) {
    if (running !== undefined) running += step.amount;
    walk.tail.push(step);
    if (step.balance === undefined) continue;
    if (running === step.balance) walk.links += 1;
    else if (running !== undefined) walk.broken ??= { step, expected: running };
    [running, walk.tail] = [step.balance, []];
  }
  return walk;
}

/** What a day may have ended at, whatever the order of its rows. */
function endsOf(day: readonly Step[]): number[] {
  const balances = day.flatMap(({ balance }) => balance ?? []);
  if (balances.length < day.length || new Set(balances).size === 1) return balances;
  // Each row begins where another ended, but for the first.
  const unused = groupBy(balances, (balance) => balance);
  for (const { balance = 0, amount } of day) unused.get(balance - amount)?.pop();
  const left = [...unused.values()].flat();
  return left.length === 0 ? balances : left.length === 1 ? left : [];
}

/** For a bank that gives each day's closing balance on any or all of its rows, or lists a day's rows in another order. */
function byDays(steps: readonly Step[]): Walk | undefined {
  const walk: Walk = { links: 0, tail: [] };
  let running: number[] | undefined;
  for (const day of groupBy(steps, ({ when }) => when).values()) {
    const total = day.reduce((sum, { amount }) => sum + amount, 0);
    running = running?.map((balance) => balance + total);
    if (day.every(({ balance }) => balance === undefined)) {
      for (const step of day) walk.tail.push(step);
      continue;
    }
    const ends = new Set(endsOf(day));
    if (running) walk.links += 1;
    [running, walk.tail] = [running?.filter((balance) => ends.has(balance)) ?? [...ends], []];
    if (running.length === 0) return undefined;
  }
  return walk;
}

/** The order that fits, or else the one that comes nearest. */
export function walkBalances(steps: readonly Step[]): Walk {
  const inTime = (some: readonly Step[]): Step[] => sortedBy(some, ({ when }) => when);
  const dated = steps.filter(({ when }) => when !== FIRST && when !== LAST);
  const isInTime = (some: readonly Step[]): boolean =>
    some.every(({ when }, index) => when >= (some[index - 1]?.when ?? ''));
  const ways =
    isInTime(dated.toReversed()) && !isInTime(dated) ? [steps.toReversed(), steps] : [steps, steps.toReversed()];
  const orders = ways.map(inTime);
  // A bank that dates a row by the day of purchase still posts in the order of its list.
  if (!isInTime(dated) && !isInTime(dated.toReversed())) {
    const at = (end: string): Step[] => steps.filter(({ when }) => when === end);
    orders.push(...[dated, dated.toReversed()].map((order) => [...at(FIRST), ...order, ...at(LAST)]));
  }
  const walks = orders.map(byRows);
  const fitting = walks.filter(({ broken }) => !broken).sort((left, right) => left.tail.length - right.tail.length);
  return fitting[0] ?? byDays(inTime(steps)) ?? (walks.sort((left, right) => right.links - left.links)[0] as Walk);
}
