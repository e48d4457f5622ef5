// Which of a statement's lines no earlier statement had.

import { and, between, eq } from 'drizzle-orm';
import { bankTransactions } from '../../../db/schema/index.js';
import { groupBy, sortedBy } from '../../core/collections.js';
import { displayAmount, formatAmount } from '../../core/money.js';
import type { Work } from '../../ledger/write/work.js';
import type { StatementImport } from './statements/read.js';
import type { StatementLine } from './statements/statement.js';
import type { Transaction } from './transactions.js';

type Side = StatementLine | Transaction;

/** Bounds the work where very many lines have one date and amount. */
const MOST_COMPARED = 50;
/** This many lines that differ from stored ones only in their words, with none that is new, are the same lines. */
const REWORDED = 3;

const wordsIn = ({ description }: Side): string[] => description.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];

/** One download may cut a description short, add a memo to it or leave it out. */
function isWordedAlike(left: Side, right: Side): boolean {
  const within = (some: string[], all: string[]): boolean =>
    all.join('').includes(some.join('')) || some.every((word) => all.includes(word));
  return within(wordsIn(left), wordsIn(right)) || within(wordsIn(right), wordsIn(left));
}

const lookOf = ({ date, amount }: Side): string => `${date} ${amount}`;

/**
 * Each stored transaction stands for one line of the file with its date and amount, so two alike in one file both
 * count. Another check number, another id from the bank or another payee shows that a line is not the stored one.
 */
export function newLines(work: Work, { bank, format, lines }: StatementImport): StatementLine[] {
  let fresh = sortedBy(lines, ({ date }) => date);
  const span = between(bankTransactions.date, fresh[0]?.date ?? '', fresh.at(-1)?.date ?? '');
  let left = work.db
    .select()
    .from(bankTransactions)
    .where(and(eq(bankTransactions.bank, bank), span))
    .all();

  type Test = (line: StatementLine, stored: Transaction) => boolean;
  const pairs: [StatementLine, Transaction][] = [];
  /** Pairs off lines and stored transactions that have one key and pass the test. No key, no pair. */
  const pairOff = (keyOf: (side: Side) => string | null | undefined, fits: Test): void => {
    const groups = groupBy(left, (each) => `${lookOf(each)} ${keyOf(each) ?? ''}`);
    fresh = fresh.filter((line) => {
      const group = (keyOf(line) && groups.get(`${lookOf(line)} ${keyOf(line)}`)) || [];
      const index = group.slice(0, MOST_COMPARED).findIndex((stored) => fits(line, stored));
      if (index >= 0) pairs.push([line, group.splice(index, 1)[0] as Transaction]);
      return index < 0;
    });
    left = [...groups.values()].flat();
  };
  const agree = (one?: string | null, other?: string | null): boolean => !one || !other || one === other;
  const numbersAgree: Test = (line, stored) => agree(line.checkNumber, stored.checkNumber);
  const couldBe: Test = (line, stored) =>
    numbersAgree(line, stored) && (stored.format !== format || agree(line.reference, stored.reference));
  const any = (): string => 'any';

  pairOff(
    ({ reference }) => reference,
    (line, stored) => stored.format === format && numbersAgree(line, stored),
  );
  pairOff(({ checkNumber }) => checkNumber, couldBe);
  pairOff((side) => `=${wordsIn(side).join('')}`, couldBe);
  pairOff(any, (line, stored) => couldBe(line, stored) && isWordedAlike(line, stored));
  // Each format has its own words for one transaction.
  pairOff(any, (line, stored) => couldBe(line, stored) && stored.format !== format);
  const counts = groupBy(left, lookOf);
  if (fresh.length >= REWORDED && fresh.every((line) => counts.get(lookOf(line))?.pop())) pairOff(any, couldBe);

  for (const [{ checkNumber }, { id, matchId, checkNumber: known }] of pairs)
    if (checkNumber && !known && matchId === null)
      work.db.update(bankTransactions).set({ checkNumber }).where(eq(bankTransactions.id, id)).run();

  const warn = (some: readonly StatementLine[], what: string, remedy: string): void => {
    if (!some[0]) return;
    const example = `such as ${displayAmount(some[0].amount)} on ${some[0].date}`;
    work.warn('LOOKS_LIKE_EARLIER_TRANSACTION', {
      cause: `${what} (${some.length}), ${example}.`,
      remedy,
      figures: { date: some[0].date, amount: formatAmount(some[0].amount) },
    });
  };
  const unpaired = groupBy(left, lookOf);
  const hasTwin = (line: StatementLine, amount: number, fits: Test): boolean =>
    !!unpaired
      .get(`${line.date} ${amount}`)
      ?.slice(0, MOST_COMPARED)
      .some((stored) => fits(line, stored));
  warn(
    fresh.filter((line) => hasTwin(line, line.amount, numbersAgree)),
    "Transactions were added that differ from earlier ones only in their description or the bank's id",
    'If the bank has changed those, delete the copies.',
  );
  warn(
    fresh.filter((line) => hasTwin(line, -line.amount, isWordedAlike)),
    'Transactions were added that differ from earlier ones only in their sign',
    'If the earlier ones went the wrong way, delete them.',
  );
  warn(
    pairs.flatMap(([line, stored]) =>
      isWordedAlike(line, stored) || (line.checkNumber && stored.checkNumber) ? [] : line,
    ),
    'Transactions were taken for earlier ones of the same day and amount, though they are described otherwise',
    "Make sure that the bank's balance agrees at the month's end.",
  );
  return fresh;
}
