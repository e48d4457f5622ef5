import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { Answer } from '../api/types.js';
import { useWrite } from '../api/writing.js';
import { usePostingDate } from '../district.js';
import { AccountField } from '../forms/account-field.js';
import { type FieldProps, Fields } from '../forms/field.js';
import { AmountField, DateField, SelectField, TextField } from '../forms/fields.js';
import { filled } from '../forms/form.js';
import { type LineColumn, Lines } from '../forms/lines.js';
import { PostingForm } from '../forms/posting-form.js';
import { DialogButton } from '../ui/buttons.js';
import type { Choice } from '../ui/pickers.js';
import { showAmount } from '../words.js';
import './documents.css';

export type Order = Answer<'/purchase-orders/{number}'>;

const NEW_LINE = { line: 'new', account: '', description: '', amount: '' };

/** A line that the order has keeps its account and description. */
function NewOrKept({
  order,
  index,
  part,
  ...props
}: FieldProps & { order: Order; index: number; part: 'account' | 'description' }): ReactNode {
  const chosen = useWatch({ name: `lines.${index}.line` });
  const kept = order.lines.find(({ line }) => String(line) === chosen);
  if (!kept)
    return part === 'account' ? <AccountField {...props} kinds={['expenditure']} /> : <TextField {...props} optional />;
  return (
    <p className="kept">
      {kept[part]}
      {part === 'account' && <span className="note"> {showAmount(kept.left)} left</span>}
    </p>
  );
}

export function AmendOrder({ order }: { order: Order }): ReactNode {
  const date = usePostingDate(order.date);
  const amend = useWrite('post', '/purchase-orders/{number}/amend');
  const choices: Choice[] = [...order.lines.map(({ line }) => String(line)), [NEW_LINE.line, 'New']];
  const columns: LineColumn[] = [
    { key: 'line', label: 'Line', width: 'tiny', field: (props) => <SelectField {...props} choices={choices} /> },
    {
      key: 'account',
      label: 'Account',
      field: (props, index) => <NewOrKept {...props} {...{ order, index }} part="account" />,
    },
    {
      key: 'description',
      label: 'Description',
      width: 'short',
      field: (props, index) => <NewOrKept {...props} {...{ order, index }} part="description" />,
    },
    { key: 'amount', label: 'Change', width: 'short', totalled: true, field: (props) => <AmountField {...props} /> },
  ];
  return (
    <DialogButton label="Amend order" title={`Amend order ${order.number}`} wide>
      <PostingForm
        defaults={{ date, memo: '', lines: [{ ...NEW_LINE, line: '1' }] }}
        send={({ lines, ...head }, options) => {
          const changes = lines.map(({ line, ...added }) =>
            line === NEW_LINE.line ? added : { line: Number(line), amount: added.amount },
          );
          return amend(filled({ ...head, lines: changes }), { ...options, params: { number: order.number } });
        }}
        submitLabel="Amend the order"
        hint="Each amount is a change. One below zero lowers its line."
      >
        <Fields>
          <DateField name="date" label="Date" />
          <TextField name="memo" label="Reason" optional width="grow" />
        </Fields>
        <Lines name="lines" noun="change" columns={columns} blank={NEW_LINE} />
      </PostingForm>
    </DialogButton>
  );
}
