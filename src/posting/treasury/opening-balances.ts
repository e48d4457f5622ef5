import { type Static, Type } from 'typebox';
import { balanceSheetAccount, cashAccountOf } from '../../core/account-codes.js';
import type { CalendarDate } from '../../core/dates.js';
import { firstDay } from '../../core/dates.js';
import { debit, type Entry, type Line, offsetTo, summed } from '../../core/entries.js';
import { GL } from '../../core/gl-codes.js';
import { LIMITS } from '../../core/limits.js';
import { displayAmount, negate, parseAmount } from '../../core/money.js';
import { Amount, CashAccount, Fields, GlCodeText, List } from '../../core/wire.js';
import { checkGlCode, checkPostable } from '../../ledger/account-checks.js';
import { keptCashTotals, through } from '../../ledger/balances.js';
import { post } from '../../ledger/journal.js';
import { checkNothingClosed, openingDate, periodRange } from '../../ledger/posting-dates.js';
import { type Posted, postedView } from '../../ledger/views.js';
import { command, type Work } from '../../ledger/work.js';

export const OpeningBalances = Fields({
  lines: List(
    Fields({ account: CashAccount, amount: Amount, bank: Type.Optional(GlCodeText) }),
    LIMITS.linesInDocument,
  ),
});
export type OpeningBalances = Static<typeof OpeningBalances>;

/** Debit each bank, credit fund balance. */
export function openingEntry(date: CalendarDate, inBanks: readonly Line[]): Entry {
  return { date, book: 'cash', lines: offsetTo(GL.fundBalance, summed(inBanks)) };
}

function warnOfSecondBalances(work: Work, inBanks: readonly Line[]): void {
  const opened = keptCashTotals(work.db, ['equity'], 'cash', through(periodRange(work).first));
  for (const cashAccount of new Set(inBanks.map((line) => cashAccountOf(line.account)))) {
    const earlier = opened.get(cashAccount);
    if (!earlier) continue;
    work.warn(
      'SECOND_OPENING_BALANCE',
      `${cashAccount} already opened with ${displayAmount(negate(earlier))}, and this adds to it. To take an amount back, post it again as a negative.`,
    );
  }
}

export const postOpeningBalances = command('opening-balances.post', (work, input: OpeningBalances): Posted => {
  checkNothingClosed(work, '');
  const date = openingDate(work.district);
  const inBanks = input.lines.map(({ account, amount, bank = GL.bank }, index) => {
    // An account that starts with the books may have an opening balance.
    checkPostable(work, account, firstDay(periodRange(work).first), `lines[${index}].account`);
    checkGlCode(work, bank, 'bank', `lines[${index}].bank`);
    return debit(balanceSheetAccount(account, bank), parseAmount(amount));
  });
  warnOfSecondBalances(work, inBanks);
  return postedView(
    post(work, { type: 'opening-balance', date, body: input, broughtIn: true, entries: [openingEntry(date, inBanks)] }),
  );
});
