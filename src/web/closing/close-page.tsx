import type { ReactNode } from 'react';
import { Redirect } from 'wouter';
import { earlier, fiscalYearOf, isJune } from '../../core/dates.js';
import { address, useView } from '../addresses.js';
import { useRead } from '../api/reading.js';
import { firstOpenPeriod, useDistrict } from '../district.js';
import { Page, Section } from '../ui/page.js';
import { PeriodPicker, usePeriod } from '../ui/pickers.js';
import { Loaded } from '../ui/states.js';
import { useTabs } from '../ui/tabs.js';
import { showPeriod } from '../words.js';
import { type Checklist, ChecklistSteps } from './checklist.js';
import { Closing } from './closing.js';

function progressOf({ rows }: Checklist): string {
  const fine = rows.filter(({ state }) => state === 'ok').length;
  return `${fine} of ${rows.length} in order. Only books that do not prove stop the close: the rest is your judgment.`;
}

export function ClosePage(): ReactNode {
  const district = useDistrict();
  const period = usePeriod(earlier(firstOpenPeriod(district), district.lastPeriod));
  const checklist = useRead('/periods/{period}/checklist', { period });
  const tabs = useTabs(period);
  // With the month in the address, closing it does not move the page on to the next.
  if (useView().get('period') !== period) return <Redirect href={address('/close', { period })} replace />;
  const subtitle = [showPeriod(period), isJune(period) && `the end of fiscal year ${fiscalYearOf(period)}`];
  const state = checklist.data ? ` · ${checklist.data.state}` : '';
  return (
    <Page
      title={isJune(period) ? 'Year end' : 'Month end'}
      subtitle={subtitle.filter(Boolean).join(', ') + state}
      tabs={tabs}
      actions={<PeriodPicker value={period} />}
    >
      <Loaded query={checklist}>
        {(list) => (
          <>
            <Section title="Checklist" note={progressOf(list)}>
              <ChecklistSteps list={list} />
            </Section>
            <Closing key={period} list={list} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
