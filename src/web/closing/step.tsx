// What the month's page and the year's share.
import type { ReactNode } from 'react';
import { Badge, type Tone } from '../ui/notices.js';
import { usePrinting } from '../ui/printing.js';
import { showPeriod, withDays } from '../words.js';
import './closing.css';

export interface OfYear {
  fiscalYear: number;
}

/** A message with its months in words, as well as its days. */
export const withDates = (text: string): string =>
  withDays(text).replace(/(?<![\w-])20\d\d-(?:0[1-9]|1[0-2])(?![\w-])/g, showPeriod);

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

const ROWS_AT_FIRST = 6;

/** A long list shows its start, so that the steps after it stay in reach. */
export function Shortened({ rows }: { rows: readonly ReactNode[] }): ReactNode {
  const printing = usePrinting();
  if (rows.length === 0) return null;
  const rest = rows.slice(ROWS_AT_FIRST);
  return (
    <>
      <ul className="step-figures">{rows.slice(0, ROWS_AT_FIRST)}</ul>
      {rest.length > 0 && (
        <details open={printing || undefined}>
          <summary className="no-print">{rest.length.toLocaleString('en-US')} more</summary>
          <ul className="step-figures">{rest}</ul>
        </details>
      )}
    </>
  );
}
