import { stringify } from 'csv-stringify/sync';
import type { Table } from '../table.js';
import { isNumeric, plainCell } from './cells.js';

/** A spreadsheet runs text that starts like a formula. The library's own guard would spoil negative figures too. */
const asText = (text: string): string => (/^(?:[\t\r]|\s*[=+\-@＝＋－＠])/.test(text) ? `'${text}` : text);

/** Rows only, with no totals row, so that a column can be summed. The mark tells Excel that it is UTF-8. */
export function renderCsv({ columns, lines }: Table): string {
  const rows = [...lines()].filter((line) => line.kind === 'row').map((line) => line.cells);
  const records = rows.map((row) =>
    columns.map(({ key, type }) => (isNumeric(type) ? plainCell(type, row[key]) : asText(plainCell(type, row[key])))),
  );
  return stringify([columns.map((column) => column.label), ...records], {
    bom: true,
    record_delimiter: 'windows',
    quoted_match: /[\r\n]/,
  });
}
