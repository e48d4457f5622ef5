import type { ReactNode } from 'react';
import { address, emisAddress, reportAddress } from '../addresses.js';
import { useAccountNames, useRead } from '../api/reading.js';
import type { Answer } from '../api/types.js';
import { useDistrict } from '../district.js';
import { Amount } from '../ui/amount.js';
import { LinkButton } from '../ui/buttons.js';
import type { Tone } from '../ui/notices.js';
import type { Place } from '../ui/page.js';
import { titleOf } from './findings.js';
import { Shortened, Step, withDates } from './step.js';

export type Checklist = Answer<'/periods/{period}/checklist'>;
type Row = Checklist['rows'][number];

const STATES: Record<Row['state'], [Tone, string]> = {
  ok: ['good', 'In order'],
  attention: ['warn', 'Needs attention'],
  blocked: ['bad', 'Stops the close'],
};

/** By check. Damaged books have no page that mends them. */
const remediesFor = (period: string, owesForPayroll: boolean): Record<string, Place> => ({
  reconciliation: { label: 'Reconcile', href: address('/bank', { period }) },
  'open-transfers': {
    label: 'Settle',
    href: owesForPayroll ? '/payroll' : address('/entry/journal', { form: 'settle' }),
  },
  'items-held': { label: 'Remit', href: address('/payroll/items', { period }) },
  'negative-balances': { label: 'Transfer or advance', href: '/entry/transfer' },
  'overdrawn-appropriations': { label: 'Move budget', href: address('/entry/budget', { form: 'move' }) },
  'one-sided-transfers': { label: 'Find the document', href: '/documents' },
  accruals: { label: 'Accrue', href: address('/payroll/accruals', { period }) },
  'unrepaid-advances': { label: 'Repay', href: '/entry/transfer' },
  'open-orders': { label: 'See the orders', href: reportAddress('posumm', { period }) },
  'next-year-budget': { label: 'Apply the budget', href: address('/entry/budget', { form: 'draft' }) },
  'emis-validation': { label: 'See the findings', href: emisAddress(period) },
});

export function ChecklistSteps({ list: { period, rows } }: { list: Checklist }): ReactNode {
  const { may } = useDistrict();
  const nameOf = useAccountNames();
  const payroll = useRead('/payroll/open-transfers', { limit: 1 }).data;
  const remedies = remediesFor(period, payroll?.items.length !== 0);
  function describe({ check }: Row, subject: string): string {
    if (check === 'open-orders') return `Order ${subject}`;
    if (check === 'emis-validation') return withDates(subject.replace(/^[A-Z_\d]+/, titleOf));
    return `${withDates(subject)} ${nameOf(subject)}`;
  }
  return (
    <ol className="checklist">
      {rows.map((row) => {
        const [tone, state] = STATES[row.state];
        const remedy = row.remedy && may('closing:manage') && remedies[row.check];
        const links = (
          <>
            {remedy && <LinkButton href={remedy.href}>{remedy.label}</LinkButton>}
            <LinkButton look="quiet" href={reportAddress(row.report, { period })}>
              Report<span className="hidden">: {row.title}</span>
            </LinkButton>
          </>
        );
        const figures = row.figures.map(({ subject, amount }) => (
          <li key={`${subject} ${amount}`}>
            <span>{describe(row, subject)}</span>
            <Amount of={amount} />
          </li>
        ));
        return (
          <Step key={row.check} {...{ tone, state, links }} title={row.title}>
            {row.remedy && <p className="muted">{row.remedy}</p>}
            <Shortened rows={figures} />
          </Step>
        );
      })}
    </ol>
  );
}
