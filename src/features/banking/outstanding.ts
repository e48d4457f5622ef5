// What lies between the books and each bank at a month's end, as the matches show it.

import { and, eq, gt, isNull, max, not, or, type SQL, sql } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import type { Db } from '../../../db/connection.js';
import { isAmong } from '../../../db/queries.js';
import { bankTransactions, matchedItems } from '../../../db/schema/index.js';
import { type CalendarDate, lastDay, type Period } from '../../core/dates.js';
import { type Cents, formatAmount, negate, sum, totalOf } from '../../core/money.js';
import { notInBooksName } from '../../core/reconciling.js';
import { DateText, Fields, Figure, GlCodeText, Nullable, PeriodText } from '../../core/wire.js';
import type { Books } from '../../ledger/books.js';
import { requirePeriod } from '../../ledger/periods/periods.js';
import { openingDate } from '../../ledger/periods/posting-dates.js';
import { broughtInThrough, hasChecksBroughtIn } from '../../posting/brought-in.js';
import { type BookItem, BookItemView, bookItemView, isCancelled } from './book-items.js';
import { documentsOfItems } from './find-items.js';
import { glBalances, LedgerSide, ledgerSideOf, NOTHING_ENTERED, reconcile } from './reconciliations.js';
import { type Transaction, TransactionView, transactionView } from './transactions.js';
import { idsFrom, liveItems } from './unmatched-documents.js';

export const OutstandingView = Fields({
  period: PeriodText,
  inTransit: Figure,
  outstandingChecks: Figure,
  adjustments: Type.Array(Fields({ name: Type.String(), amount: Figure })),
  ...LedgerSide.properties,
  ledgerBanks: Type.Array(
    Fields({ bank: GlCodeText, name: Type.String(), clearance: Type.Boolean(), amount: Figure }),
    {
      description: "The ledger's balance in every bank, with or without a statement",
    },
  ),
  banks: Type.Array(
    Fields({
      bank: GlCodeText,
      name: Type.String(),
      clearance: Type.Boolean({ description: 'A clearance bank is left out of the totals' }),
      lastTransaction: Nullable(DateText),
      ledgerBalance: Figure,
      inTransit: Figure,
      outstandingChecks: Figure,
      expectedBalance: { ...Figure, description: "What the bank's statement should show at the month's end" },
      items: Type.Array(BookItemView, { description: 'In the books, and not yet at the bank' }),
      broughtForward: Type.Array(TransactionView, { description: 'In the opening balance, and not yet at the bank' }),
      notInBooks: Type.Array(TransactionView, { description: 'At the bank, and not yet in the books' }),
    }),
  ),
});

interface Gap {
  lastTransaction: CalendarDate | null;
  items: BookItem[];
  broughtForward: Transaction[];
  notInBooks: Transaction[];
  inTransit: Cents;
  outstandingChecks: Cents;
}

// What has happened since a day, and what that has reversed, replaced or voided. A plain `union` would be
// planned as a merge of whole tables.
const SINCE = `
  with later as (
    select id from documents where date > :end
    union all select document_id from entries where date > :end and book = 'cash'
    union all select document_id from checks where date > :end
    union all select document_id from checks where cleared_on is null and voided_on > :end)
  select id from later
  union all select reverses from documents where id in later and reverses is not null
  union all select id from documents where reverses in later
  union all select run_id from replaced_runs where void_id in later
  union all select void_id from replaced_runs where run_id in later`;

/**
 * The items that may have been outstanding on a day, and the matches that did not count by then. A match counts once
 * all of both its sides has happened. Until then, each part that has is a reconciling item.
 */
function unsettledOn(db: Db, bank: string, end: CalendarDate): { all: BookItem[]; unsettled: Set<number> } {
  const since = idsFrom(db, SINCE, { end });
  const unsettled = new Set(
    idsFrom(db, 'select id from bank_matches where cleared_on > :end and bank = :bank', { end, bank }),
  );
  function read(): BookItem[] {
    const matched = db
      .select({ item: matchedItems.item })
      .from(matchedItems)
      .where(isAmong(matchedItems.matchId, [...unsettled]))
      .all();
    return liveItems(db, bank, [
      ...since,
      ...documentsOfItems(
        db,
        matched.map(({ item }) => item),
      ),
    ]);
  }
  const [all, clearedLater] = [read(), unsettled.size];
  for (const { date, matchId } of all) if (date > end && matchId !== undefined) unsettled.add(matchId);
  return { all: unsettled.size > clearedLater ? read() : all, unsettled };
}

