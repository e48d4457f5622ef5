// Bringing budgets to given totals, or to the year's actuals, by posting the differences.

import { type Static, Type } from 'typebox';
import { kindOf } from '../../core/account-codes.js';
import { ACCOUNT_FILTER, AccountFilter } from '../../core/account-filter.js';
import { sortedBy } from '../../core/collections.js';
import { type CalendarDate, fiscalYearOf, lastDay, lastPeriod } from '../../core/dates.js';
import { debit, type Line } from '../../core/entries.js';
import { refuse } from '../../core/errors.js';
import { atLeastZero, type Cents, formatAmount, parseAmount, subtract, totalsBy, ZERO } from '../../core/money.js';
import { DateText, Fields, Figure, FiscalYear, OneOf } from '../../core/wire.js';
import { checkExists, checkPostable } from '../../ledger/account-checks.js';
import type { Books } from '../../ledger/books.js';
import { appropriated, carryover, estimated, Figures, fytdReceived, used } from '../../ledger/figures.js';
import { post } from '../../ledger/journal.js';
import { checkDate } from '../../ledger/posting-dates.js';
import { PostedWith, postedView } from '../../ledger/views.js';
import { command, type Work } from '../../ledger/work.js';
import type { Budget } from './budgets.js';
import { budgetEntry } from './treasury-rule.js';

export const BudgetSet = PostedWith({
  changes: Type.Array(Fields({ account: Type.String(), was: Figure, change: Figure, now: Figure })),
});
export type BudgetSet = Static<typeof BudgetSet>;

/** Gives an account's budget or estimate for a whole fiscal year. */
export function budgetsOf(books: Books, fiscalYear: number): (account: string) => Cents {
  const figures = new Figures(books, 'detail', lastPeriod(fiscalYear));
  return (account) => figures.of(kindOf(account) === 'revenue' ? estimated : appropriated, account);
}

/** Posts the differences, if there are any, that bring each account's budget to a new total. */
export function setBudgets(
  work: Work,
  { date, kind, memo }: Omit<Budget, 'lines'>,
  totals: readonly Line[],
): BudgetSet | undefined {
  const budgetOf = budgetsOf(work, fiscalYearOf(date));
  const differences = totals
    .map(({ account, amount }) => ({ account, amount: subtract(amount, budgetOf(account)), now: amount }))
    .filter(({ amount }) => amount !== 0);
  work.faults.stop();
  if (differences.length === 0) return undefined;

  const changes = differences.map(({ account, amount, now }) => ({
    account,
    was: formatAmount(budgetOf(account)),
    change: formatAmount(amount),
    now: formatAmount(now),
  }));
  const body: Budget = { date, kind, memo, lines: changes.map(({ account, change }) => ({ account, amount: change })) };
  return {
    ...postedView(post(work, { type: 'budget', date, memo, body, entries: [budgetEntry(date, differences)] })),
    changes,
  };
}

export const refuseNoChange = (): never =>
  refuse('NOTHING_TO_POST', '', 'Every budget and estimate is at that figure already. Nothing more is needed.');

/** Totals go to the codes of their own year. Only an account whose budget is to rise need be open, so that a whole worksheet can come back. */
export function readTotals(work: Work, lines: Budget['lines'], date: CalendarDate): Line[] {
  const [budgetOf, recoding] = [budgetsOf(work, fiscalYearOf(date)), work.recoding(fiscalYearOf(date))];
  const given = lines.map(({ account, amount }) => debit(recoding.shown(account), parseAmount(amount)));
  const totals = totalsBy(given, (line) => line.account);
  given.forEach(({ account }, index) => {
    const [total = ZERO, path] = [totals.get(account), `lines[${index}].account`];
    if (total > budgetOf(account)) checkPostable(work, account, date, path);
    else if (total < budgetOf(account) || !work.chart.find(account)) checkExists(work, account, path);
  });
  return [...totals].map(([account, total]) => debit(account, total));
}

/** As a budget is posted, but each amount is its account's new total. */
export const setBudgetTotals = command(
  'budget.set-totals',
  (work, { lines, ...budget }: Budget): Partial<BudgetSet> => {
    checkDate(work, budget.date, 'date', 'budget');
    return setBudgets(work, budget, readTotals(work, lines, budget.date)) ?? {};
  },
);

export function checkInYear(work: Work, date: CalendarDate, fiscalYear: number): void {
  if (fiscalYearOf(date) === fiscalYear) checkDate(work, date, 'date', 'budget');
  else
    work.faults.add(
      'DATE_OUT_OF_RANGE',
      'date',
      `${date} is not in fiscal year ${fiscalYear}. Use a date in that year.`,
    );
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
  checkInYear(work, date, fiscalYear);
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
