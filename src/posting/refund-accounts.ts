import type { Line } from '../core/entries.js';
import { deriveAccount } from '../ledger/chart/account-rules.js';
import type { Work } from '../ledger/write/work.js';
import { refundAccountOf } from './reversal-rule.js';

/** Adds to the chart each account for prior-year refunds that the lines need. */
export function deriveRefundAccounts(work: Work, lines: readonly Line[]): void {
  for (const { account } of lines) {
    if (account === refundAccountOf(account)) deriveAccount(work, account, 'Refund of prior-year expenditure');
  }
}
