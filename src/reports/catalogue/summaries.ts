import { appropriationOf, cashAccountOf, kindOf, objectOf } from '../../core/account-codes.js';
import { sortedBy } from '../../core/collections.js';
import { applyRate, displayAmount, percent, totalOf } from '../../core/money.js';
import { OBJECT_GROUPS } from '../../core/object-groups.js';
import * as formulas from '../../ledger/balances/figures.js';
import { listUnits } from '../../ledger/district.js';
import {
  oneSided,
  TRANSFER_CODES,
  type TransferKind,
  transferKindOf,
  unrepaid,
} from '../../posting/treasury/between-funds.js';
import { column, type Report } from '../engine.js';
import {
  ACCOUNT_COLUMNS,
  type AccountRow,
  BY_ACCOUNT,
  BY_APPROPRIATION,
  BY_FUND,
  byDimensions,
  figure,
  onlyFor,
  perAccount,
  summary,
} from '../summary.js';
import * as columns from './summary-columns.js';
import { BUDGET_COLUMNS, CASH_COLUMNS, REVENUE_COLUMNS } from './summary-columns.js';

const budgets = perAccount('expenditure');
const appropriations = perAccount('expenditure', BY_APPROPRIATION);
const revenues = perAccount('revenue');

const overdrawn =
  (rows: typeof budgets): typeof budgets =>
  (books, selection) =>
    rows(books, selection).filter((row) => row.figure(formulas.unencumberedBudget) < 0);

const BY_OBJECT_GROUP = [
  ...ACCOUNT_COLUMNS,
  ...OBJECT_GROUPS.map(([key, label, digits]) =>
    figure(key, label, formulas.fytdExpended, (code) => digits.includes(objectOf(code).charAt(0))),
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
  rows: (books, selection) =>
    sortedBy(
      [appropriations, budgets, revenues].flatMap((rows) => rows(books, selection)),
      placeInAllsum,
    ),
  counts: (row) => kindOf(row.account) !== 'appropriation',
  columns: [
    ...ACCOUNT_COLUMNS,
    ...[columns.expendable, columns.fytdExpended, columns.encumbered, columns.unencumbered].map((each) =>
      onlyFor('expenditure', each),
    ),
    ...[columns.estimated, columns.fytdReceived, columns.remaining].map((each) => onlyFor('revenue', each)),
  ],
});

const ofKind =
  (kind: TransferKind) =>
  (code: string): boolean =>
    transferKindOf(code) === kind;
type Lending = AccountRow & { loans: ReturnType<typeof unrepaid> };

const tranadv = summary<Lending>({
  name: 'tranadv',
  title: 'Transfers, advances and what is unrepaid',
  rows(books, selection) {
    const loans = unrepaid(books, selection.period);
    const moved = perAccount(['expenditure', 'revenue'], { ...BY_ACCOUNT, rowOf: cashAccountOf })(
      books,
      selection,
    ).filter((row) => row.codes.some(transferKindOf));
    // An advance that was brought in with the opening balances has no account of its own.
    const lending = perAccount('cash')(books, selection).filter(
      ({ account }) =>
        loans.some((loan) => loan.lender === account || loan.borrower === account) &&
        !moved.some((row) => row.account === account),
    );
    const rows = sortedBy([...moved, ...lending], (row) => row.account);
    return rows.map((row, index) => ({ ...row, loans: rows[index - 1]?.account === row.account ? [] : loans }));
  },
  warnings: (books, { period }) =>
    oneSided(books, period).map(({ kind, paid, received }) => ({
      code: 'ONE_SIDED_TRANSFER',
      message: `${TRANSFER_CODES[kind].words} out are ${displayAmount(paid)} but in are ${displayAmount(received)}. Post the side that is missing.`,
    })),
  columns: [
    ...ACCOUNT_COLUMNS,
    figure('transfersIn', 'Transfers in', formulas.fytdReceived, ofKind('transfer')),
    figure('transfersOut', 'Transfers out', formulas.fytdExpended, ofKind('transfer')),
    figure('advancesIn', 'Advances in', formulas.fytdReceived, ofKind('advance')),
    figure('advancesOut', 'Advances out', formulas.fytdExpended, ofKind('advance')),
    figure('repaymentsIn', 'Repayments in', formulas.fytdReceived, ofKind('repayment')),
    figure('repaymentsOut', 'Repayments out', formulas.fytdExpended, ofKind('repayment')),
    column('lent', 'Still owed to it', 'amount', (row) =>
      totalOf(row.loans.filter((loan) => loan.lender === row.account)),
    ),
    column('borrowed', 'Still owed by it', 'amount', (row) =>
      totalOf(row.loans.filter((loan) => loan.borrower === row.account)),
    ),
  ],
});

