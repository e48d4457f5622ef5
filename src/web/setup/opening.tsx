import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { firstDay } from '../../core/dates.js';
import { address } from '../addresses.js';
import { usePages } from '../api/reading.js';
import { useDistrict } from '../district.js';
import { Summaries } from '../documents/summaries.js';
import { LinkButton } from '../ui/buttons.js';
import { Notice } from '../ui/notices.js';
import { Section } from '../ui/page.js';
import { showDate, showPeriod } from '../words.js';
import { OutstandingChecks, YearToDateTotals } from './mid-year.js';
import { OpeningForm } from './opening-form.js';
import { SetupPage } from './setup-page.js';

export function OpeningPage(): ReactNode {
  const { may, firstPeriod, closedThrough } = useDistrict();
  const brought = usePages('/document-summaries', { type: 'opening-balance' });
  const [round, setRound] = useState(0);
  // A colleague's close must not take the form, and its typing, from under its user.
  const [isOpen] = useState(closedThrough === null);
  const mayPost = may('opening-balances:post') && isOpen;
  return (
    <SetupPage
      title="Opening balances"
      subtitle={`What the district had when these books began, on ${showDate(firstDay(firstPeriod))}`}
      actions={
        mayPost && (
          <>
            <LinkButton href={address('/import', { kind: 'opening-balances' })}>Import balances</LinkButton>
            <LinkButton href={address('/import', { kind: 'accrued-wages' })}>Import wages owed</LinkButton>
          </>
        )
      }
    >
      {closedThrough && (
        <Notice>
          The books are closed through {showPeriod(closedThrough)}. Opening balances change every month, so they can be
          added or reversed only once{' '}
          <Link href={address('/close', { period: firstPeriod })}>{showPeriod(firstPeriod)}</Link> is reopened.
        </Notice>
      )}
      <Section
        title="Brought in so far"
        note="Open one to read or reverse it. Orders that came in with it are cancelled on their own pages."
      >
        <Summaries of={brought} empty="Nothing has been brought in." />
      </Section>
      {mayPost && (
        <Section title="Bring in" note="Whatever you enter adds to what was brought in before.">
          <OpeningForm key={round} onDone={() => setRound(round + 1)} />
        </Section>
      )}
      <YearToDateTotals />
      <OutstandingChecks />
    </SetupPage>
  );
}
