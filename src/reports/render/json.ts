import { Type } from 'typebox';
import { type Cents, formatAmount } from '../../core/money.js';
import { Fields, Figure, PeriodText } from '../../core/wire.js';
import type { Table } from '../table.js';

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
    Fields({ group: Type.Object({}, { additionalProperties: Type.String() }), label: Type.String(), totals: Totals }),
  ),
  totals: Totals,
  balanced: Type.Optional(Type.Boolean()),
});

export function renderJson(table: Table): string {
  const amounts = table.columns.filter((column) => column.type === 'amount').map((column) => column.key);
  const withFigures = (row: Record<string, unknown>): object => {
    const shown = { ...row };
    for (const key of amounts) if (typeof row[key] === 'number') shown[key] = formatAmount(row[key] as Cents);
    return shown;
  };
  const lines = [...table.lines()];
  const rows = lines.filter((line) => line.kind === 'row').map((line) => withFigures(line.cells));
  const subtotals = lines
    .filter((line) => line.kind === 'subtotal')
    .map(({ group, label, cells }) => ({ group, label, totals: withFigures(cells) }));
  return JSON.stringify({
    ...table,
    rows,
    subtotals,
    totals: withFigures(lines.find((line) => line.kind === 'total')?.cells ?? {}),
  });
}
