// What the county auditor and the board are given at the start of a fiscal year, and as it is amended.

import { cashAccountOf, dimensionsOf } from '../../core/account-codes.js';
import { groupBy } from '../../core/collections.js';
import { fiscalYearOf, isJune, lastPeriod, type Period } from '../../core/dates.js';
import { type Cents, subtract, sum, ZERO } from '../../core/money.js';
import * as formulas from '../../ledger/balances/figures.js';
import type { Books } from '../../ledger/books.js';
import { appropriated, carryover, expendable } from '../../reports/catalogue/summary-columns.js';
import { figuresFor } from '../../reports/draft-figures.js';
import { type Column, column, type Report } from '../../reports/engine.js';
import type { Selection } from '../../reports/selection.js';
import {
  ACCOUNT_COLUMNS,
  type AccountRow,
  BY_APPROPRIATION,
  figure,
  perAccount,
  summary,
} from '../../reports/summary.js';
import { advancesCarriedIn, availableOnJuly1, totalResources } from './resources.js';

type Resources = AccountRow & { advances: Cents; taxes: Cents };

/** Each cash account's resources for the fiscal year of `period`, with its estimates as they then stood. */
function resources(books: Books, selection: Selection, period: Period): Resources[] {
  const advances = advancesCarriedIn(books, fiscalYearOf(period));
  const estimates = [...figuresFor(books, 'detail', { ...selection, period }).all(formulas.estimated)];
  const taxes = groupBy(
    estimates.filter(([code]) => dimensionsOf(code).receipt?.startsWith('11')),
    ([code]) => cashAccountOf(code),
  );
  return perAccount('cash')(books, { ...selection, period }).map((row) => ({
    ...row,
    advances: advances.get(row.account) ?? ZERO,
    taxes: sum((taxes.get(row.account) ?? []).map(([, amount]) => amount)),
  }));
}

const available = (row: Resources): Cents => availableOnJuly1(row.figure, row.advances);
const total = (row: Resources): Cents => totalResources(row.figure, row.advances);
const availableColumn: Column<Resources> = column('available', 'Available July 1', 'amount', available);
const totalColumn: Column<Resources> = column('total', 'Total resources', 'amount', total);

/** June's certificate is for the year that is about to begin. */
const certifiedPeriod = ({ period }: Selection): Period =>
  isJune(period) && period < '9999' ? lastPeriod(fiscalYearOf(period) + 1) : period;

const certbal = summary<Resources>({
  name: 'certbal',
  title: 'Certificate of the total amount available',
  purpose: 'Year-end balances and estimates, for the county auditor',
  group: 'County and board',
  archived: 'yearly',
  options: ['draft'],
  rows: (books, selection) => resources(books, selection, certifiedPeriod(selection)),
  columns: {
    for(selection) {
      const year = fiscalYearOf(certifiedPeriod(selection));
      return [
        ...ACCOUNT_COLUMNS,
        figure('balance', `Balance June 30, ${year - 1}`, formulas.initialCash),
        figure('encumbered', 'Encumbered', formulas.carryover),
        column('advances', 'Unrepaid advances', 'amount', (row) => row.advances),
        availableColumn,
        figure('estimated', `Estimated FY${year}`, formulas.estimated),
        totalColumn,
      ];
    },
  },
});

const amdcert = summary<Resources>({
  name: 'amdcert',
  title: 'Amended certificate of estimated resources',
  purpose: 'Resources against appropriations, for the county budget commission',
  group: 'County and board',
  options: ['draft'],
  rows: (books, selection) => resources(books, selection, selection.period),
  columns: [
    ...ACCOUNT_COLUMNS,
    availableColumn,
    column('taxes', 'Taxes', 'amount', (row) => row.taxes),
    column('otherSources', 'Other sources', 'amount', (row) => subtract(row.figure(formulas.estimated), row.taxes)),
    totalColumn,
    appropriated,
    column('unappropriated', 'Unappropriated', 'amount', (row) =>
      subtract(total(row), row.figure(formulas.appropriated)),
    ),
  ],
});

const appres = summary<AccountRow>({
  name: 'appres',
  title: 'Appropriation resolution',
  purpose: 'The figures for the board to adopt',
  group: 'County and board',
  options: ['draft'],
  defaults: { groupBy: 'fund' },
  rows: (books, selection) =>
    perAccount('expenditure', BY_APPROPRIATION)(books, selection).filter(
      (row) => row.figure(formulas.appropriated) || row.figure(formulas.carryover),
    ),
  columns: [...ACCOUNT_COLUMNS, appropriated, carryover, expendable],
});

export const CERTIFICATES: Report[] = [certbal, amdcert, appres];