const DECLARED: Report<AccountRow>[] = [
  { name: 'finsumm', title: 'Financial summary by cash account', rows: perAccount('cash'), columns: CASH_COLUMNS },
  { name: 'appsum', title: 'Appropriation summary', rows: appropriations, columns: BUDGET_COLUMNS },
  { name: 'budsum', title: 'Budget summary', rows: budgets, columns: BUDGET_COLUMNS },
  { name: 'revsum', title: 'Revenue summary', rows: revenues, columns: REVENUE_COLUMNS },
  { name: 'fndcash', title: 'Cash by fund', rows: perAccount('cash', BY_FUND), columns: CASH_COLUMNS },
  { name: 'fndexp', title: 'Expenditure by fund', rows: perAccount('expenditure', BY_FUND), columns: BUDGET_COLUMNS },
  { name: 'fndrev', title: 'Revenue by fund', rows: perAccount('revenue', BY_FUND), columns: REVENUE_COLUMNS },
  {
    name: 'fndrevex',
    title: 'Revenue against expenditure by fund',
    rows: perAccount(['expenditure', 'revenue'], BY_FUND),
    columns: [
      ...ACCOUNT_COLUMNS,
      columns.estimated,
      columns.fytdReceived,
      columns.expendable,
      columns.fytdExpended,
      figure('excess', 'Received less expended', formulas.excess),
    ],
  },
  {
    name: 'expsum',
    title: 'Expenditure by fund, function and object',
    rows: perAccount(
      'expenditure',
      byDimensions(
        (each) => `${each.fund}-${each.function}-${each.object}`,
        (books, row) => BY_FUND.describe(books, row.slice(0, 3)),
      ),
    ),
    columns: BUDGET_COLUMNS,
  },
  {
    name: 'objsumfnd',
    title: 'FYTD expenditure by fund and object group',
    rows: perAccount('expenditure', BY_FUND),
    columns: BY_OBJECT_GROUP,
  },
  {
    name: 'objsumfnc',
    title: 'FYTD expenditure by function and object group',
    rows: perAccount(
      'expenditure',
      byDimensions(
        (each) => `${each.function?.slice(0, 2)}00`,
        (_, row) => `Function ${row}`,
      ),
    ),
    columns: BY_OBJECT_GROUP,
  },
  {
    name: 'sumexp',
    title: 'Expenditure by operational unit',
    rows: perAccount(
      'expenditure',
      byDimensions(
        (each) => each.opu ?? '',
        ({ db }, opu) => listUnits(db).find((unit) => unit.opu === opu)?.name ?? '',
      ),
    ),
    columns: BUDGET_COLUMNS,
  },
  { name: 'negapp', title: 'Overdrawn appropriations', rows: overdrawn(appropriations), columns: BUDGET_COLUMNS },
  { name: 'negbud', title: 'Overdrawn budgets', rows: overdrawn(budgets), columns: BUDGET_COLUMNS },
  {
    name: 'pctbud',
    title: 'Budgets used past a percentage',
    options: ['percent'],
    defaults: { percent: '90' },
    rows: (books, selection) =>
      budgets(books, selection).filter(
        (row) =>
          row.figure(formulas.used) > applyRate(row.figure(formulas.expendable), percent(selection.percent ?? '0')),
      ),
    columns: BUDGET_COLUMNS,
  },
  {
    name: 'ptdrpt',
    title: 'Project to date, across fiscal years',
    rows: perAccount(['expenditure', 'revenue']),
    columns: [
      ...ACCOUNT_COLUMNS,
      ...[columns.fytdReceived, figure('ptdReceived', 'Received to date', formulas.everReceived)].map((each) =>
        onlyFor('revenue', each),
      ),
      ...[
        columns.fytdExpended,
        figure('ptdExpended', 'Expended to date', formulas.everExpended),
        columns.encumbered,
      ].map((each) => onlyFor('expenditure', each)),
    ],
  },
];

export const SUMMARIES: Report[] = [...DECLARED.map(summary), allsum, tranadv];
