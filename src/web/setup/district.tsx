import type { ReactNode } from 'react';
import type { BudgetAction, BudgetLevel } from '../../core/budget-control.js';
import { useRead } from '../api/reading.js';
import type { Answer } from '../api/types.js';
import { useWrite } from '../api/writing.js';
import { useDistrict } from '../district.js';
import { Fields } from '../forms/field.js';
import { SelectField, TextField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { DialogButton } from '../ui/buttons.js';
import { Facts, Section } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { showPeriod } from '../words.js';
import { Blocking } from './blocking.js';
import { changesTo } from './changes.js';
import { SetupPage } from './setup-page.js';

type Settings = Answer<'/settings'>;

const LEVELS: Record<BudgetLevel, string> = {
  fund: 'Each fund',
  'cash-account': 'Each cash account',
  appropriation: 'Each appropriation',
  budget: 'Each expenditure account',
};
const ACTIONS: Record<BudgetAction, string> = { warn: 'Posted, with a warning', block: 'Refused' };
const PAYROLL_NOTE = 'Payroll has been paid already, so it is never refused.';

const showZone = (zone: string): string => zone.replaceAll('_', ' ');

function EditDistrict({ of: { name, timeZone } }: { of: Settings }): ReactNode {
  const patch = useWrite('patch', '/settings');
  const defaults = { name, timeZone };
  const zones = Intl.supportedValuesOf('timeZone').map((zone) => [zone, showZone(zone)] as const);
  return (
    <DialogButton label="Edit" title="Edit the district">
      <Form
        defaults={defaults}
        send={(values) => patch(changesTo(defaults, values))}
        submitLabel="Save"
        said={(saved) => `${saved.name} is saved.`}
      >
        <TextField name="name" label="Name" width="grow" hint="It heads every report." />
        <SelectField
          name="timeZone"
          label="Time zone"
          width="grow"
          choices={zones}
          hint="It decides when one day ends and the next begins."
        />
      </Form>
    </DialogButton>
  );
}

function EditBudgetControl({ of: { budgetControl } }: { of: Settings }): ReactNode {
  const patch = useWrite('patch', '/settings');
  return (
    <DialogButton label="Change" title="Change budget control">
      <Form
        defaults={budgetControl}
        send={(values) => patch({ budgetControl: changesTo(budgetControl, values) })}
        submitLabel="Save"
        hint={PAYROLL_NOTE}
        said={() => 'Budget control is saved. It holds for whatever is posted from now on.'}
      >
        <Fields>
          <SelectField name="level" label="The budget is checked for" choices={Object.entries(LEVELS)} />
          <SelectField name="action" label="Spending beyond it is" choices={Object.entries(ACTIONS)} />
        </Fields>
      </Form>
    </DialogButton>
  );
}

export function DistrictPage(): ReactNode {
  const mayManage = useDistrict().may('settings:manage');
  return (
    <SetupPage title="District" subtitle="Whose books these are, and how strictly they are kept">
      <Loaded query={useRead('/settings', {})}>
        {(settings) => (
          <>
            <Section title="The district" actions={mayManage && <EditDistrict of={settings} />}>
              <Facts
                facts={{
                  Name: settings.name,
                  IRN: settings.irn,
                  'Time zone': showZone(settings.timeZone),
                  'First fiscal year': settings.firstFiscalYear,
                  'Closed through': settings.closedThrough && showPeriod(settings.closedThrough),
                  'Locked through': settings.lockedThrough && showPeriod(settings.lockedThrough),
                }}
              />
            </Section>
            <Section
              title="Budget control"
              note={PAYROLL_NOTE}
              actions={mayManage && <EditBudgetControl of={settings} />}
            >
              <Facts
                facts={{
                  'The budget is checked for': LEVELS[settings.budgetControl.level],
                  'Spending beyond it is': ACTIONS[settings.budgetControl.action],
                }}
              />
            </Section>
            <Blocking blocking={settings.blocking ?? []} />
          </>
        )}
      </Loaded>
    </SetupPage>
  );
}
