import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { reportAddress } from '../addresses.js';
import { useAll } from '../api/reading.js';
import { useReplace, useWriteOver } from '../api/replacing.js';
import type { Item } from '../api/types.js';
import { useDistrict } from '../district.js';
import { DeleteButton } from '../forms/delete-button.js';
import { CheckboxField, TextField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { Section } from '../ui/page.js';
import { Table } from '../ui/table.js';
import { showSelector } from './filter-form.js';
import { isDraft, type Options } from './sheet.js';

type Saved = Item<'/saved-reports'>;

export function SaveForm({ report, options }: { report: string; options: Options }): ReactNode {
  const save = useReplace('/saved-reports/{name}', null);
  const { data: others = [] } = useAll('/saved-reports', {});
  const { period, from, to, outstanding, draft, ...rest } = options;
  const undated = {
    ...rest,
    ...(String(outstanding) === 'true' && { outstanding: true }),
    ...(isDraft(options) && { draft: true }),
  };
  const isTaken = (name: string): boolean => others.some((other) => other.name.toLowerCase() === name.toLowerCase());
  return (
    <Form
      defaults={{ name: '', dated: false }}
      submitLabel="Save"
      send={({ name, dated }) =>
        save({ report, options: dated ? { ...undated, period, from, to } : undated }, { params: { name } })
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
      <CheckboxField
        name="dated"
        label="Keep these dates"
        hint="Otherwise it opens on the month that you are working on."
      />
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

export function SavedReports({ saved }: { saved: readonly Saved[] }): ReactNode {
  const { may } = useDistrict();
  const accountsOf = ({ options: { account = [], include = [], exclude = [] } }: Saved): string =>
    [...account, ...include.map(showSelector), ...exclude.map((each) => `not ${showSelector(each)}`)].join('; ') ||
    'All';
  return (
    <Section title="Saved reports">
      <Table
        label="Saved reports"
        rows={saved}
        keyOf={({ name }) => name}
        columns={[
          {
            label: 'Name',
            cell: ({ name, report, options }) => <Link href={reportAddress(report, options)}>{name}</Link>,
          },
          { label: 'Report', cell: ({ report }) => report.toUpperCase() },
          { label: 'Accounts', cell: accountsOf },
          may('reports:manage') && { label: 'Delete', kind: 'actions', cell: (each) => <Delete saved={each} /> },
        ]}
      />
    </Section>
  );
}
