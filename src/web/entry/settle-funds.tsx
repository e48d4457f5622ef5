import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { isCalendarDate } from '../../core/dates.js';
import { useAccountNames, useAll } from '../api/reading.js';
import type { Item } from '../api/types.js';
import { useWrite } from '../api/writing.js';
import { DateField } from '../forms/fields.js';
import { Amount } from '../ui/amount.js';
import { Loaded } from '../ui/states.js';
import type { Column } from '../ui/table.js';
import { EntryForm, reviewEntries } from './entry-form.js';
import { Ticks } from './ticks.js';

type Due = Item<'/interfund/open'>;

function OpenDues({ open }: { open: readonly Due[] }): ReactNode {
  const nameOf = useAccountNames();
  const date = String(useWatch({ name: 'date' }));
  const side = (label: string, owed: boolean): Column<Due> => ({
    label,
    cell: ({ owes }) =>
      owes
        .filter(({ amount }) => amount.startsWith('-') === owed)
        .map(({ account, amount }) => (
          <span key={account} className="picked">
            <span>
              {account} {nameOf(account)}
            </span>{' '}
            <Amount of={amount.replace('-', '')} />
          </span>
        )),
  });
  // A settlement passes over what is dated after it, so such a one is not offered.
  const rows = open.filter((due) => !isCalendarDate(date) || due.date <= date);
  return (
    <Ticks
      name="entries"
      label="Open Due To/From"
      rows={rows}
      columns={[{ label: 'Memo', cell: ({ memo }) => memo }, side('Owes', false), side('Is owed', true)]}
      empty="No journal entry or redistribution up to this date leaves one fund owing another."
    />
  );
}

export function SettleFunds(): ReactNode {
  const post = useWrite('post', '/interfund/settlements');
  const open = useAll('/interfund/open', {});
  return (
    <EntryForm defaults={{ entries: [] }} send={post} submitLabel="Post settlement" review={reviewEntries}>
      <DateField name="date" label="Date" />
      <Loaded query={open}>{(dues) => <OpenDues open={dues} />}</Loaded>
    </EntryForm>
  );
}
