// A calendar is stored whole, so each change is made to it as it stands at that moment.
import type { ReactNode } from 'react';
import type { FieldValues } from 'react-hook-form';
import { useView } from '../addresses.js';
import { useWrite } from '../api/writing.js';
import { useDistrict } from '../district.js';
import { Fields } from '../forms/field.js';
import { CheckField, DateField, SelectField, TextField } from '../forms/fields.js';
import { Form, type FormProps } from '../forms/form.js';
import { Notice } from '../ui/notices.js';
import { Table } from '../ui/table.js';
import { counted, showDate } from '../words.js';
import { useConfirm } from './confirming.js';
import { type Cycle, type PayGroup, readPayGroup, yearOfCycle } from './cycles.js';
import type { Calendar } from './stored.js';
import { type Frequency, type PlannedCycle, yearOfCycles } from './year-of-cycles.js';

type Warned = { warnings?: { message: string }[] };
type Change = (planned: PlannedCycle[], group: PayGroup) => Partial<Omit<Calendar, 'payGroup'>>;
type Closing = { close(): void };

function useCalendarChange(): (payGroup: string, change: Change, dryRun?: boolean) => Promise<Calendar & Warned> {
  const { irn } = useDistrict();
  const put = useWrite('put', '/payroll/calendars/{payGroup}');
  return async (payGroup, change, dryRun) => {
    const group = await readPayGroup(irn, payGroup);
    const { payGroup: _, ...stored } = group.calendar ?? { payGroup, cycles: [] };
    return put({ ...stored, ...change(stored.cycles, group) }, { dryRun, params: { payGroup } });
  };
}

function SavingForm<Values extends FieldValues, Result extends Warned>({
  said,
  close,
  onDone,
  ...form
}: FormProps<Values, Result> & Closing & { said: string }): ReactNode {
  const confirm = useConfirm();
  return (
    <Form
      {...form}
      onCancel={close}
      onDone={(result, state) => {
        confirm({ words: said, warnings: result.warnings });
        close();
        onDone?.(result, state);
      }}
    />
  );
}

export const showDay = (date: string | null): string | null =>
  date && `${new Date(date).toLocaleDateString('en-US', { weekday: 'short', timeZone: 'UTC' })} ${showDate(date)}`;

const FREQUENCIES: [Frequency, string][] = [
  ['weekly', 'Weekly'],
  ['biweekly', 'Biweekly'],
  ['semi-monthly', 'Semi-monthly'],
  ['monthly', 'Monthly'],
];

type Made = Warned & { payGroup: string; made: PlannedCycle[]; replaced: number };

const MadeCycles = ({ made, replaced }: Made): ReactNode => (
  <>
    {replaced > 0 && <Notice tone="warn">These replace {counted(replaced, 'unused cycle')} of the same dates.</Notice>}
    <p>This adds {counted(made.length, 'cycle')}. Runs must then follow the calendar, from its first open cycle.</p>
    <Table
      label="New cycles"
      rows={made}
      columns={[
        { label: 'Period end', cell: (cycle) => showDay(cycle.periodEnd) },
        { label: 'Check date', cell: (cycle) => showDay(cycle.checkDate) },
      ]}
    />
  </>
);

export function YearForm({ payGroup = '', close }: Closing & { payGroup?: string }): ReactNode {
  const change = useCalendarChange();
  const view = useView();
  const defaults = { payGroup, frequency: 'biweekly' as Frequency, periodEnd: '', checkDate: '', avoidWeekends: true };

  async function send(values: typeof defaults, { dryRun }: { dryRun: boolean }): Promise<Made> {
    const year = yearOfCycles(values, values.frequency, values.avoidWeekends);
    const outcome = { made: year, replaced: 0 };
    const merge: Change = (planned, { cycles }) => {
      const used = cycles
        .filter(({ state, runs }) => state !== 'open' || runs.length > 0)
        .map((cycle) => cycle.periodEnd);
      const last = year.at(-1)?.periodEnd ?? '';
      const kept = planned.filter(
        ({ periodEnd }) => periodEnd < values.periodEnd || periodEnd > last || used.includes(periodEnd),
      );
      outcome.made = year.filter(({ periodEnd }) => !kept.some((cycle) => cycle.periodEnd === periodEnd));
      outcome.replaced = planned.length - kept.length;
      return { cycles: [...kept, ...outcome.made] };
    };
    return { ...(await change(values.payGroup.trim(), merge, dryRun)), ...outcome };
  }

  return (
    <SavingForm
      {...{ defaults, send, close }}
      submitLabel="Save cycles"
      said="The cycles are saved."
      review={(made) => <MadeCycles {...made} />}
      onDone={(saved) => view.set({ payGroup: saved.payGroup, year: yearOfCycle(saved.made[0]) })}
    >
      <Fields>
        <TextField name="payGroup" label="Pay group" hint="As your payroll service names it" />
        <SelectField name="frequency" label="Paid" choices={FREQUENCIES} />
        <DateField name="periodEnd" label="First period end" width="medium" />
        <DateField name="checkDate" label="First check date" width="medium" />
      </Fields>
      <CheckField name="avoidWeekends" label="Pay on the Friday before, when a check date is on a weekend" />
    </SavingForm>
  );
}

