// The lines that most treasury documents share: an account and an amount.

import { Type } from 'typebox';
import type { CalendarDate } from '../core/dates.js';
import { debit, type Line } from '../core/entries.js';
import { LIMITS } from '../core/limits.js';
import { parseAmount } from '../core/money.js';
import { Amount, Fields, List, Name, UsasAccount } from '../core/wire.js';
import { validatePostable } from '../ledger/chart/account-rules.js';
import type { Work } from '../ledger/write/work.js';

export const UsasLine = Fields({ account: UsasAccount, amount: Amount, description: Type.Optional(Name) });
export const UsasLines = List(UsasLine, LIMITS.linesInDocument);

/** Checks each line's account, and gives the lines with their amounts as debits. */
export function readLines(
  work: Work,
  lines: readonly { account: string; amount: string }[],
  date: CalendarDate,
): Line[] {
  return lines.map(({ account, amount }, index) => {
    validatePostable(work, account, date, `lines[${index}].account`);
    return debit(account, parseAmount(amount));
  });
}
