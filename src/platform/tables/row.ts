// One data row. Each method reads a cell; where it cannot, it notes the fault and gives nothing.

import { type AccountKind, DIMENSIONS, type Dimension, kindOf, LAYOUT, WIDTHS } from '../../core/account-codes.js';
import { remembering } from '../../core/collections.js';
import type { CalendarDate, Period } from '../../core/dates.js';
import { about, explained, type Fault, inFile, type Reason } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { formatAmount } from '../../core/money.js';
import { readAccount, readAnyAccount, readDimension } from '../../core/written-accounts.js';
import { bothWays, readDate, readMonth } from '../../core/written-dates.js';
import { exactCents, type NumberStyle, type Reading, readNumber, withoutNoise } from '../../core/written-numbers.js';
import type { ColumnKey } from './columns.js';
import type { GridCell } from './grid.js';

/** What a row needs to know of its table. */
export interface RowContext<Key extends string> {
  faults: Fault[];
  from1904?: boolean;
  placeOf(key: ColumnKey<Key>): number | undefined;
  headingOf(key: ColumnKey<Key>): string;
  headingAt(place: number): string;
  /** Why the column seems to put the day before the month, if it does. */
  dayFirstSign(key: Key): string | undefined;
  markOf(key: ColumnKey<Key>): NumberStyle['mark'];
  readDate(text: string): Reading;
  readAccount(text: string): Reading;
}

/** A table has few dates and accounts among its many rows, so it reads each once. */
export const newReaders = (): Pick<RowContext<string>, 'readDate' | 'readAccount'> => ({
  readDate: remembering(readDate),
  readAccount: remembering(readAccount),
});

