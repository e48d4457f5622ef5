// Bringing lines that cross cash accounts into balance within each.
import { balanceSheetAccount } from '../core/account-codes.js';
import { type Line, netByCashAccount, offsetTo } from '../core/entries.js';
import { GL } from '../core/gl-codes.js';
import { dueLines, type Transfer } from '../ledger/documents/transfer-lines.js';

export type Funding = 'due-to-from' | 'cash';

/** A cash account whose debits exceed its credits owes the others: through Due To/From, or at once in cash. */
export function balanceAcrossFunds(lines: readonly Line[], funding: Funding): { lines: Line[]; opens: Transfer[] } {
  if (funding === 'cash') return { lines: offsetTo(GL.bank, lines), opens: [] };
  const opens = [...netByCashAccount(lines)]
    .filter(([, amount]) => amount !== 0)
    .map(
      ([cashAccount, amount]): Transfer => ({
        source: 'entry',
        amount,
        dueAccount: balanceSheetAccount(cashAccount, amount > 0 ? GL.dueTo : GL.dueFrom),
        bankAccount: balanceSheetAccount(cashAccount, GL.bank),
      }),
    );
  return { lines: [...lines, ...opens.flatMap(dueLines)], opens };
}
