// The one table reader: xlsx or text in, data rows out. The format is told from the bytes.

import { mismatch } from '../../core/amount-figures.js';
import { getOrAdd } from '../../core/collections.js';
import type { CalendarDate } from '../../core/dates.js';
import { about, explained, type Fault, type Reason, type Warning } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { displayAmount } from '../../core/money.js';
import { type DecimalMark, markOf } from '../../core/written-numbers.js';
import { type ColumnKey, type ColumnSpec, findHeader, type TableSpec } from './columns.js';
import { dayFirstSign } from './day-first.js';
import { decodeText } from './decode.js';
import type { Grid, GridCell } from './grid.js';
import { hiddenButRead, type LeftOut, notRead, otherSheets } from './left-out.js';
import { rowsBelow } from './merged-cells.js';
import { refuseTooManyRows } from './refusals.js';
import { newReaders, Row, type RowContext, textOf } from './row.js';
import {
  hasSpilled,
  hasSwallowedRows,
  isCaption,
  isEmpty,
  isHeaderAgain,
  isSectionCaption,
  Totals,
} from './row-kinds.js';
import { textGrids } from './text-grids.js';
import { xlsxGrids } from './xlsx/grids.js';
import { isZip } from './xlsx/zip.js';

export interface DataTable<Key extends string> extends RowContext<Key> {
  headings: string[];
  /** By place, our own heading for each column that a layout names. */
  said: ReadonlyMap<number, string>;
  /** The place of each column that is read. One that is told by its values may be added. */
  found: Map<ColumnKey<Key>, number[]>;
  rows: Row<Key>[];
  leftOut: LeftOut[];
  warnings: Warning[];
}

/** What most of a column's figures use. Failing any sign, a file with semicolons may use either, and any other a point. */
function decimalMarkOf(cells: readonly (GridCell | undefined)[], separator: string): DecimalMark | undefined {
  const marks = cells.map((cell) => (typeof cell === 'string' ? markOf(cell) : undefined));
  const [points, commas] = ['.', ','].map((mark) => marks.filter((each) => each === mark).length) as [number, number];
  if (points + commas > 0) return commas > points ? ',' : '.';
  return separator === ';' ? undefined : '.';
}

export const gridsOf = async (bytes: Buffer): Promise<Grid[]> =>
  isZip(bytes) ? xlsxGrids(bytes) : textGrids(decodeText(bytes));

export async function readTable<Key extends string>(
  bytes: Buffer,
  spec: TableSpec<Key>,
  isInBooks?: (date: CalendarDate) => boolean,
): Promise<DataTable<Key>> {
  const grids = await gridsOf(bytes);
  const header = findHeader(spec, grids);
  const { grid, found, said } = header;
  const headings = header.cells.map((cell, place) => (cell === '' && said.has(place) ? `column ${place + 1}` : cell));
  const placeOf = (key: ColumnKey<Key>): number | undefined => found.get(key)?.[0];
  const figurePlaces = Object.entries<ColumnSpec>(spec.columns).flatMap(([key, { figures }]) =>
    figures ? (placeOf(key as Key) ?? []) : [],
  );
  const below = rowsBelow(grid, header.row, figurePlaces);
  const marks = new Map<string, DecimalMark | undefined>();
  const daySigns = new Map<Key, string | undefined>();
  const faults: Fault[] = [];
  const table: DataTable<Key> = {
    headings,
    said,
    found,
    from1904: grid.from1904,
    rows: [],
    leftOut: [],
    warnings: [],
    faults,
    placeOf,
    ...newReaders(),
    headingOf: (key) =>
      headings[placeOf(key) ?? (key === 'account' ? (placeOf('fund') ?? -1) : -1)] ??
      spec.columns[key as Key]?.names[0] ??
      key,
    headingAt: (place) => headings[place] || `column ${place + 1}`,
    dayFirstSign: (key) =>
      getOrAdd(daySigns, key, () =>
        dayFirstSign(
          table.rows.map((row) => row.written(key)),
          spec.columns[key]?.inBooks ? isInBooks : undefined,
        ),
      ),
    markOf: (key) =>
      getOrAdd(marks, key, () =>
        decimalMarkOf(
          below.map((cells) => cells[placeOf(key) ?? -1]),
          grid.name,
        ),
      ),
  };

  const aside = { ...table, faults: [] };
  const totals = new Totals(spec, header, (index) => new Row(header.row + index + 2, below[index] ?? [], aside));
  const textsOf = (cells: readonly GridCell[] = []): string[] => cells.map(textOf);
  const lastData = below.findLastIndex((cells) => !isEmpty(textsOf(cells)) && !isCaption(textsOf(cells)));
  const captions: number[] = [];
  const captionOf = (texts: readonly string[]): string => texts.filter(Boolean).join(' ');
  const above =
    grid.top
      .slice(0, Math.max(header.row, 0))
      .map(textsOf)
      .findLast((texts) => !isEmpty(texts)) ?? [];
  let caption = isSectionCaption(above, figurePlaces) ? captionOf(above) : '';
  below.forEach((cells, index) => {
    const [number, texts] = [header.row + index + 2, textsOf(cells)];
    const fault = (reason: Reason): number =>
      faults.push(explained('INVALID_FILE', `row ${number}`, about(`Row ${number}`, reason)));
    if (isEmpty(texts)) return;
    const isFooter = (): boolean =>
      isCaption(texts) &&
      (index > lastData || below.slice(index + 1, index + 4).some((next) => isHeaderAgain(textsOf(next), header)));
    if (isHeaderAgain(texts, header)) {
      table.leftOut.push({ row: number, why: 'The header again' });
    } else if (totals.isTotal(texts, index)) {
      table.leftOut.push({ row: number, why: 'A total' });
    } else if (isFooter() || isSectionCaption(texts, figurePlaces)) {
      caption = captionOf(texts);
      captions.push(number);
      table.leftOut.push({ row: number, why: 'A caption or notice' });
    } else if (grid.isText && hasSwallowedRows(cells, header)) {
      fault({
        cause: 'has a quotation mark that is not closed, and takes in the rows after it.',
        remedy: 'Close or remove it.',
      });
    } else if (grid.isText && hasSpilled(texts, header, figurePlaces)) {
      fault({
        cause: 'has more cells than the header, or an amount cut at its comma.',
        remedy: 'Put quotation marks around a value that holds the separator.',
      });
    } else {
      table.rows.push(new Row(number, cells, table, caption));
    }
  });
  if (table.rows.length > LIMITS.rowsInFile) refuseTooManyRows();

  const used = new Set([...found.values()].flat());
  const sheets = otherSheets(grids, grid);
  for (const { name, isHidden } of sheets)
    table.leftOut.push({ sheet: name, why: isHidden ? 'A hidden sheet' : 'It has no such table' });
  table.warnings.push(
    ...notRead(
      'columns',
      headings.filter((heading, place) => heading !== '' && !used.has(place)),
    ),
    ...notRead(
      'sheets',
      sheets.map(({ name, isHidden }) => (isHidden ? `${name} (hidden)` : name)),
    ),
    ...notRead('rows', captions),
    ...hiddenButRead(grid, table.rows),
  );
  if (totals.doubted && faults.length === 0) {
    const { row, printed, actual } = totals.doubted;
    table.warnings.push(
      explained('TOTAL_DIFFERS', `row ${row}`, {
        cause: `Row ${row} gives a total of ${displayAmount(printed)}, but the rows above it add up to ${displayAmount(actual)}.`,
        remedy: 'Check that none is missing.',
        figures: mismatch(actual, printed),
      }),
    );
  }
  return table;
}
