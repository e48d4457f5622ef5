// What some kinds of file ask besides the file.

import type { ReactNode } from 'react';
import { addMonths, periodOf } from '../../core/dates.js';
import { useDistrict } from '../district.js';
import { Fields } from '../forms/field.js';
import { BankField, SelectField, TextField } from '../forms/fields.js';
import type { Choice } from '../ui/pickers.js';
import { showPeriod } from '../words.js';

/** The months that an old system's totals may run to. */
export function useFirstMonths(): Choice[] {
  const { firstPeriod, today } = useDistrict();
  const months = Array.from({ length: 24 }, (_, index) => addMonths(firstPeriod, index));
  return months.filter((month) => month <= periodOf(today)).map((month) => [month, showPeriod(month)]);
}

export function YearToDateOptions(): ReactNode {
  const choices = useFirstMonths();
  return (
    <Fields>
      <SelectField
        name="through"
        label="Totals through the end of"
        optional
        choices={[['', 'Each row’s Month'], ...choices]}
        hint="The month of the old system’s report."
      />
      <BankField name="bank" label="Bank" />
    </Fields>
  );
}

export const VendorOptions = (): ReactNode => (
  <TextField
    name="year"
    label="Calendar year of YTD Taxable Total"
    optional
    width="long"
    inputMode="numeric"
    hint="Left empty, it is the year of the year-to-date totals, or else this year."
  />
);
