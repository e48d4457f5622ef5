import { appropriationOf, cashAccountOf, kindOf, objectOf } from '../../core/account-codes.js';
import { sortedBy } from '../../core/collections.js';
import { applyRate, percent } from '../../core/money.js';
import { OBJECT_GROUPS } from '../../core/object-groups.js';
import { hasFewCashBalances } from '../../ledger/balances/balances.js';
import * as formulas from '../../ledger/balances/figures.js';
import { listUnits } from '../../ledger/district.js';
import { cashLines, EXPENDED } from '../drill-downs.js';
import { leadingTo, type Report } from '../engine.js';
import {
  ACCOUNT_COLUMNS,
  type AccountRow,
  BY_APPROPRIATION,
  BY_FUND,
  byDimensions,
  EVERY_ACCOUNT,
  figure,
  onlyFor,
  perAccount,
  rowsWhere,
  summary,
} from '../summary.js';
import { projectToDate } from './project-to-date.js';
import * as columns from './summary-columns.js';
import { BUDGET_COLUMNS, CASH_COLUMNS, REVENUE_COLUMNS } from './summary-columns.js';

const budgets = perAccount('expenditure');
const appropriations = perAccount('expenditure', BY_APPROPRIATION);
const cashByFund = perAccount('cash', BY_FUND);
const revenues = perAccount('revenue');

const isOverdrawn = (row: AccountRow): boolean => row.figure(formulas.unencumberedBudget) < 0;

const BY_OBJECT_GROUP = [
  ...ACCOUNT_COLUMNS,
  ...OBJECT_GROUPS.map(([key, label, digits]) =>
    leadingTo(
      { ...EXPENDED, include: [...digits].map((digit) => `object:${digit}*`) },
      figure(key, label, formulas.fytdExpended, (code) => digits.includes(objectOf(code).charAt(0))),
    ),
  ),
  columns.fytdExpended,
];

/** Each cash account's appropriations, each followed by its budgets, and then its revenue. */
function placeInAllsum({ account }: AccountRow): string {
  const kind = kindOf(account);
  return `${cashAccountOf(account)} ${kind === 'revenue' ? `r${account}` : kind === 'appropriation' ? account : appropriationOf(account) + account}`;
}

const allsum = summary<AccountRow>({
  name: 'allsum',
  title: 'Appropriation, budget and revenue summary',
  purpose: "Every account's budget and activity in one list",
  group: 'Summaries',
  rows: (books, selection) =>
    sortedBy(
      [appropriations, budgets, revenues].flatMap((rows) => rows(books, selection)),
      placeInAllsum,
    ),
  drill: EVERY_ACCOUNT,
  counts: (row) => kindOf(row.account) !== 'appropriation',
  columns: [
    ...ACCOUNT_COLUMNS,
    ...[columns.expendable, columns.fytdExpended, columns.encumbered, columns.unencumbered].map((each) =>
      onlyFor('expenditure', each),
    ),
    ...[columns.estimated, columns.fytdReceived, columns.remaining].map((each) => onlyFor('revenue', each)),
  ],
});

