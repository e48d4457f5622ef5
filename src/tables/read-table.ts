// The one table reader: xlsx or text in, data rows out. The format is told from the bytes.

import { getOrAdd } from '../core/collections.js';
import type { Fault, Warning } from '../core/errors.js';
import { LIMITS } from '../core/limits.js';
import { displayAmount } from '../core/money.js';
import { type DecimalMark, markOf } from '../core/written-numbers.js';
import { type ColumnKey, type ColumnSpec, findHeader, type TableSpec } from './columns.js';
import { decodeText } from './decode.js';
import type { GridCell } from './grid.js';
import { refuseTooManyRows } from './refusals.js';
import { Row, type RowContext, textOf } from './row.js';
import { hasSpilled, hasSwallowedRows, isCaption, isEmpty, isHeaderAgain, Totals } from './row-kinds.js';
import { textGrids } from './text-grids.js';
import { isZip, xlsxGrids } from './xlsx-grids.js';

export interface DataTable<Key extends string> extends RowContext<Key> {
  rows: Row<Key>[];
  warnings: Warning[];
}

/** What most of a column's figures use. Failing any sign, a file with semicolons may use either, and any other a point. */
function decimalMarkOf(cells: readonly (GridCell | undefined)[], separator: string): DecimalMark | undefined {
  const marks = cells.map((cell) => (typeof cell === 'string' ? markOf(cell) : undefined));
  const [points, commas] = ['.', ','].map((mark) => marks.filter((each) => each === mark).length) as [number, number];
  if (points + commas > 0) return commas > points ? ',' : '.';
  return separator === ';' ? undefined : '.';
}

export async function readTable<Key extends string>(bytes: Buffer, spec: TableSpec<Key>): Promise<DataTable<Key>> {
  const grids = isZip(bytes) ? await xlsxGrids(bytes) : textGrids(decodeText(bytes));
  const header = findHeader(spec, grids);
  const { grid, cells: headings, found } = header;
  const below = grid.rows().slice(header.row + 1);
  const placeOf = (key: ColumnKey<Key>): number | undefined => found.get(key)?.[0];
  const marks = new Map<string, DecimalMark | undefined>();
  const faults: Fault[] = [];
  const table: DataTable<Key> = {
    rows: [],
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
  const totals = new Totals(spec, header);
  const aside = { ...table, faults: [] };
  const textsOf = (cells: readonly GridCell[] = []): string[] => cells.map(textOf);
  const lastData = below.findLastIndex((cells) => !isEmpty(textsOf(cells)) && !isCaption(textsOf(cells)));
  const captions: number[] = [];
  below.forEach((cells, index) => {
    const [number, texts] = [header.row + index + 2, textsOf(cells)];
    const fault = (words: string): number =>
      faults.push({ code: 'INVALID_FILE', path: `row ${number}`, message: `Row ${number} ${words}` });
    if (isEmpty(texts) || isHeaderAgain(texts, header) || totals.isTotal(texts, new Row(number, cells, aside))) return;
    if (
      isCaption(texts) &&
      (index > lastData || below.slice(index + 1, index + 4).some((next) => isHeaderAgain(textsOf(next), header)))
    ) {
      captions.push(number);
    } else if (grid.isText && hasSwallowedRows(cells, header)) {
      fault('has a quotation mark that is not closed, and takes in the rows after it. Close or remove it.');
    } else if (grid.isText && hasSpilled(texts, header, figurePlaces)) {
      fault(
        'has more cells than the header, or an amount cut at its comma. Put quotation marks around a value that holds the separator.',
      );
    } else {
      table.rows.push(new Row(number, cells, table));
    }
  });
  if (table.rows.length > LIMITS.rowsInFile) refuseTooManyRows();

  const used = new Set([...found.values()].flat());
  const unread = {
    columns: headings.filter((heading, place) => heading !== '' && !used.has(place)),
    sheets: grids
      .filter((other) => !other.isText && other !== grid && other.top.some((cells) => cells.filter(Boolean).length > 2))
      .map(({ name }) => name),
    rows: captions,
  };
  for (const [what, names] of Object.entries(unread).filter(([, each]) => each.length > 0)) {
    table.warnings.push({
      code: what === 'columns' ? 'IGNORED_COLUMN' : 'NOT_READ',
      message: `These ${what} are no part of the table, and were not read: ${names.join(', ').slice(0, 500)}.`,
    });
  }
  if (totals.doubted && faults.length === 0) {
    const { row, printed, actual } = totals.doubted;
    table.warnings.push({
      code: 'TOTAL_DIFFERS',
      message: `Row ${row} gives a total of ${displayAmount(printed)}, but the rows above it add up to ${displayAmount(actual)}. Check that none is missing.`,
    });
  }
  return table;
}
