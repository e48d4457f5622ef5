// A table of documents, some of which are ticked. The field holds their ids.
import { type ReactNode, useEffect } from 'react';
import { useController } from 'react-hook-form';
import { DocumentLink } from '../ui/document-links.js';
import { type Column, Table } from '../ui/table.js';
import { showDate } from '../words.js';

interface Props<Row> {
  name: string;
  label: string;
  rows: readonly Row[];
  columns: readonly Column<Row>[];
  empty: string;
  /** Whether a row cannot go with those that are ticked. */
  barred?(row: Row): boolean;
}

export function Ticks<Row extends { id: string; date: string }>(props: Props<Row>): ReactNode {
  const { name, label, rows, columns, empty, barred } = props;
  const { field, fieldState } = useController({
    name,
    rules: { validate: (ids) => ids.length > 0 || 'Tick at least one.' },
  });
  const ticked: string[] = field.value;
  // What is out of sight is never posted.
  useEffect(() => {
    const shown = ticked.filter((id) => rows.some((row) => row.id === id));
    if (shown.length < ticked.length) field.onChange(shown);
  });
  const tick: Column<Row> = {
    label: 'Document',
    kind: 'code',
    cell: (row, index) => (
      <>
        <input
          type="checkbox"
          ref={index === 0 ? field.ref : undefined}
          aria-label={`Include ${row.id}`}
          checked={ticked.includes(row.id)}
          disabled={barred?.(row)}
          onChange={({ target }) =>
            field.onChange(target.checked ? [...ticked, row.id] : ticked.filter((id) => id !== row.id))
          }
        />
        &ensp;
        <DocumentLink id={row.id} />
      </>
    ),
  };
  return (
    <>
      <Table
        {...{ label, rows, empty }}
        columns={[tick, { label: 'Date', kind: 'code', cell: ({ date }) => showDate(date) }, ...columns]}
        keyOf={({ id }) => id}
        marked={({ id }) => ticked.includes(id)}
      />
      {fieldState.error && (
        <p className="note fault" role="alert">
          {fieldState.error.message}
        </p>
      )}
    </>
  );
}