function transactionsWhere(db: Db, ...conditions: (SQL | undefined)[]): Transaction[] {
  return db
    .select()
    .from(bankTransactions)
    .where(and(...conditions))
    .orderBy(sql`+date, id`)
    .all();
}

/** Nothing for a bank with no statement, match or check brought in, all of whose history would look outstanding. */
function gapOf({ db, district }: Books, bank: string, end: CalendarDate): Gap | undefined {
  const { date, matchId } = bankTransactions;
  const ofBank = eq(bankTransactions.bank, bank);
  const lastTransaction =
    db
      .select({ date: max(date) })
      .from(bankTransactions)
      .where(ofBank)
      .get()?.date ?? null;
  const hasMatch = db.select().from(matchedItems).where(eq(matchedItems.bank, bank)).limit(1).get();
  if (!lastTransaction && !hasMatch && !hasChecksBroughtIn(db, bank)) return undefined;

  const { all, unsettled } = unsettledOn(db, bank, end);
  const items = all.filter(
    (item) =>
      item.date <= end && (item.matchId === undefined || unsettled.has(item.matchId)) && !isCancelled(item, end),
  );
  const isOpening = sql`exists (select 1 from bank_matches where bank_matches.id = match_id and brought_forward)`;
  const began = broughtInThrough(db) ?? openingDate(district);
  const broughtForward = transactionsWhere(db, ofBank, gt(date, end), isOpening);
  // The plus signs make SQLite start from the matches, and not read all of the bank's transactions.
  const notInBooks = transactionsWhere(
    db,
    sql`+bank = ${bank} and +date <= ${end}`,
    or(and(isNull(matchId), sql`+date > ${began}`), and(isAmong(matchId, [...unsettled]), not(isOpening))),
  );
  const amounts = [...items, ...broughtForward].map(({ amount }) => amount);
  return {
    lastTransaction,
    items,
    broughtForward,
    notInBooks,
    inTransit: sum(amounts.filter((amount) => amount > 0)),
    outstandingChecks: negate(sum(amounts.filter((amount) => amount < 0))),
  };
}

export function outstandingView(books: Books, period: Period): Static<typeof OutstandingView> {
  requirePeriod(books, period);
  const ledgerBanks = glBalances(books, period).filter(({ type }) => type === 'bank');
  const banks = ledgerBanks.flatMap((glCode) => {
    const gap = gapOf(books, glCode.code, lastDay(period));
    return gap ? { ...glCode, ...gap } : [];
  });
  const counted = banks.filter(({ clearance }) => !clearance);
  return {
    period,
    inTransit: formatAmount(sum(counted.map(({ inTransit }) => inTransit))),
    outstandingChecks: formatAmount(sum(counted.map(({ outstandingChecks }) => outstandingChecks))),
    adjustments: counted
      .filter(({ notInBooks }) => totalOf(notInBooks) !== 0)
      .map(({ code, notInBooks }) => ({
        name: notInBooksName(code),
        amount: formatAmount(negate(totalOf(notInBooks))),
      })),
    ...ledgerSideOf(reconcile(books, period, NOTHING_ENTERED)),
    ledgerBanks: ledgerBanks.map(({ code, name, clearance, amount }) => ({
      bank: code,
      name,
      clearance,
      amount: formatAmount(amount),
    })),
    banks: banks.map((bank) => ({
      bank: bank.code,
      name: bank.name,
      clearance: bank.clearance,
      lastTransaction: bank.lastTransaction,
      ledgerBalance: formatAmount(bank.amount),
      inTransit: formatAmount(bank.inTransit),
      outstandingChecks: formatAmount(bank.outstandingChecks),
      expectedBalance: formatAmount(
        sum([bank.amount, negate(bank.inTransit), bank.outstandingChecks, totalOf(bank.notInBooks)]),
      ),
      items: bank.items.map(bookItemView),
      broughtForward: bank.broughtForward.map(transactionView),
      notInBooks: bank.notInBooks.map(transactionView),
    })),
  };
}
