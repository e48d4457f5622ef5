import type { Heading, Row, Table } from '../table.js';
import { displayCell, isNumeric, onOneLine } from './cells.js';

/** Columns lined up under their headings, figures to the right, with a totals row if there are totals. */
export function alignedLines(columns: readonly Heading[], rows: readonly Row[], totals: Row = {}): string[] {
  const cellsOf = (row: Row): string[] => columns.map(({ key, type }) => displayCell(type, row[key]));
  const headings = columns.map((column) => column.label);
  const body = rows.map(cellsOf);
  const foot = Object.keys(totals).length > 0 ? [['Total', ...cellsOf(totals).slice(1)]] : [];

  const all = [headings, ...body, ...foot];
  const widths = columns.map((_, index) =>
    all.reduce((widest, cells) => Math.max(widest, cells[index]?.length ?? 0), 0),
  );
  const rule = widths.map((width) => '-'.repeat(width));
  const line = (cells: readonly string[]): string =>
    columns
      .map(({ type }, index) => (cells[index] ?? '')[isNumeric(type) ? 'padStart' : 'padEnd'](widths[index] ?? 0))
      .join('  ')
      .trimEnd();
  return [headings, rule, ...body, ...foot.flatMap((cells) => [rule, cells])].map(line);
}

export function renderText({ report, title, district, scope, columns, lines, balanced }: Table): string {
  const all = [...lines()];
  const rows = all.filter((line) => line.kind === 'row').map((line) => line.cells);
  const totals = all.find((line) => line.kind === 'total')?.cells;
  const head = [`${onOneLine(district.name)} (IRN ${district.irn})`, `${report.toUpperCase()}: ${title}`, scope, ''];
  const verdict = balanced === undefined ? [] : ['', balanced ? 'Balanced.' : 'NOT BALANCED.'];
  return `${[...head, ...alignedLines(columns, rows, totals), ...verdict].join('\n')}\n`;
}
