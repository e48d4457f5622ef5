import type { ReactNode } from 'react';
import { groupBy } from '../../core/collections.js';
import { address } from '../addresses.js';
import { useAll } from '../api/reading.js';
import { useWrite } from '../api/writing.js';
import { useDistrict } from '../district.js';
import { DeleteButton } from '../forms/delete-button.js';
import { Parties } from '../setup/parties.js';
import { totalOf } from '../ui/amount.js';
import { announce } from '../ui/announcement.js';
import { DialogButton, DownloadButton } from '../ui/buttons.js';
import { Page, Section } from '../ui/page.js';
import { Loaded, together } from '../ui/states.js';
import { amountColumn } from '../ui/table.js';
import { useTabs } from '../ui/tabs.js';
import { type Customer, EditCustomer, NewCustomer, savedWords } from './customers.js';

function Actions({ of, isBilled }: { of: Customer; isBilled: boolean }): ReactNode {
  const mayPost = useDistrict().may('billings:post');
  const remove = useWrite('delete', '/customers/{number}');
  const params = { number: of.number };
  return (
    <>
      {isBilled && (
        <DownloadButton look="quiet" path="/customers/{number}/statement" params={params}>
          Statement
        </DownloadButton>
      )}
      {mayPost && (
        <DialogButton look="quiet" label="Edit" title={`Edit customer ${of.number}`} wide>
          <EditCustomer of={of} />
        </DialogButton>
      )}
      {mayPost && !isBilled && (
        <DeleteButton what={`customer ${of.number}`} send={() => remove(undefined, { params })}>
          <p>{of.name} has never been billed.</p>
        </DeleteButton>
      )}
    </>
  );
}

export function CustomersPage(): ReactNode {
  const [customers, bills] = [useAll('/customers', {}), useAll('/billing-balances', {})];
  const billsOf = groupBy(bills.data ?? [], ({ customer }) => customer);
  const actions = useDistrict().may('billings:post') && customers.data && (
    <DialogButton look="primary" label="Add a customer" title="Add a customer" wide>
      <NewCustomer customers={customers.data} onAdded={(customer) => announce(savedWords(customer), {})} />
    </DialogButton>
  );
  return (
    <Page title="Customers" subtitle="Those whom the district bills" tabs={useTabs()} actions={actions}>
      <Section>
        <Loaded query={together({ customers, bills })}>
          {(found) => (
            <Parties<Customer>
              label="Customers"
              rows={found.customers}
              columns={[
                { label: 'Email', cell: ({ email }) => email },
                amountColumn('Owed', ({ number }) => totalOf((billsOf.get(number) ?? []).map(({ owed }) => owed)), {
                  total: false,
                  href: ({ number }) => address('/billing', { customer: number }),
                }),
                {
                  label: 'Actions',
                  kind: 'actions',
                  cell: (customer) => <Actions of={customer} isBilled={billsOf.has(customer.number)} />,
                },
              ]}
            />
          )}
        </Loaded>
      </Section>
    </Page>
  );
}
