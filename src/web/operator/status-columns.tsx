// The status table's columns and filters.

import type { ReactNode } from 'react';
import { lastPeriod } from '../../core/dates.js';
import { counted } from '../../core/plurals.js';
import type { Item } from '../api/types.js';
import { Badge, type Tone } from '../ui/notices.js';
import type { Column } from '../ui/table.js';
import { showInstant, showMonth } from '../words.js';

export type Row = Item<'/v1/status'>;

export interface SortedColumn extends Column<Row> {
  /** Its name in the address. */
  name: string;
  /** What is null comes first, with what is behind. */
  orderOf(row: Row): string | number | null;
}

const NOT_KNOWN = <span className="muted">—</span>;
const showMonthOf = (period: string | null): string => (period ? `${showMonth(period)} ${period.slice(0, 4)}` : 'None');
const ifFound = (cell: (row: Row) => ReactNode) => (row: Row) => (row.foundAt ? cell(row) : NOT_KNOWN);
const knowsClosing = ({ state, foundAt }: Row): boolean =>
  state === 'unread' ? foundAt !== null : state !== 'unavailable';

const STATES: Record<Row['state'], [words: string, tone?: Tone]> = {
  unavailable: ['Cannot be read', 'bad'],
  unread: ['Being read…'],
  unknown: ['Being checked…'],
  outdated: ['Books changed since', 'warn'],
  current: [''],
  'no-such-year': ['Not in its books'],
};

function Checked({ state, foundAt }: Row): ReactNode {
  const [words, tone] = STATES[state];
  return (
    <>
      {foundAt && <div>{showInstant(foundAt)}</div>}
      {words && <Badge tone={tone}>{words}</Badge>}
    </>
  );
}

function extractOf({ changedSinceExtract, lastExtract }: Row): ReactNode {
  if (changedSinceExtract === null) return lastExtract ? <Badge tone="warn">Only a part</Badge> : 'None taken';
  return changedSinceExtract ? <Badge tone="warn">Changed since</Badge> : <Badge tone="good">Unchanged</Badge>;
}

export const COLUMNS: SortedColumn[] = [
  { name: 'irn', label: 'IRN', kind: 'code', cell: ({ irn }) => irn, orderOf: ({ irn }) => irn },
  { name: 'name', label: 'Name', cell: ({ name }) => name ?? NOT_KNOWN, orderOf: ({ name }) => name },
  {
    name: 'closed',
    label: 'Closed through',
    kind: 'code',
    cell: (row) => (knowsClosing(row) ? showMonthOf(row.closedThrough) : NOT_KNOWN),
    orderOf: ({ closedThrough }) => closedThrough,
  },
  {
    name: 'reconciled',
    label: 'Reconciled through',
    kind: 'code',
    cell: ifFound(({ reconciledThrough }) => showMonthOf(reconciledThrough)),
    orderOf: ({ reconciledThrough }) => reconciledThrough,
  },
  {
    name: 'balanced',
    label: 'Balanced',
    cell: ifFound(({ balanced }) => (balanced ? 'Yes' : <Badge tone="bad">No</Badge>)),
    orderOf: ({ balanced }) => (balanced === null ? null : Number(balanced)),
  },
  {
    name: 'fatal',
    label: 'Fatal findings',
    kind: 'figure',
    cell: ifFound(({ fatalFindings }) => (fatalFindings ? <Badge tone="bad">{fatalFindings}</Badge> : 0)),
    orderOf: ({ fatalFindings }) => fatalFindings,
  },
  {
    name: 'extract',
    label: 'Extract',
    kind: 'code',
    cell: ifFound(extractOf),
    orderOf: ({ changedSinceExtract: changed }) => (changed === null ? null : Number(!changed)),
  },
  { name: 'checked', label: 'Checked', kind: 'code', cell: Checked, orderOf: ({ foundAt }) => foundAt },
  {
    name: 'backup',
    label: 'Last backup',
    kind: 'code',
    cell: ({ lastBackup }) => (lastBackup ? showInstant(lastBackup) : 'None'),
    orderOf: ({ lastBackup }) => lastBackup,
  },
];

/** A second or two is usual while a district posts. */
const LATE_SECONDS = 60;

function showLag(seconds: number): string {
  if (seconds === 0) return 'Up to date';
  if (seconds < 120) return `${counted(seconds, 'second')} behind`;
  return `${seconds < 7200 ? `${Math.floor(seconds / 60)} minutes` : `${Math.floor(seconds / 3600)} hours`} behind`;
}

export const REPLICA_COLUMN: SortedColumn = {
  name: 'replica',
  label: 'Replica',
  kind: 'code',
  cell: ({ replicaLagSeconds: lag = 0 }) =>
    lag < LATE_SECONDS ? showLag(lag) : <Badge tone="bad">{showLag(lag)}</Badge>,
  orderOf: ({ replicaLagSeconds = 0 }) => -replicaLagSeconds,
};

const TWO_DAYS = 2 * 86_400_000;

export const FILTERS: Record<string, [label: string, keeps: (row: Row, fiscalYear: number) => boolean]> = {
  open: ['June not closed', ({ closedThrough }, year) => (closedThrough ?? '') < lastPeriod(year)],
  unreconciled: ['June not reconciled', ({ juneReconciled }) => !juneReconciled],
  blocked: ['With fatal findings', ({ fatalFindings }) => Boolean(fatalFindings)],
  unextracted: ['No extract, or changed since', ({ changedSinceExtract }) => changedSinceExtract !== false],
  unsaved: ['No backup in two days', ({ lastBackup }) => !lastBackup || Date.now() - Date.parse(lastBackup) > TWO_DAYS],
  broken: ['Unbalanced, or cannot be read', ({ balanced, state }) => balanced === false || state === 'unavailable'],
};
