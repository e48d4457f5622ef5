import type { ReactNode } from 'react';
import { GL } from '../../core/gl-codes.js';
import { useWrite } from '../api/writing.js';
import { Fields } from '../forms/field.js';
import { BankField, DateField, TextField } from '../forms/fields.js';
import { filled } from '../forms/form.js';
import { EntryForm } from './entry-form.js';
import { EntryPage } from './entry-page.js';
import { MemoField } from './line-columns.js';
import { BLANK_PAYABLE, PayableLines, payableRequest } from './payable-lines.js';
import { VendorField } from './vendor-field.js';

function DisbursementForm(): ReactNode {
  const post = useWrite('post', '/disbursements');
  return (
    <EntryForm
      defaults={{ vendor: '', payee: '', checkNumber: '', bank: GL.bank, memo: '', lines: [BLANK_PAYABLE] }}
      send={(values, options) => post(filled(payableRequest(values)), options)}
      submitLabel="Post disbursement"
    >
      <Fields>
        <DateField name="date" label="Date" />
        <VendorField optional fills="payee" />
        <TextField name="payee" label="Payee" width="grow" />
      </Fields>
      <Fields>
        <TextField name="checkNumber" label="Check number" optional width="short" />
        <BankField name="bank" label="Bank" />
        <MemoField />
      </Fields>
      <PayableLines />
    </EntryForm>
  );
}

const ABOUT = 'Money paid with no invoice recorded. Choose a vendor to draw on its open orders.';

export const DisbursementPage = (): ReactNode => (
  <EntryPage kinds={[{ title: 'Disbursement', about: ABOUT, form: DisbursementForm }]} />
);
