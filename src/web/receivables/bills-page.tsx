import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { sortedBy } from '../../core/collections.js';
import { counted } from '../../core/plurals.js';
import { documentAddress, reportAddress, useView } from '../addresses.js';
import { useAll } from '../api/reading.js';
import { useDistrict } from '../district.js';
import { SearchedTable } from '../setup/searched-table.js';
import { totalOf } from '../ui/amount.js';
import { DownloadButton, LinkButton } from '../ui/buttons.js';
import { Badge } from '../ui/notices.js';
import { Page, Section } from '../ui/page.js';
import { type Choice, Picker } from '../ui/pickers.js';
import { Loaded } from '../ui/states.js';
import { amountColumn, type Column, Table } from '../ui/table.js';
import { useTabs } from '../ui/tabs.js';
import { showAmount, showDate } from '../words.js';
import { type Bill, paymentOf } from './bill-actions.js';
import { byName, useCustomerNames } from './customers.js';

const SHOWN: Choice[] = [
  ['', 'Open bills'],
  ['all', 'All bills'],
];
const SHOWN_AT_HOME = 8;

export const byDueDate = (bills: readonly Bill[]): Bill[] => sortedBy(bills, ({ dueDate }) => dueDate);

const inAll = (bills: readonly Bill[]): string =>
  `${counted(bills.length, 'bill')}, with ${showAmount(totalOf(bills.map(({ owed }) => owed)))} owed`;

const NUMBER: Column<Bill> = {
  label: 'Bill',
  kind: 'code',
  cell: ({ id, number }) => <Link href={documentAddress(id)}>{number}</Link>,
};
const DUE: Column<Bill> = { label: 'Due', kind: 'code', cell: ({ dueDate }) => showDate(dueDate) };
const OWED = amountColumn<Bill>('Owed', ({ owed }) => owed, { total: false });

function standing({ state, dueDate }: Bill, today: string): ReactNode {
  if (state === 'open') return dueDate < today && <Badge tone="warn">Overdue</Badge>;
  return state === 'settled' ? <Badge tone="good">Settled</Badge> : <Badge>Reversed</Badge>;
}

export function BillsPage(): ReactNode {
  const [{ may, today }, view, nameOf] = [useDistrict(), useView(), useCustomerNames()];
  const [customer, all] = [view.get('customer'), view.get('show') === 'all'];
  const { data: customers = [] } = useAll('/customers', {});
  const bills = useAll('/billing-balances', { customer, state: all ? undefined : 'open' });
  const actions = <LinkButton href={reportAddress('arage', { customer })}>Aging report</LinkButton>;
  return (
    <Page title="Bills" subtitle={bills.data && inAll(bills.data)} tabs={useTabs()} actions={actions}>
      <Section>
        <Loaded query={bills}>
          {(rows) => (
            <SearchedTable<Bill>
              label="Bills"
              rows={all ? rows.toReversed() : byDueDate(rows)}
              keyOf={({ id }) => id}
              textOf={(bill) => `${bill.number} ${nameOf(bill.customer)}`}
              placeholder="A bill’s number or a customer"
              empty={all ? 'No bill has been posted.' : 'Nothing is owed.'}
              columns={[
                NUMBER,
                { label: 'Customer', cell: (bill) => nameOf(bill.customer) },
                { label: 'Date', kind: 'code', cell: ({ date }) => showDate(date) },
                DUE,
                { label: 'Status', cell: (bill) => standing(bill, today) },
                amountColumn('Billed', ({ amount }) => amount, { total: false }),
                amountColumn('Paid', ({ paid }) => paid, { total: false }),
                amountColumn('Credited', ({ credited }) => credited, { total: false }),
                OWED,
                {
                  label: 'Actions',
                  kind: 'actions',
                  cell: (bill) => (
                    <>
                      {may('billings:post') && bill.state === 'open' && (
                        <LinkButton look="quiet" href={paymentOf(bill)}>
                          Receive
                        </LinkButton>
                      )}
                      <DownloadButton look="quiet" path="/billings/{id}/form" params={{ id: bill.id }}>
                        Print
                      </DownloadButton>
                    </>
                  ),
                },
              ]}
            >
              <Picker label="Show" value={all ? 'all' : ''} choices={SHOWN} onChange={(show) => view.set({ show })} />
              <Picker
                label="Customer"
                value={customer ?? ''}
                choices={[['', 'All'], ...byName(customers).map(({ number, name }): Choice => [number, name])]}
                onChange={(number) => view.set({ customer: number })}
              />
            </SearchedTable>
          )}
        </Loaded>
      </Section>
    </Page>
  );
}

/** It is left out while nothing is overdue, as in a district that bills no one. */
export function OverdueBills(): ReactNode {
  const [{ today }, nameOf] = [useDistrict(), useCustomerNames()];
  const { data = [] } = useAll('/billing-balances', { state: 'open' });
  const overdue = byDueDate(data.filter(({ dueDate }) => dueDate < today));
  if (overdue.length === 0) return null;
  return (
    <Section
      title="Overdue bills"
      note={inAll(overdue)}
      actions={<LinkButton href="/billing">All open bills</LinkButton>}
    >
      <Table<Bill>
        label="Overdue bills"
        rows={overdue.slice(0, SHOWN_AT_HOME)}
        columns={[DUE, { label: 'Customer', cell: (bill) => nameOf(bill.customer) }, NUMBER, OWED]}
      />
    </Section>
  );
}
