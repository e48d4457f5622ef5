// What the month's checklist and the year's validation share.
import type { ReactNode } from 'react';
import { fiscalYearOf } from '../../core/dates.js';
import { address } from '../addresses.js';
import { Badge, type Tone } from '../ui/notices.js';
import type { Place } from '../ui/page.js';
import { showDate, showPeriod } from '../words.js';
import './closing.css';

export const tabsFor = (period: string): Place[] => [
  { label: 'Checklist', href: address('/close', { period }) },
  { label: 'EMIS Financial (H)', href: address('/close/emis', { year: String(fiscalYearOf(period)) }) },
];

/** A month's or a day's code in a message, as a treasurer writes it. One inside an account's code is left alone. */
export const withDates = (text: string): string =>
  text.replace(/(?<![\w-])20\d\d-(?:0[1-9]|1[0-2])(-\d\d)?(?![\w-])/g, (found, day) =>
    day ? showDate(found) : showPeriod(found),
  );

interface StepProps {
  tone: Tone;
  state: string;
  title: string;
  links: ReactNode;
  children: ReactNode;
}

export const Step = ({ tone, state, title, links, children }: StepProps): ReactNode => (
  <li>
    <div>
      <Badge tone={tone}>{state}</Badge>
    </div>
    <div>
      <h3>{title}</h3>
      {children}
    </div>
    <div className="row no-print">{links}</div>
  </li>
);

const MOST_AT_FIRST = 6;

/** A long list shows its start, so that the steps after it stay in reach. */
export function Shortened({ rows }: { rows: readonly ReactNode[] }): ReactNode {
  if (rows.length === 0) return null;
  const rest = rows.slice(MOST_AT_FIRST);
  return (
    <>
      <ul className="step-figures">{rows.slice(0, MOST_AT_FIRST)}</ul>
      {rest.length > 0 && (
        <details>
          <summary>{rest.length.toLocaleString('en-US')} more</summary>
          <ul className="step-figures">{rest}</ul>
        </details>
      )}
    </>
  );
}
