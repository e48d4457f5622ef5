import { Type } from 'typebox';
import { type Cents, formatAmount } from '../../core/money.js';
import { Fields, Figure, PeriodText } from '../../core/wire.js';
import type { Table } from '../engine.js';

export const ReportJson = Fields({
  report: Type.String(),
  title: Type.String(),
  district: Fields({ irn: Type.String(), name: Type.String() }),
  period: PeriodText,
  scope: Type.String(),
  columns: Type.Array(Fields({ key: Type.String(), label: Type.String(), type: Type.String() })),
  rows: Type.Array(Type.Object({}, { additionalProperties: true, description: 'A value for the key of each column' })),
  totals: Type.Object({}, { additionalProperties: Figure }),
  balanced: Type.Optional(Type.Boolean()),
});

export function renderJson(table: Table): string {
  const amounts = table.columns.filter((column) => column.type === 'amount').map((column) => column.key);
  const withFigures = (row: Record<string, unknown>): object => {
    const shown = { ...row };
    for (const key of amounts) if (typeof row[key] === 'number') shown[key] = formatAmount(row[key] as Cents);
    return shown;
  };
  return JSON.stringify({ ...table, rows: table.rows.map(withFigures), totals: withFigures(table.totals) });
}
