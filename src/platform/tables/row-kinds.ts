// Telling a data row from the others that a file has: totals, repeated headers, footers, and rows that were cut wrongly.
import { add, type Cents, parseAmount, sum, ZERO } from '../../core/money.js';
import { readAccount } from '../../core/written-accounts.js';
import { type ColumnSpec, type Header, normalised, type TableSpec } from './columns.js';
import type { Row } from './row.js';

const PLAIN_TOTAL = /^(grand |sub-?)?totals?:?$/i;
const ANY_TOTAL = /\b(sub-?)?totals?\b/i;
const FIGURE = /^[($-]*[\d.,]*\)?$/;

export class Totals<Key extends string> {
  private readonly keyPlaces: number[];
  private readonly figureKey: Key | undefined;
  private all = ZERO;
  private sinceTotal = ZERO;
  /** Most files have no total, so the rows' figures are read only once one may have come. */
  private readonly uncounted: number[] = [];
  /** The last total, if its figure is not that of the rows above it. */
  doubted: { row: number; printed: Cents; actual: Cents } | undefined;

  constructor(
    { columns }: TableSpec<Key>,
    private readonly header: Header<Key>,
    private readonly rowAt: (index: number) => Row<Key>,
  ) {
    const specOf = (key: string): ColumnSpec | undefined => (columns as Record<string, ColumnSpec>)[key];
    this.keyPlaces = [...header.found]
      .filter(([key]) => !specOf(key)?.optional && !specOf(key)?.figures)
      .map(([, [place = 0]]) => place);
    this.figureKey = [...header.found.keys()].findLast((key) => specOf(key)?.figures) as Key | undefined;
  }

  /**
   * Whether a row is a total. One that says so plainly is. One that only might be, such as a bare figure or a payee called
   * Total Supply with its account left out, is a total only if its figure is the sum of the rows above.
   */
  isTotal(texts: readonly string[], index: number): boolean {
    const kind = this.kindOf(texts);
    if (kind && this.isSum(this.rowAt(index), kind)) return true;
    this.uncounted.push(index);
    return false;
  }

  private isSum(row: Row<Key>, kind: 'plain' | 'possible'): boolean {
    const above = sum(this.uncounted.splice(0).map((index) => this.figureOf(this.rowAt(index)) ?? ZERO));
    this.all = add(this.all, above);
    this.sinceTotal = add(this.sinceTotal, above);
    const figure = this.figureOf(row);
    const ties = figure !== undefined && (figure === this.all || figure === this.sinceTotal);
    if (kind === 'possible' && !ties) return false;
    this.doubted = figure === undefined || ties ? undefined : { row: row.number, printed: figure, actual: this.all };
    this.sinceTotal = ZERO;
    return true;
  }

  private figureOf(row: Row<Key>): Cents | undefined {
    const written = this.figureKey && row.has(this.figureKey) ? row.amount(this.figureKey, 'negative') : undefined;
    return written === undefined ? undefined : parseAmount(written);
  }

  private kindOf(texts: readonly string[]): 'plain' | 'possible' | undefined {
    const label = texts.findIndex((text) => ANY_TOTAL.test(text));
    const keys = this.keyPlaces.filter((place) => place !== label && texts[place]);
    if (label < 0) return keys.length === 0 && texts.every((text) => FIGURE.test(text)) ? 'possible' : undefined;

    // A spreadsheet's total may also add up a column of check or payment numbers.
    const isPlain = PLAIN_TOTAL.test(texts[label] ?? '');
    const inAccountColumn = label === (this.header.found.get('account') ?? this.header.found.get('fund'))?.[0];
    if (isPlain && label === 0 && keys.every((place) => FIGURE.test(texts[place] ?? ''))) return 'plain';
    if (keys.length === 0 && (isPlain || inAccountColumn)) return 'plain';
    return keys.length <= 1 && !texts.some((text) => text.length > 7 && 'value' in readAccount(text))
      ? 'possible'
      : undefined;
  }
}

export function isHeaderAgain(texts: readonly string[], { cells }: Header<string>): boolean {
  const first = cells.findIndex(Boolean);
  return first >= 0 && texts[first] === cells[first] && texts.map(normalised).join() === cells.map(normalised).join();
}

export const isEmpty = (texts: readonly string[]): boolean => texts.every((text) => /^([-=_]{3,})?$/.test(text));

/** Some words in one cell, as a page's title or a "printed on" line is. A whole row under the wrong separator is not. */
export function isCaption(texts: readonly string[]): boolean {
  const [text = '', ...others] = texts.filter(Boolean);
  return others.length === 0 && /^\p{L}.* /u.test(text) && !/[,;|].*[,;|]/.test(text);
}

const MONEY_OR_ACCOUNT = /\d[.,]\d\d(?![\d.])|\$ ?\d|\d,\d{3}|\d{3}-\d{4}|^\d+[-/.]\d|^\W*\d+$| -\d/;

/** A heading for the rows below it, such as "Posted Transactions". It has nothing that could be money. */
export function isSectionCaption(texts: readonly string[], figurePlaces: readonly number[]): boolean {
  const filled = texts.filter(Boolean);
  if (filled.some((text) => MONEY_OR_ACCOUNT.test(text) || /[,;|].*[,;|]/.test(text))) return false;
  if (!filled.some((text) => /\p{L}{3}/u.test(text))) return false;
  if (filled.length === 1 && texts[0]) return true;
  return (
    figurePlaces.length > 0 &&
    figurePlaces.every((place) => !texts[place]) &&
    (filled.length === 1 || !/\d/.test(filled.join()))
  );
}

/** An amount with a thousands comma and no quotes falls into two cells, and its first part would pass for the whole. */
export function hasSpilled(
  texts: readonly string[],
  { cells: headings, grid, row, said }: Header<string>,
  figurePlaces: readonly number[],
): boolean {
  const last = row < 0 ? headings.length - 1 : Math.max(headings.findLastIndex(Boolean), ...said.keys());
  if (texts.some((text, place) => text !== '' && place > last)) return true;
  return figurePlaces.some((place) => {
    const [figure = '', next = ''] = texts.slice(place);
    if (!/^\D{0,3}\d+$/.test(figure)) return false;
    if (texts.length > headings.length) return /^\d{1,3}(\.\d+)?\D?$/.test(next);
    // A row may leave off its last empty cells, so one of the right length can have spilled into a column of words.
    const intoWords =
      grid.name === ',' &&
      /^$|memo|note|desc|comment|remark|void|status/i.test(said.get(place + 1) ?? headings[place + 1] ?? '');
    return intoWords && /^\D{0,3}\d{1,3}$/.test(figure) && /^\d{3}(\.\d+)?\D?$/.test(next);
  });
}

/** Two stray quotation marks, such as ditto marks, make one cell of the end of a row and the start of a later one. */
export function hasSwallowedRows(cells: readonly unknown[], { grid }: Header<string>): boolean {
  return cells.some((cell, place) => {
    if (typeof cell !== 'string' || !/[\r\n]/.test(cell)) return false;
    const lines = cell.split(/\r\n|\r|\n/).map((line) => line.split(grid.name).length - 1);
    return cell.startsWith('"') || (lines[0] === cells.length - 1 - place && lines.at(-1) === place);
  });
}
