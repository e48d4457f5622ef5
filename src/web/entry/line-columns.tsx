import type { ReactNode } from 'react';
import { AccountField } from '../forms/account-field.js';
import type { Kind } from '../forms/account-suggestions.js';
import { Fields } from '../forms/field.js';
import { AmountField, TextField } from '../forms/fields.js';
import type { LineColumn } from '../forms/lines.js';

export const BLANK_LINE = { account: '', description: '', amount: '' };

/** The account picker offers `kinds`. */
export const accountColumns = (...kinds: Kind[]): LineColumn[] => [
  { key: 'account', label: 'Account', field: (props) => <AccountField {...props} kinds={kinds} /> },
  { key: 'description', label: 'Description', width: 'medium', field: (props) => <TextField {...props} optional /> },
];

export const AMOUNT: LineColumn = {
  key: 'amount',
  label: 'Amount',
  width: 'short',
  totalled: true,
  field: (props) => <AmountField {...props} />,
};

export const MemoField = (): ReactNode => <TextField name="memo" label="Memo" optional width="grow" />;

/** For a document that has one amount in place of lines. */
export const AmountAndMemo = (): ReactNode => (
  <Fields>
    <AmountField name="amount" label="Amount" />
    <MemoField />
  </Fields>
);
