import { type ReactNode, useId } from 'react';
import { sortedBy } from '../../core/collections.js';
import { isCalendarDate } from '../../core/dates.js';
import { DOCUMENT_TYPES } from '../../core/documents.js';
import { useView } from '../addresses.js';
import { usePages } from '../api/reading.js';
import { Page, Section } from '../ui/page.js';
import { type Choice, Picker, SearchBox, useSettled } from '../ui/pickers.js';
import { showDate } from '../words.js';
import { typeName } from './names.js';
import { Summaries } from './summaries.js';

const TYPES: Choice[] = [
  ['', 'Every type'],
  ...sortedBy(DOCUMENT_TYPES, typeName).map((type): Choice => [type, typeName(type)]),
];

function DateFilter({ name, label }: { name: string; label: string }): ReactNode {
  const [id, view] = [useId(), useView()];
  return (
    <div className="field short">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="date"
        max="2999-12-31"
        value={view.get(name) ?? ''}
        onChange={({ target }) => view.set({ [name]: target.value }, { replace: true })}
      />
    </div>
  );
}

export function DocumentList(): ReactNode {
  const view = useView();
  const type = DOCUMENT_TYPES.find((each) => each === view.get('type'));
  const [from, to] = ['from', 'to'].map((name) => view.all(name).find(isCalendarDate));
  const typed = view.get('search') ?? '';
  const search = useSettled(typed.trim());
  const documents = usePages('/document-summaries', { type, from, to, search }, { keepPrevious: true });
  const filters = [
    type && typeName(type),
    from && `from ${showDate(from)}`,
    to && `to ${showDate(to)}`,
    search && `“${search}”`,
  ].filter(Boolean);
  return (
    <Page title="Documents" subtitle="Everything that has been posted, the last recorded first">
      <div className="row no-print">
        <SearchBox
          label="Search"
          placeholder="Number, payee or memo"
          value={typed}
          onChange={(text) => view.set({ search: text }, { replace: true })}
        />
        <Picker label="Type" value={type ?? ''} choices={TYPES} onChange={(chosen) => view.set({ type: chosen })} />
        <DateFilter name="from" label="From" />
        <DateFilter name="to" label="To" />
      </div>
      <p className="print-only">{filters.join(', ')}</p>
      <Section>
        <Summaries
          of={documents}
          empty={filters.length > 0 ? 'No document matches.' : 'Nothing has been posted yet.'}
        />
      </Section>
    </Page>
  );
}
