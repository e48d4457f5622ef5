import type { CalendarDate } from '../core/dates.js';
import { type Entry, type Line, offsetTo, summed } from '../core/entries.js';
import { GL } from '../core/gl-codes.js';

/** Debit each account with what is newly committed, against fund balance. A release is below zero. */
export function encumbranceEntry(date: CalendarDate, changes: readonly Line[]): Entry {
  return { date, book: 'encumbrance', lines: offsetTo(GL.fundBalance, summed(changes)) };
}
