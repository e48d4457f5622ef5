// Paying what is held of an item to its payee, and taking back what the payee returns.

import { eq } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import { itemMovements } from '../../../db/schema/index.js';
import { cashAccountOf, glCodeOf } from '../../core/account-codes.js';
import { groupBy, present } from '../../core/collections.js';
import type { CalendarDate } from '../../core/dates.js';
import { credit, debit, summed } from '../../core/entries.js';
import {
  atLeastZero,
  type Cents,
  cents,
  displayAmount,
  least,
  negate,
  parseAmount,
  subtract,
  totalOf,
} from '../../core/money.js';
import { balanceOn, leastFrom, type Movement } from '../../core/movements.js';
import { DateText, Fields, Identifier, Memo, Name, UnsignedAmount } from '../../core/wire.js';
import { checkOpen } from '../../ledger/account-checks.js';
import { recordCheck } from '../../ledger/checks.js';
import { post } from '../../ledger/journal.js';
import { checkDate } from '../../ledger/posting-dates.js';
import { type Posted, postedView } from '../../ledger/views.js';
import { command, type Work } from '../../ledger/work.js';
import { checkItem } from './distribute.js';
import { insertItemMovement, linkDocument } from './records.js';
import { requireTerms } from './setup.js';
import type { Holding } from './terms.js';

export const Recovery = Fields({
  date: DateText,
  item: Identifier,
  amount: UnsignedAmount,
  payee: Type.Optional(Name),
  memo: Type.Optional(Memo),
});
export const Remittance = Fields({ ...Recovery.properties, checkNumber: Type.Optional(Identifier) });
export type Remittance = Static<typeof Remittance>;

type Held = Holding & { amount: Cents };

/**
 * How much of an amount comes from each place where the item stands, the oldest first. A place that is below zero,
 * after a void, is made good first. What is left over goes on the place that the set-up now names.
 */
export function draws(standing: readonly Held[], amount: Cents, now: Holding): Held[] {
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
function drawable(movements: readonly (Movement & { kind: string })[], date: CalendarDate): Cents {
  const held = balanceOn(movements, date);
  const counted = movements.filter((each) => each.date <= date || each.kind === 'remitted' || each.amount > 0);
  return held < 0 ? held : atLeastZero(leastFrom(counted, date));
}

/** `direction` is 1 for money going to the payee, and -1 for money coming back. */
function remit(work: Work, input: Remittance, direction: 1 | -1): Posted {
  const { date, item, checkNumber: number, memo } = input;
  const signed = <Each extends { amount: Cents }>(each: Each): Each => ({
    ...each,
    amount: cents(direction * each.amount),
  });
  checkDate(work, date, 'date');
  const terms = requireTerms(work);
  const movements = work.db
    .select()
    .from(itemMovements)
    .where(eq(itemMovements.item, item))
    .orderBy(itemMovements.id)
    .all();
  // An item that has left the set-up can still be remitted from where it stands.
  if (movements.length === 0) checkItem(terms, item, { faults: work.faults, whose: 'The remittance', path: 'item' });
  work.faults.stop();

  const standing = [...groupBy(movements, (row) => `${row.liabilityAccount} ${row.bankAccount}`).values()].map(
    (rows): Held => {
      const { liabilityAccount, bankAccount } = present(rows[0], 'A movement');
      return { liabilityAccount, bankAccount, amount: drawable(rows.map(signed), date) };
    },
  );
  const amount = parseAmount(input.amount);
  const now = terms.findItem(item) ? terms.holdingOf(item) : present(standing.at(-1), `Where ${item} stands`);
  const drawn = draws(standing, amount, now).map(signed);
  const lines = summed(
    drawn.flatMap((draw) => [debit(draw.liabilityAccount, draw.amount), credit(draw.bankAccount, draw.amount)]),
  );
  if (lines.length === 0 && amount === 0)
    work.faults.add(
      'INVALID_REQUEST',
      'amount',
      `An amount of 0.00 would move nothing of ${item}. Give the amount paid.`,
    );
  for (const account of new Set(lines.map((line) => cashAccountOf(line.account))))
    checkOpen(work, account, date, 'item');
  if (direction === 1 && amount > drawable(movements, date)) {
    const held = displayAmount(drawable(movements, date));
    work.warn(
      'OVER_REMITTANCE',
      `${displayAmount(amount)} of ${item} is remitted, but only ${held} is held on ${date} and not remitted since. Check that its payroll is posted.`,
    );
  }

  const type = direction === 1 ? 'payroll-remittance' : 'payroll-recovery';
  const party = input.payee ?? terms.findItem(item)?.name ?? item;
  const document = post(work, {
    type,
    date,
    number,
    party,
    memo,
    body: input,
    entries: [{ date, book: 'cash', lines }],
  });
  linkDocument(work.db, document);
  for (const draw of drawn)
    insertItemMovement(work.db, {
      ...draw,
      amount: negate(draw.amount),
      documentId: document.id,
      date,
      item,
      kind: 'remitted',
    });
  if (number !== undefined) {
    const { bankAccount } = drawn.toSorted((left, right) => right.amount - left.amount)[0] ?? now;
    recordCheck(work, {
      bank: present(glCodeOf(bankAccount), 'The bank'),
      number,
      documentId: document.id,
      date,
      amount,
    });
  }
  return postedView(document);
}

export const postRemittance = command('payroll-remittance.post', (work, input: Remittance) => remit(work, input, 1));
export const postRecovery = command('payroll-recovery.post', (work, input: Static<typeof Recovery>) =>
  remit(work, input, -1),
);
