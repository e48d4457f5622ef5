// Working budgets out: next year's draft, moves between accounts, and setting them to actuals at year end.

import { type Static, Type } from 'typebox';
import type { Db } from '../../../db/connection.js';
import { kindOf } from '../../core/account-codes.js';
import { ACCOUNT_FILTER, AccountFilter } from '../../core/account-filter.js';
import { repeats, sortedBy } from '../../core/collections.js';
import { type CalendarDate, firstDay, firstPeriod, fiscalYearOf, lastDay, lastPeriod } from '../../core/dates.js';
import { credit, debit, type Line } from '../../core/entries.js';
import { refuse } from '../../core/errors.js';
import {
  atLeastZero,
  type Cents,
  displayAmount,
  formatAmount,
  parseAmount,
  subtract,
  totalsBy,
  ZERO,
} from '../../core/money.js';
import { DateText, Fields, Figure, FiscalYear, Memo, OneOf, PositiveAmount, UsasAccount } from '../../core/wire.js';
import { checkExists, checkPostable } from '../../ledger/account-checks.js';
import type { Books } from '../../ledger/books.js';
import { type BudgetDraft, budgetDrafts } from '../../ledger/budget-drafts.js';
import { appropriated, carryover, estimated, Figures, fytdReceived, used } from '../../ledger/figures.js';
import { post } from '../../ledger/journal.js';
import { requirePeriod } from '../../ledger/periods.js';
import { checkDate } from '../../ledger/posting-dates.js';
import { type Posted, PostedWith, postedView } from '../../ledger/views.js';
import { command, type Work } from '../../ledger/work.js';
import type { Budget } from './budgets.js';
import { checkDifferent } from './from-and-to.js';
import { budgetEntry } from './treasury-rule.js';

export const BudgetSet = PostedWith({
  changes: Type.Array(Fields({ account: Type.String(), was: Figure, change: Figure, now: Figure })),
});
export type BudgetSet = Static<typeof BudgetSet>;

/** Gives an account's budget or estimate for a whole fiscal year. */
function budgetsOf(books: Books, fiscalYear: number): (account: string) => Cents {
  const figures = new Figures(books, 'detail', lastPeriod(fiscalYear));
  return (account) => figures.of(kindOf(account) === 'revenue' ? estimated : appropriated, account);
}

/** Posts the differences, if there are any, that bring each account's budget to a new total. */
function setBudgets(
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

const refuseNoChange = (): never =>
  refuse('NOTHING_TO_POST', '', 'Every budget and estimate is at that figure already. Nothing more is needed.');

/** Totals go to the codes of their own year. Only an account whose budget is to rise need be open, so that a whole worksheet can come back. */
function readTotals(work: Work, lines: Budget['lines'], date: CalendarDate): Line[] {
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

function checkInYear(work: Work, date: CalendarDate, fiscalYear: number): void {
  if (fiscalYearOf(date) === fiscalYear) checkDate(work, date, 'date', 'budget');
  else
    work.faults.add(
      'DATE_OUT_OF_RANGE',
      'date',
      `${date} is not in fiscal year ${fiscalYear}. Use a date in that year.`,
    );
}

export const Applying = Fields({ date: Type.Optional(DateText) });

export function requireDraft(db: Db, fiscalYear: number): BudgetDraft {
  const draft = budgetDrafts.get(db, String(fiscalYear));
  return (
    draft ??
    refuse(
      'NOT_FOUND',
      'fiscalYear',
      `Fiscal year ${fiscalYear} has no draft budget. Write one with PUT /budget-drafts/${fiscalYear}.`,
    )
  );
}

export const putDraft = command(
  'budget-draft.put',
  (work, { fiscalYear, lines }: Omit<BudgetDraft, 'appliedAs'>): BudgetDraft => {
    requirePeriod(work, lastPeriod(fiscalYear));
    for (const [account, index] of repeats(lines, (line) => line.account)) {
      work.faults.add(
        'INVALID_REQUEST',
        `lines[${index}].account`,
        `${account} is listed twice. Give each account one figure.`,
      );
    }
    const proposed = lines.map(({ account, amount }, index) => {
      checkExists(work, account, `lines[${index}].account`);
      return { account, amount: formatAmount(parseAmount(amount)) };
    });
    work.faults.stop();
    return budgetDrafts.set(work, { fiscalYear, lines: proposed, appliedAs: null }, String(fiscalYear));
  },
);

/** A draft's figures are totals, so applying it after a temporary budget, or a second time, doubles nothing. */
export const applyDraft = command(
  'budget-draft.apply',
  (work, input: { fiscalYear: number } & Static<typeof Applying>): BudgetSet => {
    const { fiscalYear, date = firstDay(firstPeriod(fiscalYear)) } = input;
    const draft = requireDraft(work.db, fiscalYear);
    checkInYear(work, date, fiscalYear);
    const totals = readTotals(work, draft.lines, date);
    const applied =
      setBudgets(work, { date, kind: 'initial', memo: `The draft budget for fiscal year ${fiscalYear}` }, totals) ??
      refuseNoChange();
    budgetDrafts.set(work, { ...draft, appliedAs: applied.id }, String(fiscalYear));
    return applied;
  },
);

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

export const BudgetMove = Fields({
  date: DateText,
  from: UsasAccount,
  to: UsasAccount,
  amount: PositiveAmount,
  memo: Type.Optional(Memo),
});

export const moveBudget = command('budget-move.post', (work, input: Static<typeof BudgetMove>): Posted => {
  const { date, from, to, memo } = input;
  const amount = parseAmount(input.amount);
  checkDate(work, date, 'date', 'budget');
  checkDifferent(work, from, to, 'to');
  checkPostable(work, to, date, 'to');
  if (kindOf(from) !== kindOf(to))
    work.faults.add(
      'INVALID_REQUEST',
      'to',
      `A budget cannot become an estimate, or the reverse. Name another ${kindOf(from)} account.`,
    );
  const budgeted = budgetsOf(work, fiscalYearOf(date))(from);
  if (checkExists(work, from, 'from') && amount > budgeted) {
    work.faults.add(
      'OVER_BUDGET',
      'amount',
      `${from} has a budget of ${displayAmount(budgeted)}, and this asks for ${displayAmount(amount)}. Move no more than it has.`,
    );
  }
  const entry = budgetEntry(date, [credit(from, amount), debit(to, amount)]);
  return postedView(post(work, { type: 'budget-move', date, memo, body: input, entries: [entry] }));
});
