import { type Static, Type } from 'typebox';
import { cashAccountOf } from '../../core/account-codes.js';
import { parseDocumentId } from '../../core/documents.js';
import { LIMITS } from '../../core/limits.js';
import { CashAccount, DateText, Fields, Identifier, List } from '../../core/wire.js';
import { checkExists } from '../../ledger/account-checks.js';
import { unsettled } from '../../ledger/open-transfers.js';
import { checkDate } from '../../ledger/posting-dates.js';
import { command } from '../../ledger/work.js';
import { type Settled, settle } from '../settlement.js';
import { linkDocument } from './records.js';
import { findRun, noSuchRun } from './run-store.js';

export const PayrollSettlement = Fields({
  date: DateText,
  accounts: Type.Optional(List(CashAccount, LIMITS.namesInFilter)),
  runs: Type.Optional(List(Identifier, LIMITS.namesInFilter)),
});
export type PayrollSettlement = Static<typeof PayrollSettlement>;

export const postPayrollSettlement = command('payroll-settlement.post', (work, input: PayrollSettlement): Settled => {
  const { date, accounts } = input;
  checkDate(work, date, 'date');
  for (const [index, account] of accounts?.entries() ?? []) checkExists(work, account, `accounts[${index}]`);
  const runs = input.runs?.map((reference, index) => {
    const run = findRun(work.db, reference);
    if (!run) work.faults.add('NOT_FOUND', `runs[${index}]`, noSuchRun(reference));
    return run?.id;
  });

  const open = unsettled(work.db, 'payroll', date)
    .filter((transfer) => accounts?.includes(cashAccountOf(transfer.dueAccount)) ?? true)
    .filter((transfer) => runs?.includes(transfer.runId ?? transfer.documentId) ?? true);
  const words = accounts || runs ? 'payroll transfer of those named' : 'payroll transfer';
  const settled = settle(work, { type: 'payroll-settlement', date, body: input }, open, words);
  linkDocument(work.db, { id: parseDocumentId(settled.id), date });
  return settled;
});
