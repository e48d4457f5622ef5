import { isCalendarDate } from '../../../core/dates.js';
import type { GridCell } from '../grid.js';
import type { Workbook } from './workbook.js';
import { unescaped } from './xml.js';

/** A cell as its sheet writes it. */
export interface WrittenCell {
  type: string;
  style: number;
  value: string;
  hasFormula: boolean;
}

const DAY = 86_400_000;
const [DAYS_TO_1970, DAYS_TO_1904] = [25_569, 1462];

function numberOf({ value, style }: WrittenCell, { dateStyles, from1904 }: Workbook): GridCell | undefined {
  const [number, isDate] = [Number(value), dateStyles[style]];
  if (Number.isNaN(number) || (isDate === undefined && style !== 0)) return undefined;
  return isDate ? new Date(Math.floor((number + (from1904 ? DAYS_TO_1904 : 0) - DAYS_TO_1970) * DAY)) : number;
}

/**
 * Nothing, for a cell that no program should have written. An error, and a formula that was never worked out, are given
 * as text, so that each is refused in its place and not taken for an empty cell.
 */
export function valueOfCell(cell: WrittenCell, workbook: Workbook): GridCell | undefined {
  const { type, value } = cell;
  if (value === '') return cell.hasFormula && type !== 'str' ? 'a formula with no saved value' : '';
  if (type === 'n') return numberOf(cell, workbook);
  if (type === 's') return workbook.strings[Number(value)];
  if (type === 'inlineStr') return value;
  if (type === 'b') return value === '1' ? 'true' : value === '0' ? 'false' : undefined;
  // The day that is written is the day meant, whatever time and zone follow it.
  const day = type === 'd' && value.trim().slice(0, 10);
  if (day && isCalendarDate(day)) return new Date(day);
  return type === 'str' || type === 'e' || type === 'd' ? unescaped(value).trim() : undefined;
}
