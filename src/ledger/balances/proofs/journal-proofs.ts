// Proofs that read the journal's lines and set them against the kept balances.

import type { AccountKind } from '../../../core/account-codes.js';
import { sortedBy } from '../../../core/collections.js';
import { addMonths, firstPeriod, fiscalYearOf, januaryOf, type Period } from '../../../core/dates.js';
import { BOOKS, type Book } from '../../../core/entries.js';
import { cents } from '../../../core/money.js';
import type { Books } from '../../books.js';
import { keptDebits } from '../../write/turnover.js';
import { BEGINNING, type Flow, type Span } from '../balances.js';
import { emptySides, type MonthlyTotals, monthlyTotals, type Sides, type Slot } from './monthly-totals.js';
import type { Difference, Proof } from './proof.js';

/** The lines that a period's reports rest on: its fiscal and calendar years so far, and any opening balances. */
function spanToRead(books: Books, period: Period): Span {
  const from = [firstPeriod(fiscalYearOf(period)), januaryOf(period)].sort()[0] ?? BEGINNING;
  return { from: addMonths(from, -1) < firstPeriod(books.district.firstFiscalYear) ? BEGINNING : from, to: period };
}

/** Collects figures in pairs into one proof. */
class Pairs {
  private left = 0;
  private right = 0;
  private readonly differences: Difference[] = [];

  count(left: number, right: number): void {
    this.left += left;
    this.right += right;
  }

  differ(subject: string, left: number, right: number): void {
    this.differences.push({ subject, left: cents(left), right: cents(right) });
  }

  proof(check: string): Proof {
    const differences = sortedBy(this.differences, ({ subject }) => subject);
    return { check, left: cents(this.left), right: cents(this.right), differences };
  }
}

/** The cash book's figures from a month on. */
function cashSince({ slots, months }: MonthlyTotals, from: Period): Sides {
  const sums = emptySides(slots.length);
  for (const month of months.filter(({ book, period }) => book === 'cash' && period >= from)) {
    for (const side of ['journal', 'kept'] as const) {
      const [sum, amounts] = [sums[side], month[side]];
      for (let slot = 0; slot < sum.length; slot += 1) sum[slot] = (sum[slot] ?? 0) + (amounts[slot] ?? 0);
    }
  }
  return sums;
}

const LEVELS: [flow: Flow, kind: AccountKind, words: string][] = [
  ['expenditure', 'expenditure', 'expended: journal against budget accounts'],
  ['expenditure', 'appropriation', 'expended: journal against appropriations'],
  ['expenditure', 'cash', 'expended: journal against cash accounts'],
  ['revenue', 'revenue', 'received: journal against revenue accounts'],
  ['revenue', 'cash', 'received: journal against cash accounts'],
];

function toDateProofs(totals: MonthlyTotals, period: Period): Proof[] {
  const starts = { MTD: period, YTD: januaryOf(period), FYTD: firstPeriod(fiscalYearOf(period)) };
  const slotsAt = LEVELS.map(([flow, kind]) => {
    const found: number[] = [];
    totals.slots.forEach((each, slot) => {
      if (kind === 'cash' ? each.flow === flow : each.account.kind === kind) found.push(slot);
    });
    return found;
  });
  return Object.entries(starts).flatMap(([name, from]) => {
    const { journal, kept } = cashSince(totals, from);
    return LEVELS.map(([flow, , words], level) => {
      const [pairs, sign] = [new Pairs(), flow === 'revenue' ? -1 : 1];
      for (const slot of slotsAt[level] ?? []) {
        const left = sign * (journal[slot] ?? 0);
        const right = sign * (kept[slot] ?? 0);
        if (left !== right) pairs.differ((totals.slots[slot] as Slot).account.code, left, right);
        pairs.count(left, right);
      }
      return pairs.proof(`${name} ${words}`);
    });
  });
}

/** Catches what the to-date proofs cannot: other books, balance-sheet accounts, and an amount in the wrong month. */
function monthByMonthProof({ slots, months }: MonthlyTotals, book: Book, size: (amount: number) => number): Proof {
  const pairs = new Pairs();
  for (const { period, journal, kept } of months.filter((month) => month.book === book)) {
    for (let slot = 0; slot < slots.length; slot += 1) {
      const left = journal[slot] ?? 0;
      const right = kept[slot] ?? 0;
      if (left === 0 && right === 0) continue;
      const { account, flow } = slots[slot] as Slot;
      if (left !== right) pairs.differ(`${account.code}${flow ? ` ${flow}` : ''} in ${period}`, left, right);
      // The totals shown are without signs, which would cancel, and without roll-ups, which would count a line twice.
      if (!flow && account.kind !== 'appropriation') pairs.count(size(left), size(right));
    }
  }
  return pairs.proof(`The ${book} book month by month: journal against kept balances`);
}

function debitsAgainstCredits({ months, cashAccounts }: MonthlyTotals): Proof {
  const pairs = new Pairs();
  for (const { book, period, debits, credits } of months) {
    cashAccounts.forEach((cashAccount, at) => {
      const [left, right] = [debits[at] ?? 0, credits[at] ?? 0];
      pairs.count(left, right);
      if (left !== right) pairs.differ(`${cashAccount} in ${period}, ${book} book`, left, right);
    });
  }
  return pairs.proof('Debits against credits, in each cash account');
}

export function journalProofs(books: Books, period: Period): Proof[] {
  const totals = monthlyTotals(books, spanToRead(books, period));
  // After a giant mistake and its reversal, both sides together can be more than is kept to the cent. One side never is.
  const bothSidesFit = keptDebits(books.db) <= Number.MAX_SAFE_INTEGER / 2;
  const size = bothSidesFit ? Math.abs : (amount: number): number => Math.max(amount, 0);
  return [
    ...toDateProofs(totals, period),
    ...BOOKS.map((book) => monthByMonthProof(totals, book, size)),
    debitsAgainstCredits(totals),
  ];
}

/** The cash book's FYTD debits less credits on each account that takes lines: in the journal, and as kept. */
export function accountProofs(books: Books, period: Period): Difference[] {
  const from = firstPeriod(fiscalYearOf(period));
  const totals = monthlyTotals(books, { from, to: period });
  const { journal, kept } = cashSince(totals, from);
  const cashMonths = totals.months.filter(({ book }) => book === 'cash');
  const found = totals.slots.flatMap(({ account: { kind, code } }, slot) =>
    kind !== 'cash' && kind !== 'appropriation' && cashMonths.some(({ used }) => used[slot])
      ? { subject: code, left: cents(journal[slot] ?? 0), right: cents(kept[slot] ?? 0) }
      : [],
  );
  return sortedBy(found, ({ subject }) => subject);
}
