import type { ReactNode } from 'react';
import { sortedBy } from '../../core/collections.js';
import { addMonths, firstDay, lastDay } from '../../core/dates.js';
import { formatAmount, parseAmount } from '../../core/money.js';
import { useAll, useRead } from '../api/reading.js';
import type { Item } from '../api/types.js';
import { useWrite } from '../api/writing.js';
import { useDistrict, usePostingDate } from '../district.js';
import { Fields } from '../forms/field.js';
import { AmountField, DateField, TextField } from '../forms/fields.js';
import { filled } from '../forms/form.js';
import { PostingForm } from '../forms/posting-form.js';
import { centsOf, less, totalOf } from '../ui/amount.js';
import { DialogButton } from '../ui/buttons.js';
import { DocumentLink } from '../ui/document-links.js';
import { Badge, Notice } from '../ui/notices.js';
import { Section } from '../ui/page.js';
import { Loaded, together } from '../ui/states.js';
import { amountColumn, type Column, Table } from '../ui/table.js';
import { showAmount, showDate, showPeriod } from '../words.js';
import { MonthTab } from './parts.js';
import { useItemNames } from './setup.js';

type Held = Record<'item' | 'broughtForward' | 'held' | 'remitted' | 'due', string>;
type Remittance = Item<'/payroll/remittances'> & { item: string; amount: string; payee?: string; checkNumber?: string };

/** A document keeps its amount as it was sent, which may be without cents. */
const amountOf = ({ amount }: Remittance): string => formatAmount(parseAmount(amount));

/** What a month left due may have been remitted since, as it usually is in the first days of the next. */
type Owing = Held & { since: string };

function RemitForm({ of: { item, due, since }, period }: { of: Owing; period: string }): ReactNode {
  const left = less(due, since);
  const remit = useWrite('post', '/payroll/remittances');
  const name = useItemNames()(item) ?? item;
  return (
    <PostingForm
      defaults={{
        item,
        date: usePostingDate(),
        amount: centsOf(left) > 0 ? left : '',
        checkNumber: '',
        payee: '',
        memo: '',
      }}
      submitLabel="Post remittance"
      send={(values, options) => remit(filled(values), options)}
      said={(_, { amount }) => `Remitted ${showAmount(amount)} of ${name}.`}
    >
      {since !== '0.00' && (
        <Notice tone="warn">
          {showAmount(since)} of this item has been remitted since {showDate(lastDay(period))}.
        </Notice>
      )}
      <Fields>
        <AmountField
          name="amount"
          label="Amount"
          hint={`${showAmount(due)} was due on ${showDate(lastDay(period))}`}
          width="medium"
        />
        <DateField name="date" label="Date" />
        <TextField name="checkNumber" label="Check number" optional width="short" />
        <TextField name="payee" label="Payee" optional width="grow" placeholder={name} />
        <TextField name="memo" label="Memo" optional width="grow" />
      </Fields>
    </PostingForm>
  );
}

function VoidRemittanceForm({ of }: { of: Remittance }): ReactNode {
  const undo = useWrite('post', '/payroll/remittances/{id}/void');
  return (
    <PostingForm
      defaults={{ date: usePostingDate(of.date), memo: '' }}
      look="danger"
      reviewAtOnce
      submitLabel="Post void"
      send={(values, { dryRun }) => undo(filled(values), { dryRun, params: { id: of.id } })}
      said={() => `Voided the remittance of ${showAmount(amountOf(of))}.`}
    >
      <Fields>
        <DateField name="date" label="Date of the void" />
        <TextField name="memo" label="Reason" optional width="grow" />
      </Fields>
    </PostingForm>
  );
}

function Due({ period }: { period: string }): ReactNode {
  const { may } = useDistrict();
  const nameOf = useItemNames();
  const report = useRead('/reports/{name}', { name: 'payroll-liabilities', period });
  const later = useAll('/payroll/remittances', { from: firstDay(addMonths(period, 1)) });
  const standing = ((later.data ?? []) as Remittance[]).filter(({ reversedBy }) => !reversedBy);
  const withSince = (row: Held): Owing => ({
    ...row,
    since: totalOf(standing.filter(({ item }) => item === row.item).map(amountOf)),
  });
  const columns: (Column<Owing> | false)[] = [
    { label: 'Item', kind: 'code', cell: (row) => row.item },
    { label: 'Name', cell: (row) => nameOf(row.item) },
    amountColumn('Due on July 1', (row) => row.broughtForward),
    amountColumn('Held', (row) => row.held),
    amountColumn('Remitted', (row) => row.remitted),
    amountColumn('Due', (row) => row.due),
    standing.length > 0 && amountColumn('Remitted since', (row) => row.since),
    may('payroll:post') && {
      label: 'Remit',
      kind: 'actions',
      cell: (row) => (
        <DialogButton
          look="quiet"
          wide
          label="Remit"
          aria-label={`Remit ${row.item}`}
          title={`Remit ${nameOf(row.item) ?? row.item}`}
        >
          <RemitForm of={row} period={period} />
        </DialogButton>
      ),
    },
  ];
  return (
    <Section title="Held and due" note={`The fiscal year to ${showDate(lastDay(period))}, employer amounts included`}>
      <Loaded query={together({ report, later })}>
        {({ report: { rows } }) => (
          <Table
            label="Items"
            columns={columns}
            rows={(rows as Held[]).map(withSince)}
            keyOf={(row) => row.item}
            empty="Nothing has been withheld yet."
          />
        )}
      </Loaded>
    </Section>
  );
}

function Remittances({ period }: { period: string }): ReactNode {
  const { may } = useDistrict();
  const nameOf = useItemNames();
  const made = useAll('/payroll/remittances', { from: firstDay(period), to: lastDay(period) });
  const columns: (Column<Remittance> | false)[] = [
    { label: 'Date', kind: 'code', cell: (row) => showDate(row.date) },
    { label: 'Item', kind: 'code', cell: (row) => row.item },
    {
      label: 'Payee',
      cell: (row) => (
        <>
          {row.payee ?? nameOf(row.item)} {row.reversedBy && <Badge tone="bad">Voided</Badge>}
        </>
      ),
    },
    { label: 'Check', kind: 'code', cell: (row) => row.checkNumber },
    { label: 'Document', kind: 'code', cell: (row) => <DocumentLink id={row.id} /> },
    amountColumn('Amount', amountOf, { total: false }),
    may('payroll:post') && {
      label: 'Void',
      kind: 'actions',
      cell: (row) =>
        !row.reversedBy && (
          <DialogButton
            look="quiet"
            wide
            label="Void"
            aria-label={`Void ${row.id}`}
            title={`Void remittance ${row.id}`}
          >
            <VoidRemittanceForm of={row} />
          </DialogButton>
        ),
    },
  ];
  return (
    <Section title={`Remittances in ${showPeriod(period)}`}>
      <Loaded query={made}>
        {(rows) => (
          <Table
            label="Remittances"
            columns={columns}
            rows={sortedBy(rows as Remittance[], ({ date }) => date).reverse()}
            keyOf={(row) => row.id}
            empty="Nothing was remitted in this month."
          />
        )}
      </Loaded>
    </Section>
  );
}

const Items = ({ period }: { period: string }): ReactNode => (
  <>
    <Due period={period} />
    <Remittances period={period} />
  </>
);

export const ItemsPage = (): ReactNode => <MonthTab of={Items} />;
