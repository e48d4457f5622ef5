import { type Cents, formatAmount, withSeparators } from '../../core/money.js';
import type { Cell, ColumnType } from '../table.js';

export const isNumeric = (type: ColumnType): boolean => type === 'amount' || type === 'percent';

/** A cell as plain text, with figures that a program can read. */
export function plainCell(type: ColumnType, cell: Cell | undefined): string {
  if (cell === null || cell === undefined) return '';
  if (type === 'amount') return formatAmount(cell as Cents);
  if (type === 'check') return cell ? 'yes' : 'NO';
  return Array.isArray(cell) ? cell.join('; ') : String(cell);
}

/** Keeps users' text from breaking a line, moving a terminal's cursor or turning the writing direction. */
export const onOneLine = (text: string): string => text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]+/gu, ' ');

/** A cell as people read it. */
export function displayCell(type: ColumnType, cell: Cell | undefined): string {
  const plain = plainCell(type, cell);
  return isNumeric(type) ? withSeparators(plain) : onOneLine(plain);
}
