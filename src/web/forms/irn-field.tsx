import type { ReactNode } from 'react';
import type { FieldProps } from '../forms/field.js';
import { TextField } from '../forms/fields.js';

const validate = (irn: string): string | undefined =>
  /^\d{6}$/.test(irn) ? undefined : 'Write all six digits, such as 043786.';

export const IrnField = (props: Partial<FieldProps>): ReactNode => (
  <TextField name="irn" label="IRN" width="short" inputMode="numeric" validate={validate} {...props} />
);
