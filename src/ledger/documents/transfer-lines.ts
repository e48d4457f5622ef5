// The lines of a transfer between funds, kept apart from its storage so that posting rules can use them.
import type { openTransfers } from '../../../db/schema/index.js';
import { credit, debit, type Line, reversed, summed } from '../../core/entries.js';
import type { Cents } from '../../core/money.js';

export type Transfer = Omit<
  typeof openTransfers.$inferInsert,
  'id' | 'documentId' | 'date' | 'settledBy' | 'settledOn'
>;

function sides(amount: Cents, own: string, clearing: string | null | undefined): Line[] {
  return clearing ? [credit(own, amount), debit(clearing, amount)] : [credit(own, amount)];
}

/** The Due To/From lines that stand for a transfer while it is open. */
export const dueLines = (transfer: Transfer): Line[] =>
  sides(transfer.amount, transfer.dueAccount, transfer.clearingDueAccount);

/** The lines of a transfer that is made in cash. */
export const bankLines = (transfer: Transfer): Line[] =>
  sides(transfer.amount, transfer.bankAccount, transfer.clearingBankAccount);

/** Settling turns each transfer's Due To/From into cash, in the accounts that it stored. */
export function settlementLines(transfers: readonly Transfer[]): Line[] {
  return summed(transfers.flatMap((transfer) => [...reversed(dueLines(transfer)), ...bankLines(transfer)]));
}
