// A table that stays quick with thousands of rows: it draws some at a time, and finds the rest by search.

import { type ReactNode, useState } from 'react';
import { counted } from '../../core/plurals.js';
import { SearchBox } from '../ui/pickers.js';
import { type Column, Table } from '../ui/table.js';
import { hasWords } from '../words.js';
import { useInParts } from './in-parts.js';
import { More } from './states.js';

const ROWS_AT_FIRST = 150;
const ROWS_MORE = 1000;

interface Props<Row> {
  label: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  /** What a search looks in. */
  textOf(row: Row): string;
  marked?(row: Row): boolean;
}

export function LongTable<Row>({ label, columns, rows, textOf, marked }: Props<Row>): ReactNode {
  const [search, setSearch] = useState('');
  const found = search ? rows.filter((row) => hasWords(textOf(row), search)) : rows;
  const ordered = marked ? [...found.filter(marked), ...found.filter((row) => !marked(row))] : found;
  const parts = useInParts(ordered, ROWS_AT_FIRST, ROWS_MORE);
  if (rows.length <= ROWS_AT_FIRST) return <Table {...{ label, columns, rows, marked }} />;

  const all = `Total of ${counted(found.length, 'line')}`;
  // A total is of every line that was found, drawn or not.
  const totalled = columns.some(({ total }) => total)
    ? columns.map((column, index) => ({ ...column, total: () => column.total?.(found) ?? (index === 0 && all) }))
    : columns;
  return (
    <>
      <div className="row long-search">
        <SearchBox label={`Find among ${counted(rows.length, 'line')}`} value={search} onChange={setSearch} />
      </div>
      <Table {...{ label, marked }} columns={totalled} rows={parts.rows} empty="No line matches." />
      {parts.rows.length < rows.length && (
        <p className="more muted">
          {parts.rows.length.toLocaleString('en-US')} of {counted(rows.length, 'line')} shown.
        </p>
      )}
      <More of={parts} />
    </>
  );
}
