import type { ReactNode } from 'react';
import type { Pages } from '../api/reading.js';
import type { Item } from '../api/types.js';
import { DocumentLink } from '../ui/document-links.js';
import { Badge } from '../ui/notices.js';
import { Loaded, More } from '../ui/states.js';
import { amountColumn, type Column, Table } from '../ui/table.js';
import { showDate } from '../words.js';
import { undoneWord, useDocumentType } from './types.js';

export type Summary = Item<'/document-summaries'>;

function TypeOf({ documentType, reversedBy }: Summary): ReactNode {
  const type = useDocumentType(documentType);
  return (
    <>
      {type.label} {reversedBy && <Badge tone="warn">{undoneWord(type)}</Badge>}
    </>
  );
}

const COLUMNS: Column<Summary>[] = [
  { label: 'Document', kind: 'code', cell: ({ id }) => <DocumentLink id={id} /> },
  { label: 'Date', kind: 'code', cell: ({ date }) => showDate(date) },
  { label: 'Type', cell: (summary) => <TypeOf {...summary} /> },
  { label: 'Number', kind: 'code', cell: ({ number }) => number },
  {
    label: 'Payee or payer, and memo',
    cell: ({ party, memo }) => (
      <>
        {party} <span className="muted">{party && memo ? `· ${memo}` : memo}</span>
      </>
    ),
  },
  // Receipts, orders and budgets do not add up to anything.
  amountColumn('Amount', ({ amount }) => amount, { total: false }),
];

export function Summaries({ of, empty }: { of: Pages<Summary>; empty?: string }): ReactNode {
  return (
    <Loaded query={of}>
      {(rows) => (
        <>
          <Table label="Documents" columns={COLUMNS} rows={rows} empty={empty} />
          <More of={of} />
        </>
      )}
    </Loaded>
  );
}
