// What every format of statement is read into.

import type { CalendarDate } from '../../../core/dates.js';
import type { Reason, Warning } from '../../../core/errors.js';
import { LIMITS } from '../../../core/limits.js';
import type { Cents } from '../../../core/money.js';
import { checkNamedIn, saysCheck } from './wording.js';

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
  obstacle?: Reason;
  leftOut?: LeftOut[];
  warnings?: Warning[];
}

export const LEFT_OUT_REASONS = ['pending', 'failed', 'balance', 'total', 'zero', 'not-a-transaction'] as const;

export interface LeftOut {
  /** Such as "row 7". */
  place: string;
  reason: (typeof LEFT_OUT_REASONS)[number];
}

export const COLUMN_USES = [
  'date',
  'amount',
  'money-out',
  'money-in',
  'direction',
  'type',
  'bai-code',
  'status',
  'currency',
  'check-number',
  'description',
  'balance',
  'account',
  'unused',
] as const;
export type ColumnUse = (typeof COLUMN_USES)[number];

export interface StatementFile {
  format: 'ofx' | 'bai2' | 'table';
  parts: AccountPart[];
  warnings: Warning[];
  columns?: { heading: string; use: ColumnUse }[];
  /** What belongs to no one account. */
  leftOut?: LeftOut[];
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

/** A check that has no number is known by its description, so that is made to say so. */
export function asCheck(line: StatementLine): StatementLine {
  const { amount, description } = line;
  if (amount >= 0 || line.checkNumber) return line;
  if (saysCheck(description)) return { ...line, checkNumber: checkNumberOf(checkNamedIn(description)) };
  return { ...line, description: tidy(description ? `Check: ${description}` : 'Check') };
}

/** A piece of the file, for a message. */
export const quoted = (text = ''): string => `"${tidy(text, 40)}"`;

export function currencyObstacle(currency: string | undefined, what = 'The account'): Reason | undefined {
  if (!currency || currency.toUpperCase() === 'USD') return undefined;
  return {
    cause: `${what} is in the currency ${quoted(currency)}, and the books are in US dollars.`,
    remedy: "Send a dollar account's statement.",
  };
}
