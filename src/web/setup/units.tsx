import type { ReactNode } from 'react';
import { useAll } from '../api/reading.js';
import { useReplace } from '../api/replacing.js';
import type { Item } from '../api/types.js';
import { useDistrict } from '../district.js';
import { Fields } from '../forms/field.js';
import { CheckboxField, TextField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { IrnField } from '../forms/irn-field.js';
import { DialogButton } from '../ui/buttons.js';
import { Section } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { SetupPage } from './setup-page.js';

type Unit = Item<'/operational-units'>;

interface Props {
  of?: Unit;
  others?: readonly Unit[];
}

/** Adding and editing are one request, so a new unit must not take the code of one in `others`. */
function UnitForm({ of, others = [] }: Props): ReactNode {
  const put = useReplace('/operational-units/{opu}', of);
  function validateCode(opu: string): string | undefined {
    const taken = others.find((unit) => unit.opu === opu);
    if (taken) return `Unit ${opu} is ${taken.name} already. Choose another code.`;
    return /^\d{3}$/.test(opu) ? undefined : 'Write three digits, such as 001.';
  }
  return (
    <Form
      defaults={of ?? { opu: '', name: '', irn: '', centralOffice: false }}
      send={({ opu, ...body }) => put(body, { params: { opu } })}
      submitLabel={of ? 'Save' : 'Add'}
      said={({ opu, name }) => `Unit ${opu}, ${name}, is saved.`}
    >
      <Fields>
        {!of && <TextField name="opu" label="Code" width="short" inputMode="numeric" validate={validateCode} />}
        <TextField name="name" label="Name" width="grow" />
      </Fields>
      <IrnField width="long" hint="The building’s, or else the district’s." />
      <CheckboxField name="centralOffice" label="Central office" />
    </Form>
  );
}

function PutUnit({ of, others }: Props): ReactNode {
  return (
    <DialogButton
      label={of ? 'Edit' : 'Add a unit'}
      title={of ? `Edit unit ${of.opu}` : 'Add an operational unit'}
      look={of ? 'quiet' : 'primary'}
    >
      <UnitForm {...{ of, others }} />
    </DialogButton>
  );
}

export function UnitsPage(): ReactNode {
  const { may } = useDistrict();
  const units = useAll('/operational-units', {});
  return (
    <SetupPage
      title="Operational units"
      subtitle="The buildings and offices that account codes name, as EMIS is told of them"
      actions={may('chart:manage') && units.data && <PutUnit others={units.data} />}
    >
      <Section>
        <Loaded query={units}>
          {(rows) => (
            <Table<Unit>
              label="Operational units"
              rows={rows}
              keyOf={({ opu }) => opu}
              columns={[
                { label: 'Unit', kind: 'code', cell: ({ opu }) => opu },
                { label: 'Name', cell: ({ name }) => name },
                { label: 'IRN', kind: 'code', cell: ({ irn }) => irn },
                { label: 'Central office', cell: ({ centralOffice }) => (centralOffice ? 'Yes' : '') },
                may('chart:manage') && { label: 'Change', kind: 'actions', cell: (unit) => <PutUnit of={unit} /> },
              ]}
            />
          )}
        </Loaded>
      </Section>
    </SetupPage>
  );
}
