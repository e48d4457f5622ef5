// Amounts as the two forms of an H file have them. Each gives nothing for what it cannot read with certainty.
import { type Cents, cents } from '../../../core/money.js';

const signed = (digits: string, negative: boolean): Cents => cents(Number(digits) * (negative ? -1 : 1));

export function fixedAmount(text: string): Cents | undefined {
  return /^\d{11}[+-]$/.test(text) ? signed(text.slice(0, -1), text.endsWith('-')) : undefined;
}

/** Without the separators that a spreadsheet adds. A comma before one or two last digits can only be a decimal one. */
function ungrouped(figure: string): string {
  if (/^[1-9]\d{0,2}([, '’]\d{3})+(\.\d*)?$/.test(figure)) return figure.replace(/[, '’]/g, '');
  if (/^([1-9]\d{0,2}([. ]\d{3})+|\d+),\d\d?$/.test(figure)) return figure.replace(/[. ]/g, '').replace(',', '.');
  return figure;
}

/** The state's rule: a point is a point, and without one only a leading zero brings in the implied decimals. */
export function csvAmount(cell: string): Cents | undefined {
  const text = cell.replace('$', '').replace(/[−–]/, '-').replace(/\s+/g, ' ').trim();
  const [, before = '', figure = '', after = ''] = /^([-+(]?) ?([\d.].*?) ?([-+)]?)$/.exec(text) ?? [];
  if (!['', '-', '+', '()'].includes(before + after)) return undefined;
  const [, whole = '', point, decimals = ''] = /^(\d*)(\.(\d{0,2}))?$/.exec(ungrouped(figure)) ?? [];
  if (whole + decimals === '') return undefined;
  const digits = point === undefined && whole.startsWith('0') ? whole : whole + decimals.padEnd(2, '0');
  return /^0*\d{1,13}$/.test(digits) ? signed(digits, /[-(]/.test(before + after)) : undefined;
}
