import type { ReactNode } from 'react';
import { download } from '../api/request.js';
import { useDistrict } from '../district.js';
import { Fields } from '../forms/field.js';
import { DateField } from '../forms/fields.js';
import { Form } from '../forms/form.js';

export function ByDates({ bank }: { bank: string }): ReactNode {
  const { irn, today } = useDistrict();
  return (
    <Form
      defaults={{ from: today, to: today }}
      submitLabel="Download"
      send={(days) => download('/banks/{bank}/positive-pay', { irn, params: { bank, ...days } })}
    >
      <p>
        The checks issued or voided on these days, sent or not. It misses one that is entered later with an earlier
        date, and marks nothing as sent.
      </p>
      <Fields>
        <DateField name="from" label="From" />
        <DateField name="to" label="To" />
      </Fields>
    </Form>
  );
}
