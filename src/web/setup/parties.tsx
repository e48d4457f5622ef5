// What the lists of vendors and of customers have in common.
import type { ReactNode } from 'react';
import { sortedBy } from '../../core/collections.js';
import { Badge } from '../ui/notices.js';
import type { Column } from '../ui/table.js';
import { SearchedTable } from './searched-table.js';

interface Party {
  number: string;
  name: string;
  address?: string | null;
  active: boolean;
}

const COLUMNS: Column<Party>[] = [
  { label: 'Number', kind: 'code', cell: ({ number }) => number },
  {
    label: 'Name',
    cell: ({ name, active }) => (
      <>
        {name} {!active && <Badge tone="warn">Inactive</Badge>}
      </>
    ),
  },
  { label: 'Address', cell: ({ address }) => address },
];

interface Props<Row> {
  label: string;
  rows: readonly Row[];
  /** They follow the number, the name and the address. */
  columns: readonly (Column<Row> | false)[];
}

export function Parties<Row extends Party>({ label, rows, columns }: Props<Row>): ReactNode {
  return (
    <SearchedTable<Row>
      label={label}
      rows={sortedBy(rows, ({ name }) => name.toLowerCase())}
      keyOf={({ number }) => number}
      textOf={({ number, name, address }) => `${number} ${name} ${address ?? ''}`}
      placeholder="Words of a number, name or address"
      empty={`There are no ${label.toLowerCase()} yet.`}
      columns={[...COLUMNS, ...columns]}
    />
  );
}
