// Bringing budgets to given totals, or to the year's actuals, by posting the differences.

import { type Static, Type } from 'typebox';
import { kindOf } from '../../core/account-codes.js';
import { ACCOUNT_FILTER, AccountFilter } from '../../core/account-filter.js';
import { groupBy, sortedBy } from '../../core/collections.js';
import { addDays, type CalendarDate, fiscalYearOf, lastDay, lastPeriod } from '../../core/dates.js';
import { debit, type Line, reversed, summed } from '../../core/entries.js';
import { refuse } from '../../core/errors.js';
import {
  atLeastZero,
  type Cents,
  displayAmount,
  formatAmount,
  negate,
  parseAmount,
  subtract,
  totalOf,
  totalsBy,
  ZERO,
} from '../../core/money.js';
import { DateText, Fields, Figure, FiscalYear, OneOf } from '../../core/wire.js';
import { appropriated, carryover, estimated, Figures, fytdReceived, used } from '../../ledger/balances/figures.js';
import type { Books } from '../../ledger/books.js';
import { validateExists, validatePostable } from '../../ledger/chart/account-rules.js';
import { journalLines } from '../../ledger/documents/journal-lines.js';
import { type Posted, PostedWith, postedView } from '../../ledger/documents/views.js';
import { validateDate } from '../../ledger/periods/posting-dates.js';
import { post } from '../../ledger/write/journal.js';
import { command, type Work } from '../../ledger/write/work.js';
import { budgetEntry } from './budget-rule.js';
import type { Budget } from './budgets.js';

export const BudgetSet = PostedWith({
  changes: Type.Array(Fields({ account: Type.String(), was: Figure, change: Figure, now: Figure })),
});
export type BudgetSet = Static<typeof BudgetSet>;

/** Gives an account's budget or estimate for a whole fiscal year. */
export function budgetsOf(books: Books, fiscalYear: number): (account: string) => Cents {
  const figures = new Figures(books, 'detail', lastPeriod(fiscalYear));
  return (account) => figures.of(kindOf(account) === 'revenue' ? estimated : appropriated, account);
}

/** What each later day of the fiscal year changes some accounts' budgets by, in the order of the days. */
function amendmentsAfter(work: Work, date: CalendarDate, accounts: ReadonlySet<string>): [CalendarDate, Line[]][] {
  const rest = { from: addDays(date, 1), to: lastDay(lastPeriod(fiscalYearOf(date))), books: ['budget'] as const };
  const lines = [...journalLines(work, rest)]
    .filter(({ account }) => accounts.has(account))
    .map((line) => (kindOf(line.account) === 'revenue' ? { ...line, amount: negate(line.amount) } : line));
  return [...groupBy(lines, (line) => line.date)]
    .map(([day, own]): [CalendarDate, Line[]] => [day, summed(own).filter(({ amount }) => amount !== 0)])
    .filter(([, own]) => own.length > 0);
}

function postChanges(work: Work, { date, kind, memo }: Omit<Budget, 'lines'>, changes: readonly Line[]): Posted {
  const lines = changes.map(({ account, amount }) => ({ account, amount: formatAmount(amount) }));
  const body: Budget = { date, kind, memo, lines };
  return postedView(post(work, { type: 'budget', date, memo, body, entries: [budgetEntry(date, changes)] }));
}

const ACCOUNTS_NAMED = 5;

function warnOfOverride(work: Work, date: CalendarDate, day: CalendarDate, amended: readonly Line[]): void {
  const named = amended.slice(0, ACCOUNTS_NAMED).map(({ account, amount }) => `${account} by ${displayAmount(amount)}`);
  const more = amended.length > ACCOUNTS_NAMED ? `, and ${amended.length - ACCOUNTS_NAMED} more` : '';
  work.warn('OVERRIDES_AMENDMENT', {
    cause: `These figures hold from ${date} on, so they override the later amendment of ${day}, which changed ${named.join(', ')}${more}.`,
    remedy: 'To keep it, post it again, or date these figures on or after it.',
    figures: { documentDate: day },
  });
}

/**
 * Posts the differences, if there are any, that bring each account's budget to a new total from a date on. A later
 * amendment is taken back on its own day, by a document of its own. The answer is the date's own, if it has one.
 */
