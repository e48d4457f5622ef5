import type { ReactNode } from 'react';
import { Fields } from '../forms/field.js';
import { BankField, TextField } from '../forms/fields.js';

export const StatementOptions = (): ReactNode => (
  <Fields>
    <BankField name="bank" label="Bank" width="long" />
    <TextField name="account" label="Account number" optional hint="For a file that holds several accounts." />
  </Fields>
);
