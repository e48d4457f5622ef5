// How a report's columns fit a screen: some stand beneath another in its cell, to leave the figures in sight.
import type { Line, Report } from './sheet.js';

export type Heading = Report['columns'][number];
export type Placed = Heading & { beneath?: Heading };

/** The column that stands beneath each, where a report has both. The pair takes the second label. */
const PAIRS: Record<string, [beneath: string, label?: string]> = {
  description: ['account', 'Account'],
  type: ['document', 'Document'],
  party: ['number'],
};

const CHARACTER_PIXELS = 8.2;
const MIN_TEXT_PIXELS = 90;
const CASH_CODE = '001-0000';

export const isFigure = ({ type }: Heading): boolean => type === 'amount' || type === 'percent';

const longestIn = (key: string, lines: readonly Pick<Line, 'cells'>[]): number =>
  lines.reduce((most, { cells }) => Math.max(most, String(cells[key] ?? '').length), 0);

export function placeColumns(columns: readonly Heading[], lines: readonly Line[]): Placed[] {
  const isCrowded =
    columns.length > 5 &&
    (longestIn('account', lines) > CASH_CODE.length || columns.some(({ key }) => key === 'document'));
  const placed = columns.map((column): Placed => {
    const [key, label = column.label] = (isCrowded && PAIRS[column.key]) || [];
    const beneath = columns.find((each) => each.key === key);
    return beneath ? { ...column, label, beneath, type: 'text' } : column;
  });
  return placed.filter(({ key }) => !placed.some(({ beneath }) => beneath?.key === key));
}

/** In pixels, from every line, so that no column changes its width as other lines scroll into sight. */
export function widthOf(column: Placed, lines: readonly Line[]): number {
  const heading = Math.max(...column.label.split(' ').map((word) => word.length)) * 7;
  const code = column.beneath?.key === 'account' ? longestIn('account', lines) * 6.4 : 0;
  if (['text', 'list'].includes(column.type)) return Math.max(code, column.key === 'party' ? 120 : MIN_TEXT_PIXELS);
  return Math.max(heading, (longestIn(column.key, lines) + (isFigure(column) ? 1 : 0)) * CHARACTER_PIXELS);
}
