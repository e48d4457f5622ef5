// What payments, credits and their undoing do to what is open on one line of an order.

import type { CalendarDate } from '../../core/dates.js';
import { add, atLeastZero, type Cents, least, negate, subtract, ZERO } from '../../core/money.js';
import { balanceOn, leastFrom, type Movement } from '../../core/movements.js';

export interface LineMovement extends Movement {
  kind: 'ordered' | 'paid' | 'final' | 'cancelled' | 'voided';
  paid: Cents;
}

/** While a line is cancelled or finalised, nothing goes back to it. */
export interface Ending {
  /** The document that ended it. */
  by: number;
  from: CalendarDate;
  /** When that document was undone. */
  until?: CalendarDate;
}

const dated = (movements: readonly LineMovement[], amountOf: (each: LineMovement) => Cents): Movement[] =>
  movements.map((each) => ({ date: each.date, amount: amountOf(each) }));

const released = (each: LineMovement): Cents => (each.kind === 'ordered' ? ZERO : negate(each.amount));

/** What a payment adds to the line's total paid. A credit from before any payment counts against the next one. */
function counted(movements: readonly LineMovement[], date: CalendarDate, paid: Cents): Cents {
  const before = balanceOn(
    dated(movements, (each) => each.paid),
    date,
  );
  return subtract(atLeastZero(add(before, paid)), atLeastZero(before));
}

/** A payment releases what it pays, and never takes the line below zero. */
export const releasedBy = (movements: readonly LineMovement[], date: CalendarDate, paid: Cents): Cents =>
  least(counted(movements, date, paid), leastFrom(movements, date));

/** What payments have released beyond what they paid. It is below zero where they paid more than the line had. */
const releasedUnpaid = (movements: readonly LineMovement[]): Movement[] =>
  dated(movements, (each) => subtract(released(each), each.paid));

/** Voiding a credit is paying that much again, as far as the credit had gone back to the line. */
export const releasedByVoidOfCredit = (movements: readonly LineMovement[], date: CalendarDate, paid: Cents): Cents =>
  least(releasedBy(movements, date, paid), atLeastZero(subtract(paid, balanceOn(releasedUnpaid(movements), date))));

/** A credit gives back what payments took, once it has covered anything that was paid beyond the line. */
export function creditedBy(movements: readonly LineMovement[], date: CalendarDate, paid: Cents): Cents {
  const beyond = negate(leastFrom(releasedUnpaid(movements), date));
  return atLeastZero(subtract(negate(counted(movements, date, paid)), atLeastZero(beyond)));
}

/**
 * Puts an amount back on a line from a date, never past what was ordered. On the day that the line was cancelled or
 * finalised it is released again, in the name of that ending, so that undoing the ending brings it back too.
 */
export function restoring(
  movements: readonly LineMovement[],
  endings: readonly Ending[],
  { date: first, amount: wanted }: Movement,
): (Movement & { endedBy?: number })[] {
  const amount = least(wanted, leastFrom(dated(movements, released), first));
  if (amount <= 0) return [];
  const steps: (Movement & { endedBy?: number })[] = [{ date: first, amount }];
  const turns = endings.flatMap(({ from, until }) => [from, until ?? from]).filter((date) => date > first);
  let holder: Ending | undefined;
  for (const date of [first, ...turns.sort()]) {
    const inForce = endings.filter(({ from, until }) => from <= date && (until === undefined || date < until));
    if (holder && inForce.includes(holder)) continue;
    if (holder) steps.push({ date, amount });
    holder = inForce[0];
    if (holder) steps.push({ date, amount: negate(amount), endedBy: holder.by });
  }
  return steps;
}
