// Making, reading and undoing matches. A match's two sides are equal to the cent.

import { eq, sql } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import { type Db, perConnection } from '../../../db/connection.js';
import { inserter } from '../../../db/inserter.js';
import { isWithin, rowById } from '../../../db/queries.js';
import { bankMatches, bankTransactions, matchedItems } from '../../../db/schema/index.js';
import { mismatch } from '../../core/amount-figures.js';
import { groupBy, repeats } from '../../core/collections.js';
import { type CalendarDate, later } from '../../core/dates.js';
import { refuse } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { displayAmount, subtract, totalOf } from '../../core/money.js';
import { mapPage, type Page, type PageRequest } from '../../core/paging.js';
import { DateText, Fields, GlCodeText, List, Matching, Memo } from '../../core/wire.js';
import { pageOfTable } from '../../ledger/table-pages.js';
import { command, type Work } from '../../ledger/write/work.js';
import { requireBank } from '../../posting/banks.js';
import { clearCheck } from '../../posting/checks.js';
import { type BookItem, BookItemView, bookItemView } from './book-items.js';
import { findItems, numbersAfter } from './find-items.js';
import { requireUnlocked, warnIfLocked, warnOfClearingDate } from './match-dates.js';
import { requireUnmatched, type Transaction, TransactionView, transactionView } from './transactions.js';
import { noteAsOpen, reviewMatched } from './unmatched-documents.js';

type Match = typeof bankMatches.$inferSelect;

export const ItemIds = List(
  Matching('^[CD]\\d{1,15}(\\.\\d{1,4})?$', 'the id of an item, such as "C5" or "D17"'),
  LIMITS.matchedAtOnce,
  0,
);
const TransactionIds = List(
  Type.Integer({ minimum: 1, description: 'the id of a bank transaction' }),
  LIMITS.matchedAtOnce,
  0,
);

export const NewMatch = Fields({
  bank: GlCodeText,
  transactions: Type.Optional(TransactionIds),
  items: Type.Optional(ItemIds),
  clearedOn: Type.Optional(DateText),
  broughtForward: Type.Optional(
    Type.Boolean({ description: 'true, for what was outstanding when the books began, or false' }),
  ),
  memo: Type.Optional(Memo),
});

export const MatchView = Fields({
  id: Type.Integer(),
  bank: GlCodeText,
  transactions: Type.Array(Type.Integer()),
  items: Type.Array(Type.String()),
  clearedOn: DateText,
  automatic: Type.Boolean(),
  broughtForward: Type.Boolean(),
  memo: Type.Optional(Type.String()),
  at: Type.String(),
  actor: Type.String(),
});
type MatchView = Static<typeof MatchView>;

export const ListedMatch = Fields({
  ...MatchView.properties,
  atBank: Type.Array(TransactionView, { description: 'Its transactions in full' }),
  inBooks: Type.Array(BookItemView, { description: 'Its items in full' }),
});

const insertMatch = inserter(bankMatches);
const insertItem = inserter(matchedItems);
const linkTransaction = perConnection((db) =>
  db.$client.prepare<[number, number]>('update bank_transactions set match_id = ? where id = ?'),
);

export function storeMatch(
  work: Work,
  bank: string,
  transactions: readonly Transaction[],
  items: readonly BookItem[],
  details: Partial<Pick<Match, 'clearedOn' | 'automatic' | 'broughtForward' | 'memo'>> = {},
): number {
  const { db, now } = work;
  const actor = work.caller.name;
  const { automatic = false, broughtForward = false, memo } = details;
  const dates: CalendarDate[] = (transactions.length > 0 ? transactions : items).map(({ date }) => date);
  const clearedOn = details.clearedOn ?? dates.reduce(later);
  const matchId = insertMatch(db, { bank, clearedOn, automatic, broughtForward, memo, at: now.toISOString(), actor });
  for (const { id } of transactions) linkTransaction(db).run(matchId, id);
  for (const item of items) {
    insertItem(db, { bank, item: item.id, matchId });
    if (item.check) clearCheck(db, item.check.id, clearedOn);
    item.matchId = matchId;
  }
  return matchId;
}

/** A match by hand is made on the main thread, so it looks at only a few of the documents that are new. */
const REVIEWED = { always: 100, forItem: 2 };

export function storeMatchByHand(...match: Parameters<typeof storeMatch>): number {
  const [{ db }, bank, , items] = match;
  const id = storeMatch(...match);
  reviewMatched(db, bank, items, REVIEWED.always + REVIEWED.forItem * items.length);
  return id;
}

function validateNoRepeats(work: Work, ids: readonly (string | number)[], path: string): void {
  for (const [id, index] of repeats(ids, String))
    work.faults.add('INVALID_REQUEST', `${path}[${index}]`, {
      cause: `${id} is named twice.`,
      remedy: 'Name it once.',
    });
}

export function requireItems(work: Work, bank: string, ids: readonly string[]): BookItem[] {
  if (ids.length === 0) return [];
  validateNoRepeats(work, ids, 'items');
  const found = findItems(work.db, bank, ids);
  const items = ids.flatMap((id, index) => {
    const [item, path] = [found.get(id), `items[${index}]`];
    if (!item)
      work.faults.add('NOT_FOUND', path, {
        cause: `Bank ${bank} has no item ${id}.`,
        remedy: `Choose among its open items.`,
        api: `GET /banks/${bank}/open-items lists those that can be matched.`,
      });
    else if (item.matchId !== undefined)
      work.faults.add('ALREADY_MATCHED', path, {
        cause: `Item ${id} is in match ${item.matchId}.`,
        remedy: 'Undo that match first.',
        figures: { match: String(item.matchId) },
      });
    else if (item.check?.voidedOn)
      work.faults.add('ALREADY_VOIDED', path, {
        cause: `Check ${item.check.number} was voided on ${item.check.voidedOn}.`,
        remedy: 'If the bank paid it, post the payment again and match that.',
        figures: { documentDate: item.check.voidedOn },
      });
    return item ?? [];
  });
  work.faults.stop();
  return items;
}

