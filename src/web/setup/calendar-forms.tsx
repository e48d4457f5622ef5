// A calendar is stored whole, so each change is made to it as it stands at that moment.

import type { ReactNode } from 'react';
import { counted } from '../../core/plurals.js';
import { useView } from '../addresses.js';
import { useWriteOver } from '../api/replacing.js';
import { useWrite } from '../api/writing.js';
import { useDistrict } from '../district.js';
import { Fields } from '../forms/field.js';
import { CheckboxField, DateField, SelectField, TextField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { type Calendar, type Cycle, type PayGroup, readPayGroup, yearOfCycle } from '../payroll/cycles.js';
import type { Warned } from '../ui/announcement.js';
import { Notice } from '../ui/notices.js';
import { Table } from '../ui/table.js';
import { showDate } from '../words.js';
import { type Frequency, type PlannedCycle, yearOfCycles } from './year-of-cycles.js';

type Change = (planned: PlannedCycle[], group: PayGroup) => Partial<Omit<Calendar, 'payGroup'>>;

function useCalendarChange(): (payGroup: string, change: Change, dryRun?: boolean) => Promise<Calendar & Warned> {
  const { irn } = useDistrict();
  const put = useWriteOver('put', '/payroll/calendars/{payGroup}');
  return async (payGroup, change, dryRun) => {
    const group = await readPayGroup(irn, payGroup);
    const { payGroup: _, ...stored } = group.calendar ?? { payGroup, cycles: [] };
    return put(group.calendar, { ...stored, ...change(stored.cycles, group) }, { dryRun, params: { payGroup } });
  };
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

export function YearForm({ payGroup = '' }: { payGroup?: string }): ReactNode {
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
    <Form
      {...{ defaults, send }}
      submitLabel="Save cycles"
      said={() => 'The cycles are saved.'}
      review={(made) => <MadeCycles {...made} />}
      onDone={(saved) => view.set({ payGroup: saved.payGroup, year: yearOfCycle(saved.made[0]) })}
    >
      <Fields>
        <TextField name="payGroup" label="Pay group" hint="As your payroll service names it" />
        <SelectField name="frequency" label="Paid" choices={FREQUENCIES} />
        <DateField name="periodEnd" label="First period end" width="medium" />
        <DateField name="checkDate" label="First check date" width="medium" />
      </Fields>
      <CheckboxField name="avoidWeekends" label="Pay on the Friday before, when a check date is on a weekend" />
    </Form>
  );
}

const without = (planned: PlannedCycle[], gone?: Cycle): PlannedCycle[] =>
  planned.filter(({ periodEnd }) => periodEnd !== gone?.periodEnd);

/** Without a `cycle`, it adds one. */
export function CycleForm({ payGroup, cycle }: { payGroup: string; cycle?: Cycle }): ReactNode {
  const change = useCalendarChange();
  const view = useView();
  const unused = cycle?.state === 'open' && cycle.runs.length === 0;
  return (
    <Form
      defaults={{ periodEnd: cycle?.periodEnd ?? '', checkDate: cycle?.checkDate ?? '', remove: false }}
      submitLabel="Save cycle"
      said={() => 'The calendar is saved.'}
      send={({ remove, ...dates }) =>
        change(payGroup, (planned) => ({ cycles: [...without(planned, cycle), ...(remove ? [] : [dates])] }))
      }
      onDone={(_saved, values) => cycle || view.set({ year: yearOfCycle(values) })}
    >
      <Fields>
        <DateField name="periodEnd" label="Period end" disabled={cycle && !unused} />
        <DateField name="checkDate" label="Check date" />
      </Fields>
      {unused && <CheckboxField name="remove" label="Take this cycle out of the calendar" />}
    </Form>
  );
}

export function QuarterRuleForm({ calendar }: { calendar: Calendar }): ReactNode {
  const change = useCalendarChange();
  return (
    <Form
      defaults={{ sameQuarter: calendar.sameQuarter }}
      submitLabel="Save rule"
      said={() => 'The rule is saved.'}
      send={(values) => change(calendar.payGroup, () => values)}
    >
      <CheckboxField
        name="sameQuarter"
        label="Keep a demand check in the quarter of its cycle’s check date"
        hint="This protects the quarterly tax filings."
      />
    </Form>
  );
}

export function CloseForm({ cycle: { payGroup, periodEnd } }: { cycle: Cycle }): ReactNode {
  const closeCycle = useWrite('post', '/payroll/cycles/{payGroup}/{periodEnd}/close');
  return (
    <Form
      defaults={{}}
      submitLabel="Close cycle"
      said={() => `The cycle ending ${showDate(periodEnd)} is closed.`}
      send={() => closeCycle({}, { params: { payGroup, periodEnd } })}
    >
      <p>It will take no more runs or voids. A regular run closes its own cycle, so close only one that needs none.</p>
    </Form>
  );
}

export function ReopenForm({ cycle: { payGroup, periodEnd } }: { cycle: Cycle }): ReactNode {
  const reopen = useWrite('post', '/payroll/cycles/{payGroup}/{periodEnd}/reopen');
  return (
    <Form
      defaults={{ reason: '' }}
      submitLabel="Reopen cycle"
      said={() => `The cycle ending ${showDate(periodEnd)} is reopened.`}
      send={(values) => reopen(values, { params: { payGroup, periodEnd } })}
    >
      <Fields>
        <TextField name="reason" label="Reason" width="grow" hint="It is kept in the audit trail." />
      </Fields>
    </Form>
  );
}
