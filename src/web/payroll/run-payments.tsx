import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { codePattern } from '../../core/account-codes.js';
import { paymentAddress, useView } from '../addresses.js';
import { usePages } from '../api/reading.js';
import type { Item } from '../api/types.js';
import { Button } from '../ui/buttons.js';
import { Badge } from '../ui/notices.js';
import { Section } from '../ui/page.js';
import { SearchBox, useSettled } from '../ui/pickers.js';
import { Loaded, More } from '../ui/states.js';
import { amountColumn, type Column, Table } from '../ui/table.js';

type Payment = Item<'/payroll/runs/{reference}/payments'>;

const EXPENDITURE = new RegExp(codePattern(['expenditure']));

function Standing({ of }: { of: Payment }): ReactNode {
  const changed = of.voided || of.history.some(({ event }) => event === 'redistribution');
  return changed && <> {of.voided ? <Badge tone="bad">Voided</Badge> : <Badge>Redistributed</Badge>}</>;
}

function PaymentList({ reference, account }: { reference: string; account?: string }): ReactNode {
  // It may be an employee's id, so it stays out of the address, which is shared and kept in the browser's history.
  const [typed, setTyped] = useState('');
  const search = useSettled(typed.trim());
  const payments = usePages(
    '/payroll/runs/{reference}/payments',
    { reference, account, search, limit: account === undefined ? 50 : 200 },
    { keepPrevious: true },
  );
  // The sum of a part of the list would pass for the run's.
  const total = !payments.hasNextPage && !payments.isPlaceholderData;
  const columns: (Column<Payment> | false)[] = [
    {
      label: 'Payment',
      cell: (row) => (
        <>
          <Link href={paymentAddress(reference, row.id)}>{row.id}</Link>
          <Standing of={row} />
        </>
      ),
    },
    { label: 'Employee', cell: (row) => row.employeeId },
    { label: 'Check', kind: 'code', cell: (row) => row.checkNumber },
    amountColumn('Gross', (row) => row.gross, { total }),
    amountColumn('Net', (row) => row.net, { total }),
    account !== undefined && amountColumn('Charged to this account', (row) => row.charged, { total }),
  ];
  const empty = search ? 'No payment matches.' : 'The run charged no payment to this account.';
  return (
    <>
      <div className="row">
        <SearchBox
          label="Find a payment"
          placeholder="Payment, employee or check number"
          value={typed}
          onChange={setTyped}
        />
      </div>
      <Loaded query={payments}>{(rows) => <Table label="Payments" {...{ columns, rows, empty }} />}</Loaded>
      <More of={payments} />
    </>
  );
}

/** With an expenditure `account`, only the payments that make up the run's line on it. No other kind is kept by payment. */
export function RunPayments({ reference, account }: { reference: string; account?: string }): ReactNode {
  const view = useView();
  const traced = account !== undefined && EXPENDITURE.test(account);
  const only = traced && view.get('payments') !== 'all' ? account : undefined;
  return (
    <Section
      title="Payments"
      note={only && `Those charged to ${only}, as the run posted them`}
      actions={
        traced && (
          <Button onClick={() => view.set({ payments: only && 'all' }, { replace: true })}>
            {only ? 'Show all payments' : 'Show only this account’s'}
          </Button>
        )
      }
    >
      <PaymentList key={`${reference} ${only}`} reference={reference} account={only} />
    </Section>
  );
}
