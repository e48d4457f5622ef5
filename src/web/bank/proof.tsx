// A reconciliation's figures, to read.

import type { ReactNode } from 'react';
import { counted } from '../../core/plurals.js';
import { reportAddress } from '../addresses.js';
import { isFigure } from '../forms/fields.js';
import { Amount, less } from '../ui/amount.js';
import { Badge } from '../ui/notices.js';
import { Facts } from '../ui/page.js';
import { amountColumn, type Column, Table } from '../ui/table.js';
import { showDate } from '../words.js';
import { CASH_ON_HAND, type Entered, type Outstanding, type Proved } from './draft.js';

interface Figures {
  books: Outstanding;
  proved: Proved | undefined;
}

const Figure = ({ of, href }: { of: string | undefined; href?: string }): ReactNode =>
  isFigure(of) ? <Amount of={of} href={href} /> : <span className="muted">—</span>;

/** The whole district's, whichever bank is being matched. */
export function Standing({ books, proved, isSaved }: Figures & { isSaved: boolean }): ReactNode {
  const balanced = proved?.difference === '0.00';
  const unposted = books.banks.flatMap(({ clearance, notInBooks }) => (clearance ? [] : notInBooks)).length;
  return (
    <section className="card" aria-label="Where the reconciliation stands">
      <Facts
        large
        facts={{
          'Total balances, all banks': <Figure of={proved?.totalBalances} />,
          'Fund balance': <Figure of={books.fundBalance} href={reportAddress('finsumm', { period: books.period })} />,
          Difference: <Figure of={proved?.difference} />,
        }}
      />
      <div className="row" role="status">
        {unposted > 0 && <Badge tone="warn">{counted(unposted, 'bank line')} to account for</Badge>}
        {proved ? (
          <Badge tone={balanced ? 'good' : 'bad'}>{balanced ? 'Balanced' : 'Out of balance'}</Badge>
        ) : (
          <Badge tone="warn">Balances to enter</Badge>
        )}
        <Badge tone={isSaved ? 'plain' : 'warn'}>{isSaved ? 'Saved' : 'Not saved'}</Badge>
      </div>
    </section>
  );
}

type Row = { name: string; amount: string | undefined; strong?: boolean };

export function Proof({ entered, books, proved }: Figures & { entered: Entered }): ReactNode {
  const { outstandingChecks } = entered;
  const rows: Row[] = [
    ...entered.depositories,
    { name: 'Deposits in transit', amount: entered.inTransit },
    {
      name: 'Outstanding checks',
      amount: isFigure(outstandingChecks) ? less('0.00', outstandingChecks) : '',
    },
    ...entered.adjustments,
    { name: 'Unsettled payroll and items held, from the ledger', amount: books.ledgerAdjustment },
    ...entered.investments,
    ...entered.cashOnHand.map(({ kind, amount }) => ({ name: CASH_ON_HAND[kind], amount })),
    { name: 'Total balances', amount: proved?.totalBalances, strong: true },
    { name: 'Fund balance', amount: books.fundBalance },
    { name: 'Difference', amount: proved?.difference, strong: true },
    ...entered.clearance.map(({ name, amount }) => ({ name: `Outside the total: ${name}`, amount })),
  ];
  const stressed = (row: Row, shown: ReactNode): ReactNode => (row.strong ? <strong>{shown}</strong> : shown);
  const columns: Column<Row>[] = [
    { label: 'How it adds up', cell: (row) => stressed(row, row.name) },
    { label: 'Amount', kind: 'figure', cell: (row) => stressed(row, <Figure of={row.amount} />) },
  ];
  return <Table label="How it adds up" columns={columns} rows={rows} marked={({ strong }) => Boolean(strong)} />;
}

/** Where to look for a difference: each bank's statement should show what the books expect of it. */
export function Expected({ books }: { books: Outstanding }): ReactNode {
  const rows = books.ledgerBanks
    .map((ledger) => ({ ...ledger, gap: books.banks.find(({ bank }) => bank === ledger.bank) }))
    .filter(({ amount, gap }) => gap || amount !== '0.00');
  const columns: Column<(typeof rows)[number]>[] = [
    { label: 'Bank', cell: ({ bank, name }) => `${bank} ${name}` },
    { label: 'Last line imported', kind: 'code', cell: ({ gap }) => showDate(gap?.lastTransaction ?? 'None') },
    amountColumn('In the ledger', ({ amount }) => amount, { total: false }),
    amountColumn('In transit', ({ gap }) => gap?.inTransit, { total: false }),
    amountColumn('Outstanding', ({ gap }) => gap?.outstandingChecks, { total: false }),
    amountColumn('Statement should show', ({ gap }) => gap?.expectedBalance, { total: false }),
  ];
  return <Table label="What the books expect" columns={columns} rows={rows} empty="No bank holds any money." />;
}
