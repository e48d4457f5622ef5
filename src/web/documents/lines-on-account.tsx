import type { Entry } from 'fundbook/paths';
import type { ReactNode } from 'react';
import { useAccountNames } from '../api/reading.js';
import { Section } from '../ui/page.js';
import { amountColumn, type Column, Table } from '../ui/table.js';
import { showDate, showName } from '../words.js';

/** More lines than these would put the one that the reader came for out of sight. */
const LINES_IN_SIGHT = 8;

export function LinesOnAccount({ of, account }: { of: readonly Entry[]; account: string }): ReactNode {
  const nameOf = useAccountNames();
  const all = of.flatMap(({ book, date, lines }) => lines.map((line) => ({ ...line, book, date })));
  const own = all.filter((line) => line.account === account);
  if (all.length <= LINES_IN_SIGHT || own.length === 0 || own.length > LINES_IN_SIGHT) return null;
  const columns: Column<(typeof own)[number]>[] = [
    { label: 'Book', cell: ({ book }) => showName(book) },
    { label: 'Date', kind: 'code', cell: ({ date }) => showDate(date) },
    amountColumn('Debit', (line) => line.debit, { total: false }),
    amountColumn('Credit', (line) => line.credit, { total: false }),
  ];
  return (
    <Section title={`On ${nameOf(account) || 'this account'}`} note={account}>
      <Table label="Lines on the account" columns={columns} rows={own} />
    </Section>
  );
}
