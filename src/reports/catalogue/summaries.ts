import * as formulas from '../../ledger/figures.js';
import type { Report } from '../engine.js';
import { ACCOUNT_COLUMNS, type AccountRow, figure, perAccount, perAppropriation, share } from '../summary.js';

const mtdReceived = figure('mtdReceived', 'MTD received', formulas.mtdReceived);
const fytdReceived = figure('fytdReceived', 'FYTD received', formulas.fytdReceived);
const mtdExpended = figure('mtdExpended', 'MTD expended', formulas.mtdExpended);
const fytdExpended = figure('fytdExpended', 'FYTD expended', formulas.fytdExpended);
const encumbered = figure('encumbered', 'Encumbered', formulas.encumbered);

const CASH_COLUMNS = [
  ...ACCOUNT_COLUMNS,
  figure('initialCash', 'Initial cash', formulas.initialCash),
  mtdReceived,
  fytdReceived,
  mtdExpended,
  fytdExpended,
  figure('fundBalance', 'Fund balance', formulas.fundBalance),
  encumbered,
  figure('unencumbered', 'Unencumbered', formulas.unencumberedCash),
];

const BUDGET_COLUMNS = [
  ...ACCOUNT_COLUMNS,
  figure('appropriated', 'Appropriated', formulas.appropriated),
  figure('carryover', 'Carry-over', formulas.carryover),
  figure('expendable', 'Expendable', formulas.expendable),
  mtdExpended,
  fytdExpended,
  encumbered,
  figure('unencumbered', 'Unencumbered', formulas.unencumberedBudget),
  share('percentUsed', 'Percent used', formulas.used, formulas.expendable),
];

const REVENUE_COLUMNS = [
  ...ACCOUNT_COLUMNS,
  figure('estimated', 'Estimated', formulas.estimated),
  mtdReceived,
  fytdReceived,
  figure('remaining', 'Remaining', formulas.remaining),
  share('percentReceived', 'Percent received', formulas.fytdReceived, formulas.estimated),
];

export const SUMMARIES: Report<AccountRow>[] = [
  { name: 'finsumm', title: 'Financial summary by cash account', rows: perAccount('cash'), columns: CASH_COLUMNS },
  { name: 'appsum', title: 'Appropriation summary', rows: perAppropriation, columns: BUDGET_COLUMNS },
  { name: 'budsum', title: 'Budget summary', rows: perAccount('expenditure'), columns: BUDGET_COLUMNS },
  { name: 'revsum', title: 'Revenue summary', rows: perAccount('revenue'), columns: REVENUE_COLUMNS },
];
