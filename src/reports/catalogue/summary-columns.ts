import * as formulas from '../../ledger/balances/figures.js';
import { ACCOUNT_COLUMNS, figure, share } from '../summary.js';

export const initialCash = figure('initialCash', 'Initial cash', formulas.initialCash);
export const mtdReceived = figure('mtdReceived', 'MTD received', formulas.mtdReceived);
export const fytdReceived = figure('fytdReceived', 'FYTD received', formulas.fytdReceived);
export const mtdExpended = figure('mtdExpended', 'MTD expended', formulas.mtdExpended);
export const fytdExpended = figure('fytdExpended', 'FYTD expended', formulas.fytdExpended);
export const encumbered = figure('encumbered', 'Encumbered', formulas.encumbered);
export const appropriated = figure('appropriated', 'Appropriated', formulas.appropriated);
export const carryover = figure('carryover', 'Carry-over', formulas.carryover);
export const expendable = figure('expendable', 'Expendable', formulas.expendable);
export const unencumbered = figure('unencumbered', 'Unencumbered', formulas.unencumberedBudget);
export const estimated = figure('estimated', 'Estimated', formulas.estimated);
export const remaining = figure('remaining', 'Remaining', formulas.remaining);

export const CASH_COLUMNS = [
  ...ACCOUNT_COLUMNS,
  initialCash,
  mtdReceived,
  fytdReceived,
  mtdExpended,
  fytdExpended,
  figure('fundBalance', 'Fund balance', formulas.fundBalance),
  encumbered,
  figure('unencumbered', 'Unencumbered', formulas.unencumberedCash),
];

export const BUDGET_COLUMNS = [
  ...ACCOUNT_COLUMNS,
  appropriated,
  carryover,
  expendable,
  mtdExpended,
  fytdExpended,
  encumbered,
  unencumbered,
  share('percentUsed', 'Percent used', formulas.used, formulas.expendable),
];

export const REVENUE_COLUMNS = [
  ...ACCOUNT_COLUMNS,
  estimated,
  mtdReceived,
  fytdReceived,
  remaining,
  share('percentReceived', 'Percent received', formulas.fytdReceived, formulas.estimated),
];
