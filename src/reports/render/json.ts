import { Type } from 'typebox';
import { Warnings } from '../../core/fault-schemas.js';
import { type Cents, formatAmount } from '../../core/money.js';
import { Fields, Figure, PeriodText } from '../../core/wire.js';
import type { Table } from '../table.js';
import { batches } from './passes.js';

const Totals = Type.Object({}, { additionalProperties: Figure });

export const ReportJson = Fields({
  report: Type.String(),
  title: Type.String(),
  district: Fields({ irn: Type.String(), name: Type.String() }),
  period: PeriodText,
  scope: Type.String(),
  columns: Type.Array(Fields({ key: Type.String(), label: Type.String(), type: Type.String() })),
  rows: Type.Array(Type.Object({}, { additionalProperties: true, description: 'A value for the key of each column' })),
  subtotals: Type.Array(
    Fields({
      group: Type.Object({}, { additionalProperties: Type.String() }),
      label: Type.String(),
      afterRows: Type.Integer({ description: 'How many rows come before it' }),
      totals: Totals,
    }),
  ),
  totals: Totals,
  balanced: Type.Optional(Type.Boolean()),
  warnings: Type.Optional(Warnings),
});

export function* renderJson(table: Table): Generator<string> {
  const amounts = table.columns.filter((column) => column.type === 'amount').map((column) => column.key);
  const withFigures = (row: Record<string, unknown>): object => {
    const shown = { ...row };
    for (const key of amounts) if (typeof row[key] === 'number') shown[key] = formatAmount(row[key] as Cents);
    return shown;
  };
  // These wait until the rows are out. The chart bounds their number, however many rows there are.
  const subtotals: object[] = [];
  let totals = {};
  let afterRows = 0;

  const { lines: _lines, ...head } = table;
  yield `${JSON.stringify(head).slice(0, -1)},"rows":[`;
  for (const batch of batches(table)) {
    let rows = '';
    for (const line of batch) {
      const cells = withFigures(line.cells);
      if (line.kind === 'total') totals = cells;
      else if (line.kind === 'subtotal')
        subtotals.push({ group: line.group, label: line.label, afterRows, totals: cells });
      else {
        rows += (afterRows > 0 ? ',' : '') + JSON.stringify(cells);
        afterRows += 1;
      }
    }
    yield rows;
  }
  yield `],${JSON.stringify({ subtotals, totals }).slice(1)}`;
}
