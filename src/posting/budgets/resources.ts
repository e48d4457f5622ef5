// What a fund may appropriate: its certified resources (Revised Code 5705.39).

import { cashAccountOf, kindOf } from '../../core/account-codes.js';
import { shortfall } from '../../core/amount-figures.js';
import { addMonths, firstDay, fiscalYearOf, lastPeriod, later, periodOf } from '../../core/dates.js';
import type { Entry, Line } from '../../core/entries.js';
import {
  add,
  addTo,
  atLeastZero,
  type Cents,
  displayAmount,
  negate,
  subtract,
  totalsBy,
  ZERO,
} from '../../core/money.js';
import {
  appropriated,
  carryover,
  estimated,
  Figures,
  type Formula,
  initialCash,
} from '../../ledger/balances/figures.js';
import type { Books } from '../../ledger/books.js';
import { openingDate, periodRange } from '../../ledger/periods/posting-dates.js';
import type { Work } from '../../ledger/write/work.js';
import { unrepaid } from '../treasury/between-funds.js';

/** By cash account, what it was owed of advances when a fiscal year began, less what it owed. */
export function advancesCarriedIn(books: Books, fiscalYear: number): Map<string, Cents> {
  const recoding = books.recoding(fiscalYear);
  const owed = new Map<string, Cents>();
  for (const { lender, borrower, amount } of unrepaid(books, lastPeriod(fiscalYear - 1))) {
    addTo(owed, recoding.shown(lender), amount);
    addTo(owed, recoding.shown(borrower), negate(amount));
  }
  return owed;
}

type FigureOf = (formula: Formula) => Cents;

export const availableOnJuly1 = (figure: FigureOf, advances: Cents): Cents =>
  subtract(add(figure(initialCash), advances), figure(carryover));

export const totalResources = (figure: FigureOf, advances: Cents): Cents =>
  add(availableOnJuly1(figure, advances), figure(estimated));

/** The lines whose debits use up resources: budgets and estimates, or what is brought in from before the books. */
function bearingOnResources(books: Books, { book, date, lines }: Entry): readonly Line[] {
  if (book !== 'budget' && date > openingDate(books.district)) return [];
  return lines.filter(({ account }) =>
    book === 'cash' ? books.chart.glTypeOf(account) === 'equity' : kindOf(account) !== 'balance-sheet',
  );
}

/** Warns where a stored entry raised a fund's appropriations, or cut its resources, and left the first above the second. */
function warnOfEntry(work: Work, entry: Entry): void {
  const lines = bearingOnResources(work, entry);
  if (lines.length === 0) return;
  const date = later(entry.date, firstDay(periodRange(work).first));
  const fiscalYear = fiscalYearOf(date);
  const recoding = work.recoding(fiscalYear);
  const changes = totalsBy(lines, ({ account }) => recoding.shown(cashAccountOf(account)));
  const tightened = new Set([...changes].filter(([, amount]) => amount > 0).map(([account]) => account));
  const advances = advancesCarriedIn(work, fiscalYear);
  for (
    let period = periodOf(date);
    tightened.size > 0 && period <= lastPeriod(fiscalYear);
    period = addMonths(period, 1)
  ) {
    const figures = new Figures(work, 'cash', period);
    for (const account of tightened) {
      const resources = totalResources((formula) => figures.of(formula, account), advances.get(account) ?? ZERO);
      const voted = figures.of(appropriated, account);
      if (voted <= atLeastZero(resources)) continue;
      tightened.delete(account);
      work.warn('OVER_RESOURCES', {
        cause: `In ${period}, ${account} has ${displayAmount(voted)} appropriated and ${displayAmount(resources)} of certified resources, which Revised Code 5705.39 does not allow.`,
        remedy: `Lower its budgets by ${displayAmount(subtract(voted, atLeastZero(resources)))}, or raise its revenue estimates on an amended certificate.`,
        figures: { account, period, ...shortfall(atLeastZero(resources), voted) },
      });
    }
  }
}

export function warnOfOverAppropriation(work: Work, entries: readonly Entry[]): void {
  for (const entry of entries) warnOfEntry(work, entry);
}