const without = (planned: PlannedCycle[], gone?: Cycle): PlannedCycle[] =>
  planned.filter(({ periodEnd }) => periodEnd !== gone?.periodEnd);

/** Without a `cycle`, it adds one. */
export function CycleForm({ payGroup, cycle, close }: Closing & { payGroup: string; cycle?: Cycle }): ReactNode {
  const change = useCalendarChange();
  const view = useView();
  const unused = cycle?.state === 'open' && cycle.runs.length === 0;
  return (
    <SavingForm
      defaults={{ periodEnd: cycle?.periodEnd ?? '', checkDate: cycle?.checkDate ?? '', remove: false }}
      close={close}
      submitLabel="Save cycle"
      said="The calendar is saved."
      send={({ remove, ...dates }) =>
        change(payGroup, (planned) => ({ cycles: [...without(planned, cycle), ...(remove ? [] : [dates])] }))
      }
      onDone={(_, { getValues }) => cycle || view.set({ year: yearOfCycle(getValues()) })}
    >
      <Fields>
        <DateField name="periodEnd" label="Period end" disabled={cycle && !unused} />
        <DateField name="checkDate" label="Check date" />
      </Fields>
      {unused && <CheckField name="remove" label="Take this cycle out of the calendar" />}
    </SavingForm>
  );
}

export function QuarterRuleForm({ calendar, close }: Closing & { calendar: Calendar }): ReactNode {
  const change = useCalendarChange();
  return (
    <SavingForm
      defaults={{ sameQuarter: calendar.sameQuarter }}
      close={close}
      submitLabel="Save rule"
      said="The rule is saved."
      send={(values) => change(calendar.payGroup, () => values)}
    >
      <CheckField
        name="sameQuarter"
        label="Keep a demand check in the quarter of its cycle’s check date"
        hint="This protects the quarterly tax filings."
      />
    </SavingForm>
  );
}

export function CloseForm({ cycle: { payGroup, periodEnd }, close }: Closing & { cycle: Cycle }): ReactNode {
  const closeCycle = useWrite('post', '/payroll/cycles/{payGroup}/{periodEnd}/close');
  return (
    <SavingForm
      defaults={{}}
      close={close}
      submitLabel="Close cycle"
      said={`The cycle ending ${showDate(periodEnd)} is closed.`}
      send={() => closeCycle({}, { params: { payGroup, periodEnd } })}
    >
      <p>It will take no more runs or voids. A regular run closes its own cycle, so close only one that needs none.</p>
    </SavingForm>
  );
}

export function ReopenForm({ cycle: { payGroup, periodEnd }, close }: Closing & { cycle: Cycle }): ReactNode {
  const reopen = useWrite('post', '/payroll/cycles/{payGroup}/{periodEnd}/reopen');
  return (
    <SavingForm
      defaults={{ reason: '' }}
      close={close}
      submitLabel="Reopen cycle"
      said={`The cycle ending ${showDate(periodEnd)} is reopened.`}
      send={(values) => reopen(values, { params: { payGroup, periodEnd } })}
    >
      <Fields>
        <TextField name="reason" label="Reason" width="grow" hint="It is kept in the audit trail." />
      </Fields>
    </SavingForm>
  );
}
