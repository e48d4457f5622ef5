import { sortedBy } from './collections.js';
import type { CalendarDate } from './dates.js';
import { add, type Cents, least, totalOf, totalsBy } from './money.js';

/** A dated change in something that is open or held. */
export interface Movement {
  date: CalendarDate;
  amount: Cents;
}

export const balanceOn = (movements: readonly Movement[], date: CalendarDate): Cents =>
  totalOf(movements.filter((each) => each.date <= date));

/** The least that a balance is on a date or any later one. Taking no more than this never makes a later month wrong. */
export function leastFrom(movements: readonly Movement[], date: CalendarDate): Cents {
  let balance = balanceOn(movements, date);
  let lowest = balance;
  const afterwards = totalsBy(
    movements.filter((each) => each.date > date),
    (each) => each.date,
  );
  for (const [, change] of sortedBy(afterwards, ([day]) => day)) {
    balance = add(balance, change);
    lowest = least(lowest, balance);
  }
  return lowest;
}
