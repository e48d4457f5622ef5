// The one table reader: xlsx or text in, data rows out. The format is told from the bytes.
import { getOrAdd } from '../../core/collections.js';
import type { Fault, Warning } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { type DecimalMark, markOf, readNumber } from '../../core/written-numbers.js';
import { type ColumnKey, type ColumnSpec, findHeader, type Header, normalised, type TableSpec } from './columns.js';
import { decodeText } from './decode.js';
import { type GridCell, refuseTooManyRows } from './grid.js';
import { Row, type RowContext, textOf } from './row.js';
import { textGrids } from './text-grids.js';
import { isZip, xlsxGrids } from './xlsx-grids.js';

export interface DataTable<Key extends string> extends RowContext<Key> {
  rows: Row<Key>[];
  /** The totals rows, which are not data. */
  totals: Row<Key>[];
  warnings: Warning[];
}

const TOTAL_LABEL = /^(grand |sub-?)?totals?\b|\b(sub-?)?totals?:?$/i;

/** What most of a column's figures use. Failing any sign, a file with semicolons may use either, and any other a point. */
function decimalMarkOf(cells: readonly (GridCell | undefined)[], separator: string): DecimalMark | undefined {
  const marks = cells.map((cell) => (typeof cell === 'string' ? markOf(cell) : undefined));
  const [points, commas] = ['.', ','].map((mark) => marks.filter((each) => each === mark).length) as [number, number];
  if (points + commas > 0) return commas > points ? ',' : '.';
  return separator === ';' || cells.some((cell) => typeof cell === 'string' && /\d\.\d{3}\b/.test(cell))
    ? undefined
    : '.';
}

/** A row with no key or date of its own, only figures and perhaps a label that calls them a total. */
function totalsTest<Key extends string>(
  { columns }: TableSpec<Key>,
  { found }: Header<Key>,
): (texts: readonly string[]) => 'labelled' | 'bare' | undefined {
  const isKey = (key: string): boolean => {
    const column = (columns as Record<string, ColumnSpec>)[key];
    return !column || !(column.optional || column.figures);
  };
  const keyPlaces = [...found].filter(([key]) => isKey(key)).map(([, [place = 0]]) => place);
  return (texts) => {
    const filled = keyPlaces.filter((place) => texts[place]);
    // A spreadsheet's total may also add up a column of check or payment numbers.
    if (/^(grand )?totals?:?$/i.test(texts[0] ?? '') && texts.slice(1).every((text) => /^[($-]*[\d.,]*\)?$/.test(text)))
      return 'labelled';
    if (filled.length > 1) return undefined;
    const label = texts.findIndex((text) => TOTAL_LABEL.test(text));
    if (label >= 0) return filled.every((place) => place === label) ? 'labelled' : undefined;
    return filled.length === 0 &&
      texts.every((text) => text === '' || 'value' in readNumber(text, { mark: markOf(text) ?? '.' }))
      ? 'bare'
      : undefined;
  };
}

/** An amount with a thousands comma and no quotes falls into two cells, and its first part would pass for the whole. */
function hasSpilled(texts: readonly string[], headings: readonly string[], figurePlaces: readonly number[]): boolean {
  if (texts.some((text, place) => text !== '' && place > headings.findLastIndex(Boolean))) return true;
  return (
    texts.length > headings.length &&
    figurePlaces.some((place) => /^\D{0,3}\d+,\d{1,3}(\.\d+)?\D?$/.test(texts.slice(place, place + 2).join()))
  );
}

export async function readTable<Key extends string>(bytes: Buffer, spec: TableSpec<Key>): Promise<DataTable<Key>> {
  const header = findHeader(spec, isZip(bytes) ? await xlsxGrids(bytes) : textGrids(decodeText(bytes)));
  const { grid, cells: headings, found } = header;
  const below = grid.rows().slice(header.row + 1);
  const placeOf = (key: ColumnKey<Key>): number | undefined => found.get(key)?.[0];
  const marks = new Map<string, DecimalMark | undefined>();
  const faults: Fault[] = [];
  const table: DataTable<Key> = {
    rows: [],
    totals: [],
    warnings: [],
    faults,
    placeOf,
    headingOf: (key) =>
      headings[placeOf(key) ?? (key === 'account' ? (placeOf('fund') ?? -1) : -1)] ??
      spec.columns[key as Key]?.names[0] ??
      key,
    markOf: (key) =>
      getOrAdd(marks, key, () =>
        decimalMarkOf(
          below.map((cells) => cells[placeOf(key) ?? -1]),
          grid.name,
        ),
      ),
  };

  const figurePlaces = Object.entries<ColumnSpec>(spec.columns).flatMap(([key, { figures }]) =>
    figures ? (placeOf(key as Key) ?? []) : [],
  );
  const totalsKind = totalsTest(spec, header);
  const last = below.findLastIndex((cells) => cells.some((cell) => textOf(cell) !== ''));
  const [firstPlace = 0] = [...found.values()][0] ?? [];
  below.forEach((cells, index) => {
    const number = header.row + index + 2;
    const texts = cells.map(textOf);
    const isHeaderAgain =
      texts[firstPlace] === headings[firstPlace] && texts.map(normalised).join() === headings.map(normalised).join();
    if (isHeaderAgain || texts.every((text) => /^([-=_]{3,})?$/.test(text))) return;
    const total = totalsKind(texts);
    if (total === 'labelled' || (total === 'bare' && index === last && table.rows.length > 0)) {
      table.totals.push(new Row(number, cells, { ...table, faults: [] }));
    } else if (grid.isText && hasSpilled(texts, headings, figurePlaces)) {
      const message = `Row ${number} has more cells than the header. Put quotation marks around a value that holds the separator, or give the column a heading.`;
      faults.push({ code: 'INVALID_FILE', path: `row ${number}`, message });
    } else {
      table.rows.push(new Row(number, cells, table));
    }
  });
  if (table.rows.length > LIMITS.rowsInFile) refuseTooManyRows();

  const used = new Set([...found.values()].flat());
  const ignored = headings.filter((heading, place) => heading !== '' && !used.has(place));
  if (ignored.length > 0)
    table.warnings.push({
      code: 'IGNORED_COLUMN',
      message: `These columns are not known, and were not read: ${ignored.join(', ').slice(0, 500)}.`,
    });
  return table;
}
