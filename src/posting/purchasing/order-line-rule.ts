// What is encumbered on one line of an order. It follows from what stands on each date, in whatever order it was entered.

import { sortedBy } from '../../core/collections.js';
import type { CalendarDate } from '../../core/dates.js';
import { add, atLeastZero, type Cents, least, negate, subtract, ZERO } from '../../core/money.js';
import { balanceOn, leastFrom, type Movement } from '../../core/movements.js';

/** Something that a document did to the line. */
export interface LineEvent {
  date: CalendarDate;
  kind: 'ordered' | 'paid' | 'final' | 'cancelled';
  /** What was ordered, or paid. A cut, and a credit memo, are below zero. */
  amount: Cents;
  /** From this date it no longer counts. */
  undoneOn?: CalendarDate;
}

/**
 * What is ordered and not yet paid at the end of a date, from events in the order of their dates. It is nothing once
 * the line is cancelled, or finalised and not raised since, and credits never take it above what was ordered.
 */
function openOn(events: readonly LineEvent[], day: CalendarDate): Cents {
  let [ordered, unpaid, isFinal] = [ZERO, ZERO, false];
  for (const { date, kind, amount, undoneOn } of events) {
    if (date > day || (undoneOn !== undefined && undoneOn <= day)) continue;
    if (kind === 'cancelled') return ZERO;
    if (kind === 'ordered')
      [ordered, unpaid, isFinal] = [add(ordered, amount), add(unpaid, amount), isFinal && amount <= 0];
    else if (kind === 'final' || isFinal) [unpaid, isFinal] = [ZERO, true];
    else unpaid = subtract(unpaid, amount);
  }
  return atLeastZero(least(unpaid, ordered));
}

/**
 * What brings a line's movements into step with its events, on a date and each later one. A release is never more than
 * the least that the line has from then on, so that backdating takes no later month below zero.
 */
export function adjustments(
  movements: readonly Movement[],
  events: readonly LineEvent[],
  from: CalendarDate,
): Movement[] {
  const inOrder = sortedBy(events, ({ date }) => date);
  const laterDates = movements.map(({ date }) => date).filter((date) => date > from);
  const all = [...movements];
  for (const date of new Set([from, ...laterDates.sort()])) {
    const gap = subtract(openOn(inOrder, date), balanceOn(all, date));
    const amount = gap > 0 ? gap : negate(least(negate(gap), atLeastZero(leastFrom(all, date))));
    if (amount !== 0) all.push({ date, amount });
  }
  return all.slice(movements.length);
}
