import { type ReactNode, useState } from 'react';
import { createPortal } from 'react-dom';
import { addMonths } from '../../core/dates.js';
import { reportAddress } from '../addresses.js';
import { useRead } from '../api/reading.js';
import { useDistrict } from '../district.js';
import { LinkButton } from '../ui/buttons.js';
import { Section } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';
import { showPeriod } from '../words.js';
import { useIfStored } from './if-stored.js';
import { Expected, Proof, Standing } from './proof.js';
import { ReconciliationForm, type Reconciling } from './reconciliation-form.js';

function AsSaved({ books, saved, strip }: Reconciling): ReactNode {
  return (
    <>
      {strip && createPortal(<Standing books={books} proved={saved ?? undefined} isSaved={saved !== null} />, strip)}
      {saved ? (
        <Proof entered={saved} books={books} proved={saved} />
      ) : (
        <Empty>This month has no reconciliation.</Empty>
      )}
    </>
  );
}

export function Reconciliation({ period, strip }: { period: string; strip: HTMLElement | null }): ReactNode {
  const { may } = useDistrict();
  const month = useRead('/periods/{period}', { period });
  const outstanding = useRead('/reconciliations/{period}/outstanding', { period });
  const own = useIfStored('/reconciliations/{period}', { period });
  const before = useIfStored('/reconciliations/{period}', { period: addMonths(period, -1) });
  const [outcome, report] = useState<ReactNode>();

  const queries = [month, outstanding, own, before];
  const all = {
    data:
      month.data && outstanding.data && own.data !== undefined && before.data !== undefined
        ? { books: outstanding.data, saved: own.data, previous: before.data }
        : undefined,
    error: queries.find(({ error }) => error)?.error,
    refetch: () => Promise.all(queries.map((query) => query.refetch())),
  };
  const locked = month.data?.state === 'locked';
  return (
    <>
      <Section
        title={`Reconciliation for ${showPeriod(period)}`}
        note={
          locked
            ? 'The month is locked, which fixes its reconciliation.'
            : 'All banks together, against the fund balance'
        }
        actions={
          <LinkButton look="quiet" href={reportAddress('cshrec', { period })}>
            Report, as saved
          </LinkButton>
        }
      >
        <Loaded query={all}>
          {(read) =>
            may('manage') && !locked ? (
              <ReconciliationForm {...read} strip={strip} report={report} />
            ) : (
              <AsSaved {...read} strip={strip} />
            )
          }
        </Loaded>
        {outcome && <div className="stack no-print">{outcome}</div>}
      </Section>
      {all.data && (
        <Section
          title="What the books expect"
          note="If a statement shows another balance, one is not imported, or the opening balance is wrong."
        >
          <Expected books={all.data.books} />
        </Section>
      )}
    </>
  );
}
