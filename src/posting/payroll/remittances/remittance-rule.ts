import { groupBy, present } from '../../../core/collections.js';
import type { CalendarDate } from '../../../core/dates.js';
import { credit, debit, type Entry, summed } from '../../../core/entries.js';
import { atLeastZero, type Cents, cents, least, subtract, totalOf } from '../../../core/money.js';
import { balanceOn, leastFrom, type Movement } from '../../../core/movements.js';
import type { Holding } from '../setup/terms.js';

type Held = Holding & { amount: Cents };

/**
 * How much of an amount comes from each place where the item stands, the oldest first. A place that is below zero,
 * after a void, is made good first. What is left over goes on the place that the set-up now names.
 */
function draws(standing: readonly Held[], amount: Cents, now: Holding): Held[] {
  const drawn = standing.filter((held) => held.amount < 0);
  for (const held of standing.filter((each) => each.amount > 0)) {
    drawn.push({ ...held, amount: least(held.amount, subtract(amount, totalOf(drawn))) });
  }
  return [...drawn, { ...now, amount: subtract(amount, totalOf(drawn)) }].filter((draw) => draw.amount !== 0);
}

/**
 * What can be drawn on a date: what is held then, less what later remittances need. A later void does not count,
 * since the amount was still due before it.
 */
export function drawable(movements: readonly (Movement & { kind: string })[], date: CalendarDate): Cents {
  const held = balanceOn(movements, date);
  const counted = movements.filter((each) => each.date <= date || each.kind === 'remitted' || each.amount > 0);
  return held < 0 ? held : atLeastZero(leastFrom(counted, date));
}

interface Remitted {
  date: CalendarDate;
  amount: Cents;
  /** 1 for money going to the payee, and -1 for money coming back. */
  direction: 1 | -1;
}

/** `movements` are the item's so far, in order. `current` is where the set-up holds it, if it is still in the set-up. */
export function remittancePosting(
  { date, amount, direction }: Remitted,
  movements: readonly (Holding & Movement & { kind: string })[],
  current: Holding | undefined,
): { drawn: Held[]; entry: Entry; bankAccount: string } {
  const signed = <Each extends { amount: Cents }>(each: Each): Each => ({
    ...each,
    amount: cents(direction * each.amount),
  });
  const standing = [...groupBy(movements, (row) => `${row.liabilityAccount} ${row.bankAccount}`).values()].map(
    (rows): Held => {
      const { liabilityAccount, bankAccount } = present(rows[0], 'A movement');
      return { liabilityAccount, bankAccount, amount: drawable(rows.map(signed), date) };
    },
  );
  const now = current ?? present(standing.at(-1), 'Where the item stands');
  const drawn = draws(standing, amount, now).map(signed);
  const lines = summed(
    drawn.flatMap((draw) => [debit(draw.liabilityAccount, draw.amount), credit(draw.bankAccount, draw.amount)]),
  );
  const { bankAccount } = drawn.toSorted((left, right) => right.amount - left.amount)[0] ?? now;
  return { drawn, entry: { date, book: 'cash', lines }, bankAccount };
}
