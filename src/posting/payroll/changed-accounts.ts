// Following account changes. A payroll service goes on sending the codes that it knows, and its people are paid.
import { cashAccountOf, kindOf } from '../../core/account-codes.js';
import { getOrAdd, present } from '../../core/collections.js';
import { type CalendarDate, fiscalYearOf } from '../../core/dates.js';
import type { Entry, Line } from '../../core/entries.js';
import type { Books } from '../../ledger/books.js';
import { deriveAccount } from '../../ledger/chart/account-rules.js';
import type { Work } from '../../ledger/write/work.js';

/** Gives the code that takes an account's postings. */
export type Follow = (code: string) => string;

export function codesOn(books: Books, date: CalendarDate): Follow {
  const recoding = books.recoding(fiscalYearOf(date));
  return (code) => recoding.shown(code);
}

/** Warns once of each changed account. */
export function followAndWarn(work: Work, date: CalendarDate): Follow {
  const [follow, seen] = [codesOn(work, date), new Map<string, string>()];
  return (code) =>
    getOrAdd(seen, code, () => {
      const now = follow(code);
      if (now !== code) {
        work.warn('ACCOUNT_CHANGED', {
          cause: `Account ${code} has been changed to ${now} for fiscal year ${fiscalYearOf(date)}, so this is posted there.`,
          remedy: 'Put the new code in the payroll service, the mapping or the set-up.',
          figures: { account: code, newAccount: now },
        });
      }
      return now;
    });
}

/**
 * For correcting what was posted: a line goes with its cash account if that has moved. One on a merged account stays
 * there, since a merge can be withdrawn, and the correction must then still meet what it corrects.
 */
export function withMovedFunds<Each extends Line>(lines: readonly Each[], follow: Follow): Each[] {
  return lines.map((line) => {
    const cashAccount = cashAccountOf(line.account);
    return follow(cashAccount) === cashAccount ? line : { ...line, account: follow(line.account) };
  });
}

/** July's payroll accrues to June, when a fund that moves with the new year still had its old code. */
export function underCodesOfItsYear(work: Work, entry: Entry): Entry {
  const year = fiscalYearOf(entry.date);
  const [then, next] = [work.recoding(year), work.recoding(year + 1)];
  const lines = entry.lines.map((line) => {
    if (!then.isYetToCome(line.account)) return line;
    const earlier = next.sources(line.account).find((code) => !then.isYetToCome(code));
    const account = then.shown(present(earlier, `The earlier code of ${line.account}`));
    if (kindOf(account) === 'expenditure') deriveAccount(work, account, work.chart.describe(line.account));
    return { ...line, account };
  });
  return { ...entry, lines };
}
