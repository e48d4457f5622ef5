import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { sortedBy } from '../../core/collections.js';
import { periodOf } from '../../core/dates.js';
import { spelledOut } from '../../core/selectors.js';
import { reportAddress, yearToDate } from '../addresses.js';
import { useAll } from '../api/reading.js';
import { useReplace, useWriteOver } from '../api/replacing.js';
import type { Item } from '../api/types.js';
import { useDistrict } from '../district.js';
import { DeleteButton } from '../forms/delete-button.js';
import { CheckboxField, TextField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { Section } from '../ui/page.js';
import { Table } from '../ui/table.js';
import { showDate, showPeriod } from '../words.js';
import { showSelector } from './filter-form.js';
import { isDraft, type Options, spanOf } from './sheet.js';

type Saved = Item<'/saved-reports'>;

/** `saved` gives the page its title. */
function savedAddress({ name, report, options, yearToDate: isOfYear }: Saved, workingMonth: string): string {
  const { period = workingMonth, ...rest } = options;
  const dates = yearToDate(rest.to ? periodOf(rest.to) : period);
  return reportAddress(report.toLowerCase(), { ...(isOfYear ? { ...dates, ...rest } : options), saved: name });
}

/** Whether a view is still a saved report, for whatever dates. With other options it must not go by that name. */
export function isViewOf(saved: Saved, report: string, options: Options): boolean {
  const undated = ({ period, from, to, ...rest }: Options): string =>
    reportAddress(report, Object.fromEntries(sortedBy(Object.entries(rest), ([name]) => name)));
  return saved.report.toLowerCase() === report && undated(saved.options) === undated(options);
}

const OTHERWISE = {
  month: 'Otherwise it opens on the month that you are working on.',
  year: 'Otherwise it opens on the fiscal year to date, through the month that you are working on.',
  other: 'Otherwise it opens on the month that you are working on, and covers that month alone.',
};

/** An address's options as a request's body has them. */
export function withoutDates(options: Options): Saved['options'] {
  const { period, from, to, outstanding, draft, byEmployee, ...rest } = options;
  return {
    ...rest,
    ...(String(outstanding) === 'true' && { outstanding: true }),
    ...(String(byEmployee) === 'true' && { byEmployee: true }),
    ...(isDraft(options) && { draft: true }),
  };
}

export function SaveForm({ report, options, month }: { report: string; options: Options; month: string }): ReactNode {
  const span = spanOf(options, month);
  const save = useReplace('/saved-reports/{name}', null);
  const { data: others = [] } = useAll('/saved-reports', {});
  const { period, from, to } = options;
  const undated = withoutDates(options);
  const isTaken = (name: string): boolean => others.some((other) => other.name.toLowerCase() === name.toLowerCase());
  return (
    <Form
      defaults={{ name: '', dated: span === 'other' && Boolean(from ?? to) }}
      submitLabel="Save"
      send={({ name, dated }) =>
        save(
          dated
            ? { report, options: { ...undated, period, from, to } }
            : { report, options: undated, ...(span === 'year' && { yearToDate: true }) },
          { params: { name } },
        )
      }
      said={({ name }) => (
        <>
          Saved as “{name}”, at the top of <Link href="/reports">Reports</Link>.
        </>
      )}
    >
      <TextField
        name="name"
        label="Name"
        width="grow"
        validate={(name) =>
          isTaken(name) ? 'A saved report has this name. Choose another, or delete that one first.' : undefined
        }
      />
      <CheckboxField name="dated" label="Keep these dates" hint={OTHERWISE[span]} />
    </Form>
  );
}

function Delete({ saved }: { saved: Saved }): ReactNode {
  const { name } = saved;
  const remove = useWriteOver('delete', '/saved-reports/{name}');
  return (
    <DeleteButton what={`“${name}”`} send={() => remove(saved, undefined, { params: { name } })}>
      <p>Only its name and options go. The books do not change.</p>
    </DeleteButton>
  );
}

function datesOf({ yearToDate: isOfYear, options: { period, from, to } }: Saved): string {
  if (isOfYear) return 'Fiscal year to date';
  if (from || to) return [from && `From ${showDate(from)}`, to && `through ${showDate(to)}`].filter(Boolean).join(' ');
  return period ? showPeriod(period) : 'The working month';
}

export function SavedReports({ saved }: { saved: readonly Saved[] }): ReactNode {
  const { may, period } = useDistrict();
  const accountsOf = ({ options: { account = [], include = [], exclude = [] } }: Saved): string =>
    [
      ...account,
      ...spelledOut(include, 'include').map((each) => showSelector(each, 'include')),
      ...spelledOut(exclude, 'exclude').map((each) => showSelector(each, 'exclude')),
    ].join('; ') || 'All';
  return (
    <Section title="Saved reports">
      <Table
        label="Saved reports"
        rows={saved}
        keyOf={({ name }) => name}
        columns={[
          {
            label: 'Name',
            cell: (each) => <Link href={savedAddress(each, period)}>{each.name}</Link>,
          },
          { label: 'Report', cell: ({ report }) => report.toUpperCase() },
          { label: 'Dates', cell: datesOf },
          { label: 'Accounts', cell: accountsOf },
          may('reports:manage') && { label: 'Delete', kind: 'actions', cell: (each) => <Delete saved={each} /> },
        ]}
      />
    </Section>
  );
}