export const postMatch = command('bank-match.post', (work, input: Static<typeof NewMatch>): MatchView => {
  const { bank, transactions: ids = [], clearedOn, broughtForward, memo } = input;
  requireBank(work, bank);
  validateNoRepeats(work, ids, 'transactions');
  const transactions = ids.map((id, index) => {
    const found = requireUnmatched(work.db, id, `transactions[${index}]`);
    if (found.bank !== bank)
      work.faults.add('INVALID_REQUEST', `transactions[${index}]`, {
        cause: `Transaction ${id} is of bank ${found.bank}.`,
        remedy: `Name those of bank ${bank}.`,
      });
    return found;
  });
  const items = requireItems(work, bank, input.items ?? []);
  work.faults.stop();

  if (transactions.length + items.length === 0)
    refuse('INVALID_REQUEST', '', { cause: 'The match is empty.', remedy: 'Name its transactions and items.' });
  if (broughtForward && items.length > 0)
    refuse('INVALID_REQUEST', 'broughtForward', {
      cause: 'What was outstanding when the books began has no item.',
      remedy: 'Leave out one or the other.',
    });
  if (clearedOn && transactions.length > 0)
    refuse('INVALID_REQUEST', 'clearedOn', {
      cause: 'The transactions give the day on which the items cleared.',
      remedy: `Give no day of your own.`,
      api: `See clearedOn.`,
    });
  const [atBank, inBooks] = [totalOf(transactions), totalOf(items)];
  if (atBank !== inBooks && !broughtForward && !clearedOn) {
    refuse('UNBALANCED', '', {
      cause: `The transactions total ${displayAmount(atBank)} and the items ${displayAmount(inBooks)}, which differ by ${displayAmount(subtract(atBank, inBooks))}.`,
      remedy: 'Add what is missing, or post the difference.',
      figures: mismatch(inBooks, atBank),
    });
  }
  warnIfLocked(work, clearedOn ? [clearedOn] : transactions.map(({ date }) => date), 'This match');
  if (clearedOn) warnOfClearingDate(work, bank, items, clearedOn);
  return requireMatch(work.db, storeMatchByHand(work, bank, transactions, items, { clearedOn, broughtForward, memo }));
});

const transactionsOf = (db: Db, { id }: { id: number }): Transaction[] =>
  db.select().from(bankTransactions).where(eq(bankTransactions.matchId, id)).all();

function matchView(db: Db, match: Match): MatchView {
  const items = db.select().from(matchedItems).where(eq(matchedItems.matchId, match.id)).orderBy(sql`rowid`).all();
  return {
    ...match,
    memo: match.memo ?? undefined,
    transactions: transactionsOf(db, match).map(({ id }) => id),
    items: items.map(({ item }) => item),
  };
}

export function requireMatch(db: Db, id: string | number): MatchView {
  const found = rowById(db, bankMatches, id);
  return found
    ? matchView(db, found)
    : refuse('NOT_FOUND', 'id', {
        cause: `There is no match ${id}.`,
        api: 'GET /bank-matches lists those that exist.',
      });
}

interface Filter extends PageRequest {
  bank?: string;
  from?: CalendarDate;
  to?: CalendarDate;
}

export function listMatches(db: Db, filter: Filter): Page<Static<typeof ListedMatch>> {
  const ofBank = filter.bank === undefined ? undefined : eq(bankMatches.bank, filter.bank);
  const found = pageOfTable(db, bankMatches, 'id', filter, ofBank, isWithin(bankMatches.clearedOn, filter));
  const views = mapPage(found, (match) => matchView(db, match));
  const items = [...groupBy(views.items, ({ bank }) => bank)].flatMap(([bank, own]) => [
    ...findItems(
      db,
      bank,
      own.flatMap((match) => match.items),
    ).values(),
  ]);
  const byMatch = groupBy(items, ({ matchId }) => matchId);
  return mapPage(views, (match) => ({
    ...match,
    atBank: transactionsOf(db, match).map(transactionView),
    inBooks: (byMatch.get(match.id) ?? []).map(bookItemView),
  }));
}

export const undoMatch = command('bank-match.undo', (work, { id }: { id: string }): MatchView => {
  const { db } = work;
  const match = requireMatch(db, id);
  requireUnlocked(work, [match.clearedOn, ...transactionsOf(db, match).map(({ date }) => date)], `Match ${match.id}`);
  for (const item of match.items) if (item.startsWith('C')) clearCheck(db, Number(item.slice(1)), null);
  noteAsOpen(db, match.bank, numbersAfter('D', match.items));
  db.update(bankTransactions).set({ matchId: null, held: true }).where(eq(bankTransactions.matchId, match.id)).run();
  db.delete(matchedItems).where(eq(matchedItems.matchId, match.id)).run();
  db.delete(bankMatches).where(eq(bankMatches.id, match.id)).run();
  work.replaced = match;
  return match;
});
