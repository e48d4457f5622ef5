// The counts and totals of some records, to hold against the reports or the state's receipt.

import { type Cents, formatAmount, sum, withSeparators } from '../../core/money.js';
import { counted } from '../../core/plurals.js';
import { EXHIBIT_LINES, LAYOUTS, type QcRecord, type RecordKind } from './layouts.js';

export interface KindSummary {
  kind: RecordKind;
  count: number;
  totals: { field: string; amount: string }[];
}

function totalsOf(kind: RecordKind, records: readonly QcRecord[]): KindSummary['totals'] {
  const total = (field: string, rows: readonly QcRecord[]): string =>
    formatAmount(sum(rows.map(({ values }) => values[field] as Cents)));
  // Exhibit 1 holds its own totals, so a sum of its lines would mean nothing.
  if (kind === 'exhibit1') {
    return (['totalBalances', 'allFunds'] as const).map((field) => {
      const onLine = records.filter(({ values }) => Number(values.line) === EXHIBIT_LINES[field]);
      return { field, amount: total('amount', onLine) };
    });
  }
  const amounts = LAYOUTS[kind].body.filter(({ type }) => type === 'amount');
  return amounts.map(({ name }) => ({ field: name, amount: total(name, records) }));
}

export function summarize(records: readonly QcRecord[], kinds: readonly RecordKind[]): KindSummary[] {
  return kinds.map((kind) => {
    const own = records.filter((record) => record.kind === kind);
    return { kind, count: own.length, totals: totalsOf(kind, own) };
  });
}

export function summaryLines(summary: readonly KindSummary[]): string[] {
  return summary.flatMap(({ kind, count, totals }) => [
    `${LAYOUTS[kind].title} (${LAYOUTS[kind].csvType}): ${counted(count, 'record')}`,
    ...totals.map(({ field, amount }) => `  ${field.padEnd(16)}${withSeparators(amount).padStart(20)}`),
  ]);
}
