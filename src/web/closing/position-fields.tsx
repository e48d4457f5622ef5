// The byte positions that no manual was found to give, as a district or the operator enters them.
import type { ReactNode } from 'react';
import { Fields } from '../forms/field.js';
import { TextField } from '../forms/fields.js';

export const LAYOUTS = {
  exhibit1: {
    whose: 'Exhibit 1’s',
    unknown: 'The state’s layout for this record was not found.',
    usual: { nameFrom: 36, nameTo: 65, amountFrom: 66 },
    labels: { nameFrom: 'Name starts at', nameTo: 'Name ends at', amountFrom: 'Amount starts at' },
  },
  profiles: {
    whose: 'The DN records’',
    unknown: 'The state’s layout for their number was not found. It is written with two implied decimals.',
    usual: { numberFrom: 53, numberTo: 62 },
    labels: { numberFrom: 'Number starts at', numberTo: 'Number ends at' },
  },
};
export type Part = keyof typeof LAYOUTS;

const validatePosition = (typed: string): string | undefined =>
  /^\d{1,3}$/.test(typed) ? undefined : 'Give a whole number.';

export const asNumbers = (typed: object = {}): object =>
  Object.fromEntries(Object.entries(typed).map(([key, byte]) => [key, Number(byte)]));

export const showPositions = (part: Part, positions: Record<string, number>): string =>
  Object.entries(LAYOUTS[part].labels)
    .map(([key, label]) => `${label.toLowerCase()} ${positions[key]}`)
    .join(', ');

export function PositionFields({ part }: { part: Part }): ReactNode {
  return (
    <Fields>
      {Object.entries(LAYOUTS[part].labels).map(([key, label]) => (
        <TextField
          key={key}
          name={`${part}.${key}`}
          label={label}
          width="short"
          inputMode="numeric"
          validate={validatePosition}
        />
      ))}
    </Fields>
  );
}
