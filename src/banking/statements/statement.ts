// What every format of statement is read into.
import type { CalendarDate } from '../../core/dates.js';
import type { Warning } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import type { Cents } from '../../core/money.js';

export interface StatementLine {
  date: CalendarDate;
  /** Money out is below zero. */
  amount: Cents;
  checkNumber?: string;
  description: string;
  /** The bank's own id for it. */
  reference?: string;
}

/** A file may have several parts for one account, such as one for each day. */
export interface AccountPart {
  /** Empty where the file does not say. */
  account: string;
  lines: StatementLine[];
  /** Why it cannot be imported. That matters only if its account is the one chosen. */
  obstacle?: string;
}

export interface StatementFile {
  format: 'ofx' | 'bai2' | 'table';
  parts: AccountPart[];
  warnings: Warning[];
}

/** A damaged file can be wrong on every line, and has one remedy. */
export const MOST_FAULTS = 100;
export const FETCH_AGAIN = 'Download the statement from the bank again.';

export const withoutLeadingZeros = (number: string): string => number.replace(/^0+(?=.)/, '');

/** Banks write zeros for "no check". */
export function checkNumberOf(written = ''): string | undefined {
  const number = withoutLeadingZeros(written.trim());
  return /[1-9]/.test(number) && number.length <= LIMITS.identifier ? number : undefined;
}

export function tidy(text: string, most: number = LIMITS.name): string {
  const cut = text.slice(0, most).replace(/\p{Cs}/gu, '');
  return cut.replace(/[\p{Cc}\s]+/gu, ' ').trim();
}

/** A piece of the file, for a message. */
export const quoted = (text = ''): string => `"${tidy(text, 40)}"`;

export function currencyObstacle(currency: string | undefined): string | undefined {
  if (!currency || currency.toUpperCase() === 'USD') return undefined;
  return `The account is kept in ${quoted(currency)}, and the books in US dollars. Send a dollar account's statement.`;
}
