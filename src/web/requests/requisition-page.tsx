import { type ReactNode, useState } from 'react';
import { useFormContext } from 'react-hook-form';
import { formatAmount } from '../../core/money.js';
import { pricedAt } from '../../core/prices.js';
import { useView } from '../addresses.js';
import { useRead } from '../api/reading.js';
import type { Body } from '../api/types.js';
import { useWrite } from '../api/writing.js';
import { usePostingDate } from '../district.js';
import { AMOUNT, accountColumn } from '../entry/line-columns.js';
import { BlanketField } from '../entry/order.js';
import { useChange } from '../entry/use-change.js';
import { VendorField } from '../entry/vendor-field.js';
import { type FieldProps, Fields } from '../forms/field.js';
import { DateField, TextField } from '../forms/fields.js';
import { Form, filled } from '../forms/form.js';
import { dropBlankLines, type LineColumn, Lines } from '../forms/lines.js';
import { Unposted } from '../forms/unposted.js';
import { announce } from '../ui/announcement.js';
import { ActionButton } from '../ui/buttons.js';
import { Page, Section } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { useTabs } from '../ui/tabs.js';
import { BudgetsLeft } from './budgets-left.js';

type Draft = Body<'/requisition-drafts'>;

const BLANK = { description: '', quantity: '', unitPrice: '', amount: '', account: '' };
const isNumber = (text: string): boolean => /^\d{1,6}(\.\d{1,4})?$/.test(text);

/** A quantity and a price fill in their line's amount. */
function PriceField({ index, ...props }: FieldProps & { index: number }): ReactNode {
  const { getValues, setValue } = useFormContext();
  useChange(props.name, () => {
    const { quantity, unitPrice } = getValues(`lines.${index}`);
    const amount = isNumber(quantity) && isNumber(unitPrice) ? pricedAt({ quantity, unitPrice }) : undefined;
    if (amount !== undefined) setValue(`lines.${index}.amount`, formatAmount(amount), { shouldValidate: true });
  });
  const validate = (text: string): string | undefined => (isNumber(text) ? undefined : 'Write a number, such as 4.5.');
  return <TextField {...props} optional inputMode="decimal" validate={validate} />;
}

const priceColumn = (key: string, label: string): LineColumn => ({
  key,
  label,
  width: 'tiny',
  field: (props, index) => <PriceField {...props} index={index} />,
});

const COLUMNS: LineColumn[] = [
  { key: 'description', label: 'Item', width: 'medium', field: (props) => <TextField {...props} /> },
  priceColumn('quantity', 'Quantity'),
  priceColumn('unitPrice', 'Price each'),
  AMOUNT,
  accountColumn({ kinds: ['expenditure'] }),
];

const requestOf = <Sent,>(values: { blanket?: boolean }): Sent => filled({ ...values, blanket: values.blanket || '' });

function SaveDraft({ id, onSaved }: { id: string | undefined; onSaved(id: string): void }): ReactNode {
  const { getValues, reset } = useFormContext();
  const [keep, change] = [useWrite('post', '/requisition-drafts'), useWrite('patch', '/requisition-drafts/{id}')];
  async function save(): Promise<void> {
    const values = getValues();
    const lines = values.lines.filter((line: object) => Object.values(line).some(Boolean));
    const draft = requestOf<Draft>({ ...values, lines } as object);
    const answer = await (id ? change(draft, { params: { id } }) : keep(draft));
    reset(values, { keepValues: true });
    onSaved(String(answer.id));
    announce('Your draft is saved. It is under Requests.', answer);
  }
  return <ActionButton act={save}>Save as a draft</ActionButton>;
}

function RequisitionForm(props: { start: Draft; draft?: string }): ReactNode {
  const [post, remove] = [useWrite('post', '/requisitions'), useWrite('delete', '/requisition-drafts/{id}')];
  const [{ start, draft, round }, setState] = useState({ ...props, round: 0 });
  const today = usePostingDate();
  const { date = today, vendor = '', payee = '', memo = '', blanket = false, lines = [] } = start;
  function startAgain(): void {
    // A draft that outlives this is only listed once more, and its author can delete it.
    if (draft) remove(undefined, { params: { id: draft } }).catch(() => undefined);
    setState({ start: {}, round: round + 1 });
  }
  return (
    <Section>
      <Form
        key={round}
        defaults={{
          date,
          vendor,
          payee,
          memo,
          blanket,
          lines: [...lines.map((line) => ({ ...BLANK, ...line })), BLANK],
        }}
        prepare={dropBlankLines}
        send={(values) => post(requestOf(values))}
        submitLabel="Send for approval"
        onHeld={startAgain}
        // The retry of one that has been approved since its answer was lost.
        onDone={startAgain}
        said={() => 'This was sent before, and has been approved.'}
        hint={<SaveDraft id={draft} onSaved={(id) => setState({ start, draft: id, round })} />}
      >
        <Fields>
          <DateField name="date" label="Date" />
          <VendorField optional fills="payee" />
          <TextField name="payee" label="Who to buy from" optional />
          <TextField name="memo" label="What it is for" optional width="grow" />
        </Fields>
        <div className="requisition-lines">
          <Lines name="lines" grows blank={BLANK} columns={COLUMNS} />
        </div>
        <BlanketField />
        <Unposted ignores={['date']} />
      </Form>
    </Section>
  );
}

function FromDraft({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useRead('/requisition-drafts', {}, { fresh: true })}>
      {({ drafts }) => {
        const found = drafts.find((each) => String(each.id) === id);
        return <RequisitionForm start={found ?? {}} draft={found && id} />;
      }}
    </Loaded>
  );
}

function LikeEarlier({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useRead('/approvals/{id}', { id })}>
      {({ request }) => <RequisitionForm start={{ ...request, date: undefined }} />}
    </Loaded>
  );
}

export function RequisitionPage(): ReactNode {
  const view = useView();
  const [draft, like] = [view.get('draft'), view.get('like')];
  return (
    <Page title="Ask to buy" subtitle="Once it is approved, it becomes a purchase order" tabs={useTabs()}>
      {draft ? <FromDraft id={draft} /> : like ? <LikeEarlier id={like} /> : <RequisitionForm start={{}} />}
      <BudgetsLeft />
    </Page>
  );
}
