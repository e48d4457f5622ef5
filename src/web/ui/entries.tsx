import type { Entry } from 'fundbook/paths';
import type { ReactNode } from 'react';
import { useAccountNames } from '../api/reading.js';
import { showDate, showName } from '../words.js';
import { LongTable } from './long-table.js';
import { Empty } from './states.js';
import { amountColumn, type Column } from './table.js';

type Line = Entry['lines'][number];

/** An account's code and its description, as two columns. */
export function useAccountColumns<Row>(codeOf: (row: Row) => string, label = 'Account'): Column<Row>[] {
  const nameOf = useAccountNames();
  return [
    { label, kind: 'code', cell: codeOf },
    { label: 'Description', cell: (row) => nameOf(codeOf(row)) },
  ];
}

/** What a document, or its dry run, puts in the books. `account` is one to pick out. */
export function Entries({ of, account }: { of: readonly Entry[]; account?: string }): ReactNode {
  const nameOf = useAccountNames();
  const columns = [
    ...useAccountColumns((line: Line) => line.account),
    amountColumn('Debit', (line: Line) => line.debit),
    amountColumn('Credit', (line: Line) => line.credit),
  ];
  if (of.length === 0) return <Empty>It makes no entry in the books.</Empty>;
  return of.map(({ id, book, date, lines }) => (
    <div key={id} className="entry">
      <h3>
        {showName(book)} book, {showDate(date)}
      </h3>
      <LongTable
        label={`Entry ${id}`}
        columns={columns}
        rows={lines}
        textOf={(line) => `${line.account} ${nameOf(line.account)} ${line.debit ?? line.credit}`}
        marked={(line) => line.account === account}
      />
    </div>
  ));
}
