// A table that stays quick with thousands of rows: it draws some at a time, and finds the rest by search.
import { type ReactNode, useState } from 'react';
import { Button } from '../ui/buttons.js';
import { SearchBox } from '../ui/pickers.js';
import { type Column, Table } from '../ui/table.js';
import { counted } from '../words.js';
import './documents.css';

export const ROWS_AT_FIRST = 150;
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
  const [most, setMost] = useState(ROWS_AT_FIRST);
  if (rows.length <= ROWS_AT_FIRST) return <Table {...{ label, columns, rows, marked }} />;

  const words = search.toLowerCase().match(/\S+/g);
  const found = words ? rows.filter((row) => words.every((word) => textOf(row).toLowerCase().includes(word))) : rows;
  const ordered = marked ? [...found.filter(marked), ...found.filter((row) => !marked(row))] : found;
  const all = `Total of ${counted(found.length, 'line')}`;
  // A total is of every line that was found, drawn or not.
  const totalled = columns.some(({ total }) => total)
    ? columns.map((column, index) => ({ ...column, total: () => column.total?.(found) ?? (index === 0 && all) }))
    : columns;
  return (
    <>
      <div className="row no-print long-search">
        <SearchBox label={`Find among ${counted(rows.length, 'line')}`} value={search} onChange={setSearch} />
      </div>
      <Table {...{ label, marked }} columns={totalled} rows={ordered.slice(0, most)} empty="No line matches." />
      {(found.length > most || words) && (
        <p className="more">
          <span className="muted">
            {Math.min(most, found.length).toLocaleString('en-US')} of {counted(rows.length, 'line')} shown.{' '}
          </span>
          {found.length > most && <Button onClick={() => setMost(most + ROWS_MORE)}>Show more</Button>}
        </p>
      )}
    </>
  );
}