const SPREADSHEET_ERROR = /^(#(REF!|N\/A|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|#+)|a formula with no saved value)$/;

const DAYS_TO_1904 = 1462;

/** Anything but plain characters with single spaces between them. */
const UNTIDY = /[^ -~]|^[ =']| $| {2}/;

/** Trimmed and on one line, without the wrappers that keep a spreadsheet from reading text as a number or a formula. */
export function textOf(cell: GridCell | undefined): string {
  if (typeof cell === 'number') return Number.isFinite(cell) ? withoutNoise(cell) : '#NUM!';
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? '#NUM!' : cell.toISOString().slice(0, 10);
  if (cell === undefined || !UNTIDY.test(cell)) return cell ?? '';
  const tidy = cell
    .normalize('NFC')
    .replace(/[\u200b\ufeff]|\p{Surrogate}/gu, '')
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .trim();
  return tidy.replace(/^="(.*)"$/, '$1').replace(/^'(?=[=+\-@\d])/, '');
}

export class Row<Key extends string> {
  /** Whether every cell read so far could be. */
  ok = true;

  constructor(
    /** As a spreadsheet numbers it. */
    readonly number: number,
    private readonly cells: readonly GridCell[],
    private readonly table: RowContext<Key>,
    /** The nearest caption above it, such as "Pending Transactions". */
    readonly caption = '',
  ) {}

  /** The cell in a column that is known only by its place, counted from 0. */
  writtenAt(place: number): string {
    return textOf(this.cells[place]);
  }

  /** The cell as it is written, or nothing if the file has no such column. */
  written(key: ColumnKey<Key>): string {
    return textOf(this.cellOf(key));
  }

  has(key: ColumnKey<Key>): boolean {
    return this.written(key) !== '';
  }

  fault(key: ColumnKey<Key>, problem: Reason): undefined {
    return this.faultIn(`row ${this.number}, ${this.table.headingOf(key)}`, this.written(key), problem);
  }

  /** With no place, the fault is in the row's caption. */
  faultAt(place: number | undefined, problem: Reason): undefined {
    return place === undefined
      ? this.faultIn(`row ${this.number}`, this.caption, problem)
      : this.faultIn(`row ${this.number}, ${this.table.headingAt(place)}`, this.writtenAt(place), problem);
  }

  text(key: ColumnKey<Key>, most: number = LIMITS.name): string | undefined {
    const text = this.written(key);
    if (text === '') return this.fault(key, { cause: 'is empty.', remedy: 'Fill it in.' });
    if (SPREADSHEET_ERROR.test(text))
      return this.fault(key, {
        cause: "is a spreadsheet's error, not a value.",
        remedy: 'Put the cell right and save the file again.',
      });
    return text.length > most
      ? this.fault(key, { cause: `has ${text.length} characters.`, remedy: `Shorten it to ${most}.` })
      : text;
  }

  optionalText(key: Key, most?: number): string | undefined {
    return this.has(key) ? this.text(key, most) : undefined;
  }

  /** A check, order or vendor number, which a spreadsheet may have taken for a figure. */
  identifier(key: Key): string | undefined {
    const text = this.text(key, LIMITS.identifier)?.normalize('NFKC').slice(0, LIMITS.identifier).trim();
    const [, first, decimals = '', exponent] = /^(\d)\.(\d+)E\+(\d+)$/i.exec(text ?? '') ?? [];
    if (first && decimals.length === Number(exponent)) return first + decimals;
    if (first || this.cellOf(key) instanceof Date || /^\.\.?$/.test(text ?? '')) {
      return this.fault(key, {
        cause: 'was changed by a spreadsheet, or is no number.',
        remedy: 'Format the column as text and type it again.',
      });
    }
    const whole = text?.replace(/(?<=^[\d, ]+)\.00?$/, '');
    return whole && /^[1-9]\d{0,2}([, ]\d{3})+$/.test(whole) ? whole.replace(/\D/g, '') : whole;
  }

  optionalIdentifier(key: Key): string | undefined {
    return this.has(key) ? this.identifier(key) : undefined;
  }

  date(key: Key): CalendarDate | undefined {
    const sign = this.table.dayFirstSign(key);
    if (sign && bothWays(this.written(key)))
      return this.fault(key, {
        cause: `has the day before the month, ${sign}.`,
        remedy: 'Write the month first, as in 9/22/2025, or write 2025-09-22.',
      });
    const cell = this.cellOf(key);
    const isSerial = typeof cell === 'number' && cell < 100_000;
    const serial = isSerial ? String(Math.floor(cell) + (this.table.from1904 ? DAYS_TO_1904 : 0)) : undefined;
    return this.read(key, (text) => this.table.readDate(serial ?? text));
  }

  /** A month, or any day in it. */
  month(key: Key): Period | undefined {
    const written = this.written(key);
    const month = readMonth(written);
    if (month) return month;
    if ('value' in readDate(written)) return this.date(key)?.slice(0, 7);
    return this.fault(key, { cause: 'is not a month of a year.', remedy: 'Write one such as 2025-09 or 9/2025.' });
  }

  /** A plain decimal of any length. */
  decimal(key: Key, credit?: NumberStyle['credit']): string | undefined {
    const typed = typeof this.cellOf(key) === 'number';
    const value = this.read(key, (text) =>
      typed ? { value: text } : readNumber(text, { mark: this.table.markOf(key), credit }),
    );
    return value !== undefined && value.length > 15 ? withoutNoise(value) : value;
  }

  /** As on the wire, with two decimals. */
  amount(key: Key, credit?: NumberStyle['credit']): string | undefined {
    const [, mark] =
      (typeof this.cellOf(key) === 'string' && /^\D*[1-9]\d{0,2}([.,])\d\d0\D*$/.exec(this.written(key))) || [];
    if (mark && mark === this.table.markOf(key))
      return this.fault(key, { cause: 'could be thousands or decimals.', remedy: 'Write it with two decimals.' });
    const value = this.decimal(key, credit);
    if (value === undefined) return undefined;
    const amount = exactCents(value);
    if (amount !== undefined) return formatAmount(amount);
    return this.fault(
      key,
      /\.\d\d0*[1-9]/.test(value)
        ? { cause: 'has a part of a cent, and is never rounded.', remedy: 'Give it two decimals.' }
        : { cause: 'is too large.', remedy: 'An amount is below 100 billion.' },
    );
  }

  account(...kinds: AccountKind[]): string | undefined {
    const whole = this.has('account') || this.table.placeOf('fund') === undefined;
    if (whole && this.cellOf('account') instanceof Date) {
      return this.fault('account', {
        cause: 'is an account code that a spreadsheet has turned into a date.',
        remedy: 'Format the column as text and type it again.',
      });
    }
    const reader = kinds.includes('balance-sheet') ? readAnyAccount : this.table.readAccount;
    const code = whole ? this.read('account', reader) : this.accountByDimensions();
    if (code === undefined || kinds.includes(kindOf(code))) return code;
    return this.fault(whole ? 'account' : 'fund', {
      cause: `gives ${code}, which is of the kind "${kindOf(code)}".`,
      remedy: `Give one of the kind ${kinds.join(' or ')}.`,
    });
  }

  /** A dimension that is blank or has no column is zeros. The function or receipt code tells the kind. */
  private accountByDimensions(): string | undefined {
    const given = DIMENSIONS.filter((dimension) => dimension === 'fund' || this.has(dimension));
    const values = new Map(
      given.map((dimension) => [dimension, this.read(dimension, (text) => readDimension(dimension, text))]),
    );
    if ([...values.values()].includes(undefined)) return undefined;
    const isSet = (dimension: Dimension): boolean => /[^0]/.test(values.get(dimension) ?? '');
    const kind = isSet('function') || isSet('object') ? 'expenditure' : isSet('receipt') ? 'revenue' : 'cash';
    const stray = given.find((dimension) => isSet(dimension) && !LAYOUT[kind].includes(dimension));
    if (stray)
      return this.fault(stray, {
        cause: `has no place in this row's ${kind} account.`,
        remedy: 'Clear it, or complete the account.',
      });
    const lacking = (['function', 'object'] as const).find((dimension) => kind === 'expenditure' && !isSet(dimension));
    if (lacking)
      return this.fault(lacking, {
        cause: `gives no ${lacking}, which an expenditure account needs.`,
        remedy: 'Fill it in.',
      });
    return LAYOUT[kind].map((dimension) => values.get(dimension) ?? ''.padStart(WIDTHS[dimension], '0')).join('-');
  }

  private faultIn(path: string, written: string, problem: Reason): undefined {
    const cell = written === '' ? 'The cell' : `"${written.length > 60 ? `${written.slice(0, 57)}...` : written}"`;
    this.table.faults.push(inFile(explained('INVALID_FILE', path, about(cell, problem))));
    this.ok = false;
    return undefined;
  }

  private cellOf(key: ColumnKey<Key>): GridCell | undefined {
    const place = this.table.placeOf(key);
    return place === undefined ? undefined : this.cells[place];
  }

  private read(key: ColumnKey<Key>, reader: (text: string) => Reading): string | undefined {
    const text = this.text(key, 100);
    const reading = text === undefined ? undefined : reader(text);
    return reading && ('value' in reading ? reading.value : this.fault(key, reading.problem));
  }
}