const DECLARED: Report<AccountRow>[] = [
  {
    name: 'finsumm',
    title: 'Financial summary by cash account',
    purpose: 'How much money each fund has: cash in, cash out and balance',
    group: 'Summaries',
    archived: 'monthly',
    isQuick: hasFewCashBalances,
    rows: perAccount('cash'),
    columns: CASH_COLUMNS,
  },
  {
    name: 'appsum',
    title: 'Appropriation summary',
    purpose: 'Spending against what the board appropriated',
    group: 'Summaries',
    archived: 'monthly',
    rows: appropriations,
    columns: BUDGET_COLUMNS,
  },
  {
    name: 'budsum',
    title: 'Budget summary',
    purpose: 'Spending against budget, and what is left in each account',
    group: 'Summaries',
    archived: 'monthly',
    rows: budgets,
    columns: BUDGET_COLUMNS,
  },
  {
    name: 'revsum',
    title: 'Revenue summary',
    purpose: 'Income received against the estimate',
    group: 'Summaries',
    archived: 'monthly',
    rows: revenues,
    columns: REVENUE_COLUMNS,
  },
  {
    name: 'fndcash',
    title: 'Cash by fund',
    purpose: "Cash balances, with each fund's cost centers added together",
    group: 'Summaries',
    isQuick: hasFewCashBalances,
    rows: cashByFund,
    drill: { ...cashByFund.drill, through: 'finsumm' },
    columns: CASH_COLUMNS,
  },
  {
    name: 'fndexp',
    title: 'Expenditure by fund',
    purpose: "Each fund's spending against its budget",
    group: 'Summaries',
    rows: perAccount('expenditure', BY_FUND),
    columns: BUDGET_COLUMNS,
  },
  {
    name: 'fndrev',
    title: 'Revenue by fund',
    purpose: "Each fund's income against its estimate",
    group: 'Summaries',
    rows: perAccount('revenue', BY_FUND),
    columns: REVENUE_COLUMNS,
  },
  {
    name: 'fndrevex',
    title: 'Revenue against expenditure by fund',
    purpose: 'Whether each fund is running a surplus or a deficit',
    group: 'Summaries',
    archived: 'yearly',
    rows: perAccount(['expenditure', 'revenue'], BY_FUND),
    columns: [
      ...ACCOUNT_COLUMNS,
      columns.estimated,
      columns.fytdReceived,
      columns.expendable,
      columns.fytdExpended,
      leadingTo(cashLines('year'), figure('excess', 'Received less expended', formulas.excess)),
    ],
  },
  {
    name: 'expsum',
    title: 'Expenditure by fund, function and object',
    purpose: 'Spending by what it was for and what was bought',
    group: 'Summaries',
    rows: perAccount(
      'expenditure',
      byDimensions(
        'fund,function,object',
        (each) => `${each.fund}-${each.function}-${each.object}`,
        (books, row) => BY_FUND.describe(books, row.slice(0, 3)),
      ),
    ),
    columns: BUDGET_COLUMNS,
  },
  {
    name: 'objsumfnd',
    title: 'FYTD expenditure by fund and object group',
    purpose: 'Salaries, benefits, services and supplies in each fund',
    group: 'Summaries',
    rows: perAccount('expenditure', BY_FUND),
    columns: BY_OBJECT_GROUP,
  },
  {
    name: 'objsumfnc',
    title: 'FYTD expenditure by function and object group',
    purpose: 'Salaries, benefits, services and supplies in each function',
    group: 'Summaries',
    rows: perAccount(
      'expenditure',
      byDimensions(
        'function:2',
        (each) => `${each.function?.slice(0, 2)}00`,
        (_, row) => `Function ${row}`,
      ),
    ),
    columns: BY_OBJECT_GROUP,
  },
  {
    name: 'sumexp',
    title: 'Expenditure by operational unit',
    purpose: 'Spending by building or school',
    group: 'Summaries',
    rows: perAccount(
      'expenditure',
      byDimensions(
        'opu',
        (each) => each.opu ?? '',
        ({ db }, opu) => listUnits(db).find((unit) => unit.opu === opu)?.name ?? '',
      ),
    ),
    columns: BUDGET_COLUMNS,
  },
  {
    name: 'negapp',
    title: 'Overdrawn appropriations',
    purpose: 'Appropriations that are negative or overspent',
    group: 'Summaries',
    rows: rowsWhere(appropriations, isOverdrawn),
    columns: BUDGET_COLUMNS,
  },
  {
    name: 'negbud',
    title: 'Overdrawn budgets',
    purpose: 'Accounts that are negative or over budget',
    group: 'Summaries',
    rows: rowsWhere(budgets, isOverdrawn),
    columns: BUDGET_COLUMNS,
  },
  {
    name: 'pctbud',
    title: 'Budgets used past a percentage',
    purpose: 'Accounts that are nearly spent',
    group: 'Summaries',
    options: ['percent'],
    defaults: { percent: '90' },
    rows: rowsWhere(
      budgets,
      (row, selection) =>
        row.figure(formulas.used) > applyRate(row.figure(formulas.expendable), percent(selection.percent ?? '0')),
    ),
    columns: BUDGET_COLUMNS,
  },
];

export const SUMMARIES: Report[] = [...DECLARED.map(summary), projectToDate, allsum].map((each) => ({
  ...each,
  narrows: true,
}));
