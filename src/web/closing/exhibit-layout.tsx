import type { ReactNode } from 'react';
import { useRead } from '../api/reading.js';
import { useReplace } from '../api/replacing.js';
import type { Answer } from '../api/types.js';
import { Fields } from '../forms/field.js';
import { TextField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { Loaded } from '../ui/states.js';

const USUAL = { nameFrom: 36, nameTo: 65, amountFrom: 66 };
const LABELS = { nameFrom: 'Name starts at', nameTo: 'Name ends at', amountFrom: 'Amount starts at' };

const checkPosition = (typed: string): string | undefined =>
  /^\d{1,3}$/.test(typed) ? undefined : 'Give a whole number.';

function LayoutForm({ stored }: { stored: Answer<'/emis/settings'> }): ReactNode {
  const put = useReplace('/emis/settings', stored);
  return (
    <Form
      defaults={{ exhibit1: stored.exhibit1 ?? USUAL }}
      submitLabel="Confirm these positions"
      send={({ exhibit1: { nameFrom, nameTo, amountFrom } }) =>
        put({ exhibit1: { nameFrom: Number(nameFrom), nameTo: Number(nameTo), amountFrom: Number(amountFrom) } })
      }
      said={() => 'Exhibit 1’s positions are confirmed.'}
    >
      <p>
        The state’s layout for this record was not found. Ask your information technology center for these byte
        positions. They hold for every year.
      </p>
      <Fields>
        {Object.entries(LABELS).map(([key, label]) => (
          <TextField
            key={key}
            name={`exhibit1.${key}`}
            label={label}
            width="short"
            inputMode="numeric"
            check={checkPosition}
          />
        ))}
      </Fields>
    </Form>
  );
}

export function ExhibitLayout(): ReactNode {
  return (
    <Loaded query={useRead('/emis/settings', {}, { fresh: true })}>{(stored) => <LayoutForm stored={stored} />}</Loaded>
  );
}
