// The commands that an import is made of. They are the API's own, so a file is held to the same rules as a request.
import { createAccounts } from '../../ledger/chart/accounts.js';
import { putUnit } from '../../ledger/district.js';
import { setBudgetTotals } from '../../posting/budgets/budget-totals.js';
import { postDisbursement } from '../../posting/payables/disbursements.js';
import { postPayrollRun } from '../../posting/payroll/runs/runs.js';
import { placeOrder } from '../../posting/purchasing/orders.js';
import { createVendor } from '../../posting/purchasing/vendors.js';
import { postVoidedCheck, postVoidedReceipt, voidEarlier } from '../../posting/registers/void-steps.js';
import { postOpeningBalances } from '../../posting/treasury/opening-balances.js';
import { postReceipt } from '../../posting/treasury/receipts.js';
import { moveIn } from '../emis/move-in/move-in.js';

export const STEPS = {
  moveIn,
  createAccounts,
  putUnit,
  postOpeningBalances,
  setBudgetTotals,
  postReceipt,
  postDisbursement,
  postVoidedReceipt,
  postVoidedCheck,
  voidEarlier,
  createVendor,
  placeOrder,
  postPayrollRun,
};

export type StepName = keyof typeof STEPS;
export type StepInput<Name extends StepName> = Parameters<(typeof STEPS)[Name]['run']>[1];
