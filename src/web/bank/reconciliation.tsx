import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { addMonths } from '../../core/dates.js';
import { reportAddress } from '../addresses.js';
import { useIfStored, useRead } from '../api/reading.js';
import { useDistrict } from '../district.js';
import { LinkButton } from '../ui/buttons.js';
import { Section } from '../ui/page.js';
import { Empty, Loaded, together } from '../ui/states.js';
import { showPeriod } from '../words.js';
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
  const all = together({
    month,
    books: useRead('/reconciliations/{period}/outstanding', { period }),
    saved: useIfStored('/reconciliations/{period}', { period }),
    previous: useIfStored('/reconciliations/{period}', { period: addMonths(period, -1) }),
  });
  const locked = month.data?.state === 'locked';
  return (
    <>
      <Section
        title={`Reconciliation for ${showPeriod(period)}`}
        note={
          locked
            ? all.data?.saved === null
              ? 'The month is locked, so its reconciliation can be saved only once.'
              : 'The month is locked, which fixes its reconciliation.'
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
            may('reconciliations:manage') && !(locked && read.saved) ? (
              <ReconciliationForm {...read} strip={strip} />
            ) : (
              <AsSaved {...read} strip={strip} />
            )
          }
        </Loaded>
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
