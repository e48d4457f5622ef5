// Bringing lines that cross cash accounts into balance within each.

import { balanceSheetAccount } from '../core/account-codes.js';
import { type Line, netByCashAccount, offsetTo } from '../core/entries.js';
import { GL } from '../core/gl-codes.js';
import { displayAmount } from '../core/money.js';
import { OneOf } from '../core/wire.js';
import { dueLines, type Transfer } from '../ledger/transfer-lines.js';
import type { Work } from '../ledger/work.js';

export const Funding = OneOf(['due-to-from', 'cash']);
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

/** Lines that cross cash accounts must say how the money moves between them. */
export function checkInterfund(work: Work, lines: readonly Line[], funding: Funding | undefined, path: string): void {
  const apart = [...netByCashAccount(lines)].filter(([, amount]) => amount !== 0);
  if (apart.length === 0 || funding) return;
  const figures = apart.map(([cashAccount, amount]) => `${cashAccount} by ${displayAmount(amount)}`).join(', ');
  const message = `This does not balance within its cash accounts: ${figures}. Set "interfund" to "due-to-from" or "cash" to say how the money moves.`;
  work.faults.add('FUND_UNBALANCED', path, message);
}
