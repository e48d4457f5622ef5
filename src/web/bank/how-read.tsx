// How each column of a statement was understood, and what was left out of it.
import type { ReactNode } from 'react';
import type { Answer } from '../api/types.js';
import { Table } from '../ui/table.js';

type Statement = Answer<'/imports/bank-statement', 'post'>;
type Column = NonNullable<Statement['columns']>[number];
type LeftOut = NonNullable<Statement['leftOut']>[number];

const USES: Record<Column['use'], string> = {
  date: 'The date',
  amount: 'The amount',
  'money-out': 'Money out',
  'money-in': 'Money in',
  direction: 'Debit or credit',
  type: 'The type of transaction',
  'bai-code': 'The BAI type code',
  status: 'Whether it is posted',
  currency: 'The currency',
  'check-number': 'The check number',
  description: 'The description',
  balance: 'The running balance',
  account: 'The bank account',
  unused: 'Not used',
};

const REASONS: Record<LeftOut['reason'], string> = {
  pending: 'Not yet posted',
  failed: 'Failed, cancelled or returned',
  balance: 'A balance',
  total: 'A total',
  zero: 'For 0.00',
  'not-a-transaction': 'A title, caption or notice',
};

export function HowRead({ of: { columns = [], leftOut = [] } }: { of: Statement }): ReactNode {
  return (
    <>
      {leftOut.length > 0 && (
        <Table<LeftOut>
          label="What was left out"
          rows={leftOut}
          columns={[
            { label: 'Left out', cell: ({ reason }) => REASONS[reason] },
            {
              label: 'Where',
              cell: ({ places, count }) => places.join(', ') + (count > places.length ? ', and more' : ''),
            },
            { label: 'Count', kind: 'figure', cell: ({ count }) => count.toLocaleString('en-US') },
          ]}
        />
      )}
      {columns.length > 0 && (
        <Table<Column>
          label="How each column was read"
          rows={columns}
          columns={[
            { label: 'Column', cell: ({ heading }) => heading },
            { label: 'Read as', cell: ({ use }) => USES[use] },
          ]}
        />
      )}
    </>
  );
}
