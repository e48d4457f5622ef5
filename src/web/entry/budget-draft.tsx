import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { firstDay, firstPeriod } from '../../core/dates.js';
import { counted } from '../../core/plurals.js';
import { useView } from '../addresses.js';
import { useAccountNames, useAll } from '../api/reading.js';
import type { Answer, Item } from '../api/types.js';
import { useWrite } from '../api/writing.js';
import { DateField } from '../forms/fields.js';
import { DocumentLink } from '../ui/document-links.js';
import { useAccountColumns } from '../ui/entries.js';
import { LongTable } from '../ui/long-table.js';
import { Section } from '../ui/page.js';
import { Picker } from '../ui/pickers.js';
import { Empty, Loaded } from '../ui/states.js';
import { amountColumn } from '../ui/table.js';
import { BudgetTotals } from './budget-totals.js';
import { EntryForm } from './entry-form.js';

type Draft = Item<'/budget-drafts'>;
type Change = Answer<'/budget-drafts/{fiscalYear}/apply', 'post'>['changes'][number];

/** `figures` gives each column's heading and its key. */
function ByAccount<Row extends { account: string }>({
  label,
  rows,
  figures,
}: {
  label: string;
  rows: readonly Row[];
  figures: Record<string, keyof Row>;
}): ReactNode {
  const nameOf = useAccountNames();
  const columns = [
    ...useAccountColumns((row: Row) => row.account),
    ...Object.entries(figures).map(([heading, key]) =>
      amountColumn(heading, (row: Row) => String(row[key]), { total: false }),
    ),
  ];
  return <LongTable {...{ label, columns, rows }} textOf={({ account }) => `${account} ${nameOf(account)}`} />;
}

const Changes = ({ of }: { of: readonly Change[] }): ReactNode => (
  <>
    <h3>{counted(of.length, 'account')} would change, in all by:</h3>
    <BudgetTotals of={of.map(({ account, change }) => ({ account, amount: change }))} />
    <div className="scrolls">
      <ByAccount label="Changes" rows={of} figures={{ Now: 'was', Change: 'change', After: 'now' }} />
    </div>
  </>
);

function OneDraft({ fiscalYear, lines, appliedAs }: Draft): ReactNode {
  const apply = useWrite('post', '/budget-drafts/{fiscalYear}/apply');
  return (
    <>
      <EntryForm
        defaults={{ date: firstDay(firstPeriod(fiscalYear)) }}
        send={(values, options) => apply(values, { ...options, params: { fiscalYear } })}
        submitLabel="Apply the draft"
        review={({ changes }) => <Changes of={changes} />}
      >
        <p>
          Applying sets each account below to its proposed figure for fiscal year {fiscalYear}, in place of any
          temporary budget.{' '}
          {appliedAs && (
            <>
              This draft was applied as <DocumentLink id={appliedAs} />.
            </>
          )}
        </p>
        <DateField name="date" label="Date" />
      </EntryForm>
      <Section title={`Draft for fiscal year ${fiscalYear}`}>
        <BudgetTotals of={lines} large />
        <ByAccount label="Draft budget" rows={lines} figures={{ Proposed: 'amount' }} />
      </Section>
    </>
  );
}

export function BudgetDraft(): ReactNode {
  const view = useView();
  return (
    <Loaded query={useAll('/budget-drafts', {})}>
      {(drafts) => {
        const years = drafts.map(({ fiscalYear }) => String(fiscalYear));
        const draft = drafts[years.indexOf(view.get('year') ?? '')] ?? drafts.at(-1);
        if (!draft)
          return (
            <Section>
              <Empty>
                There is no draft budget. You can <Link href="/import?kind=budgets">import a year’s budgets</Link>{' '}
                instead.
              </Empty>
            </Section>
          );
        return (
          <>
            {years.length > 1 && (
              <div className="row no-print">
                <Picker
                  label="Fiscal year"
                  value={String(draft.fiscalYear)}
                  choices={years}
                  onChange={(year) => view.set({ year })}
                />
              </div>
            )}
            <OneDraft key={draft.fiscalYear} {...draft} />
          </>
        );
      }}
    </Loaded>
  );
}