export function setBudgets(work: Work, budget: Omit<Budget, 'lines'>, totals: readonly Line[]): BudgetSet | undefined {
  work.faults.stop();
  const budgetOf = budgetsOf(work, fiscalYearOf(budget.date));
  const amendments = amendmentsAfter(work, budget.date, new Set(totals.map(({ account }) => account)));
  const amendedBy = totalsBy(
    amendments.flatMap(([, lines]) => lines),
    (line) => line.account,
  );
  const figures = totals.map(({ account, amount: now }) => {
    const was = subtract(budgetOf(account), amendedBy.get(account) ?? ZERO);
    return { account, was, amount: subtract(now, was), now };
  });
  const differences = figures.filter(({ amount }) => amount !== 0);
  for (const [day, amended] of amendments) warnOfOverride(work, budget.date, day, amended);
  const memo = `Overridden by the totals of ${budget.date}`;
  const takeBack = (isCut: boolean): Posted[] =>
    amendments
      .filter(([, amended]) => totalOf(amended) < 0 === isCut)
      .map(([date, amended]) => postChanges(work, { date, kind: 'adjustment', memo }, reversed(amended)));
  // Budget control looks at each document, so what raises a budget goes before what lowers it.
  const raised = takeBack(true);
  const own = differences.length > 0 ? [postChanges(work, budget, differences)] : [];
  const [answer] = [...own, ...raised, ...takeBack(false)];
  const changes = figures
    .filter(({ account, amount }) => amount !== 0 || amendedBy.has(account))
    .map(({ account, was, amount, now }) => ({
      account,
      was: formatAmount(was),
      change: formatAmount(amount),
      now: formatAmount(now),
    }));
  return answer && { ...answer, changes };
}

export const refuseNoChange = (): never =>
  refuse('NOTHING_TO_POST', '', {
    cause: 'Every budget and estimate is at that figure already.',
    remedy: 'Nothing more is needed.',
  });

/** Totals go to the codes of their own year. Only an account whose budget is to rise need be open, so that a whole worksheet can come back. */
export function readTotals(work: Work, lines: Budget['lines'], date: CalendarDate): Line[] {
  const [budgetOf, recoding] = [budgetsOf(work, fiscalYearOf(date)), work.recoding(fiscalYearOf(date))];
  const given = lines.map(({ account, amount }) => debit(recoding.shown(account), parseAmount(amount)));
  const totals = totalsBy(given, (line) => line.account);
  given.forEach(({ account }, index) => {
    const [total = ZERO, path] = [totals.get(account), `lines[${index}].account`];
    if (total > budgetOf(account)) validatePostable(work, account, date, path);
    else if (total < budgetOf(account) || !work.chart.find(account)) validateExists(work, account, path);
  });
  return [...totals].map(([account, total]) => debit(account, total));
}

/** As a budget is posted, but each amount is its account's new total. */
export const setBudgetTotals = command(
  'budget.set-totals',
  (work, { lines, ...budget }: Budget): Partial<BudgetSet> => {
    validateDate(work, budget.date, 'date', 'budget');
    return setBudgets(work, budget, readTotals(work, lines, budget.date)) ?? {};
  },
);

export function validateInYear(work: Work, date: CalendarDate, fiscalYear: number): void {
  if (fiscalYearOf(date) === fiscalYear) validateDate(work, date, 'date', 'budget');
  else
    work.faults.add('DATE_OUT_OF_RANGE', 'date', {
      cause: `${date} is not in fiscal year ${fiscalYear}.`,
      remedy: 'Use a date in that year.',
      figures: { fiscalYear: String(fiscalYear) },
    });
}

export const ToActuals = Fields({
  fiscalYear: FiscalYear,
  date: Type.Optional(DateText),
  only: Type.Optional(OneOf(['budgets', 'estimates'])),
  ...ACCOUNT_FILTER,
});

/** A budget becomes what was spent and is still encumbered, less the carry-over. An estimate becomes what came in. */
export const setToActuals = command('budget.set-to-actuals', (work, input: Static<typeof ToActuals>): BudgetSet => {
  const { fiscalYear, only, date = lastDay(lastPeriod(fiscalYear)) } = input;
  const filter = new AccountFilter(input);
  validateInYear(work, date, fiscalYear);
  const figures = new Figures(work, 'detail', lastPeriod(fiscalYear));
  const budgets = figures
    .codes('expenditure')
    .map((code) => debit(code, subtract(figures.of(used, code), figures.of(carryover, code))));
  const estimates = figures.codes('revenue').map((code) => debit(code, figures.of(fytdReceived, code)));
  const totals = [...(only === 'estimates' ? [] : budgets), ...(only === 'budgets' ? [] : estimates)]
    .filter(({ account }) => filter.selects(account))
    .map(({ account, amount }) => debit(account, atLeastZero(amount)));
  return (
    setBudgets(
      work,
      { date, kind: 'adjustment', memo: 'Set to actuals' },
      sortedBy(totals, (line) => line.account),
    ) ?? refuseNoChange()
  );
});
