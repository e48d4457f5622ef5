import type { Entry } from 'fundbook/paths';
import type { ReactNode } from 'react';
import { useAccountNames } from '../api/reading.js';
import { Entries, useAccountColumns } from '../ui/entries.js';
import { Section } from '../ui/page.js';
import { amountColumn, type Column, Table } from '../ui/table.js';
import { showDate, showName } from '../words.js';
import { LongTable, ROWS_AT_FIRST } from './long-table.js';

type Line = Entry['lines'][number];

/** More lines than these would put the one that the reader came for out of sight. */
const LINES_IN_SIGHT = 8;

const sides = (total: boolean): Column<Line>[] => [
  amountColumn('Debit', (line) => line.debit, { total }),
  amountColumn('Credit', (line) => line.credit, { total }),
];

/** As `Entries`, for a document of any length. */
export function DocumentEntries({ of, account }: { of: readonly Entry[]; account?: string }): ReactNode {
  const nameOf = useAccountNames();
  const columns = [...useAccountColumns((line: Line) => line.account), ...sides(true)];
  if (of.every(({ lines }) => lines.length <= ROWS_AT_FIRST)) return <Entries of={of} account={account} />;
  return of.map((entry) => (
    <div key={entry.id} className="entry">
      <h3>{`${showName(entry.book)} book, ${showDate(entry.date)}`}</h3>
      <LongTable
        label={`Entry ${entry.id}`}
        columns={columns}
        rows={entry.lines}
        textOf={(line) => `${line.account} ${nameOf(line.account)} ${line.debit ?? line.credit}`}
        marked={(line) => line.account === account}
      />
    </div>
  ));
}

export function LinesOnAccount({ of, account }: { of: readonly Entry[]; account: string }): ReactNode {
  const nameOf = useAccountNames();
  const all = of.flatMap(({ book, date, lines }) => lines.map((line) => ({ ...line, book, date })));
  const own = all.filter((line) => line.account === account);
  if (all.length <= LINES_IN_SIGHT || own.length === 0 || own.length > LINES_IN_SIGHT) return null;
  const columns: Column<(typeof own)[number]>[] = [
    { label: 'Book', cell: ({ book }) => showName(book) },
    { label: 'Date', kind: 'code', cell: ({ date }) => showDate(date) },
    ...sides(false),
  ];
  return (
    <Section title={`On ${nameOf(account) || 'this account'}`} note={account}>
      <Table label="Lines on the account" columns={columns} rows={own} />
    </Section>
  );
}
