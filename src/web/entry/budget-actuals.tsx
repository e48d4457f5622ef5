import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { fiscalYearOf, isCalendarDate, lastDay, lastPeriod, periodOf } from '../../core/dates.js';
import { useWrite } from '../api/writing.js';
import { useDistrict } from '../district.js';
import { Fields } from '../forms/field.js';
import { DateField, SelectField, TextField } from '../forms/fields.js';
import { filled } from '../forms/form.js';
import { Notice } from '../ui/notices.js';
import type { Choice } from '../ui/pickers.js';
import { Changes } from './budget-changes.js';
import { EntryForm } from './entry-form.js';

const SIDES: Choice[] = [
  ['both', 'Budgets and revenue estimates'],
  ['budgets', 'Budgets only'],
  ['estimates', 'Revenue estimates only'],
];

const fundsIn = (text: string): string[] => text.match(/[^\s,;]+/g) ?? [];

function selectorOf(written: string): string | undefined {
  const [, fund, center] = /^(\d{1,3})(?:-(9[0-9a-z]{3}))?$/i.exec(written) ?? [];
  if (fund) return `fund:${fund.padStart(3, '0')}${center ? `,scc:${center}` : ''}`;
  return /^\d{1,2}\*$/.test(written) ? `fund:${written}` : undefined;
}

function validateFunds(text: string): string | undefined {
  const wrong = fundsIn(text).find((each) => !selectorOf(each));
  return wrong && `“${wrong}” is not a fund or a cost center. Write them as 001, 5* or 300-9500.`;
}

function Year(): ReactNode {
  const { today } = useDistrict();
  const date = String(useWatch({ name: 'date' }));
  if (!isCalendarDate(date)) return null;
  const year = fiscalYearOf(date);
  return (
    <>
      <p>
        For <strong>fiscal year {year}</strong>, each budget becomes what was spent and is still encumbered, less its
        carry-over. Each estimate becomes what was received.
      </p>
      {periodOf(today) < lastPeriod(year) && (
        <Notice tone="warn">Fiscal year {year} has not reached June. This leaves no budget for the rest of it.</Notice>
      )}
    </>
  );
}

export function BudgetsToActuals(): ReactNode {
  const post = useWrite('post', '/budgets/actuals');
  const { period } = useDistrict();
  const funds = { optional: true, validate: validateFunds };
  return (
    <EntryForm
      defaults={{ date: lastDay(lastPeriod(fiscalYearOf(period))), only: 'both', include: '', exclude: '' }}
      send={({ date, only: side, ...written }, options) => {
        const only = side === 'both' ? undefined : side;
        const [include, exclude] = [written.include, written.exclude].map((text) => fundsIn(text).map(selectorOf));
        return post(filled({ fiscalYear: fiscalYearOf(date), date, only, include, exclude }), options);
      }}
      submitLabel="Set to actuals"
      review={({ changes }) => <Changes of={changes} />}
    >
      <Fields>
        <DateField name="date" label="Date" />
        <SelectField name="only" label="Set" width="long" choices={SIDES} />
        <TextField name="include" label="Only these funds" hint="Such as 001, 006 or 300-9500" {...funds} />
        <TextField name="exclude" label="Except these funds" hint="5* is every fund that starts with 5" {...funds} />
      </Fields>
      <Year />
    </EntryForm>
  );
}
