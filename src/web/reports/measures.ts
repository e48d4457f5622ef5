// What each column of a summary adds up, and so which accounts and lines lie beneath its figures.
import { OBJECT_GROUPS } from '../../core/object-groups.js';

interface Measure {
  /** The summary of its accounts, and the column there. Without one, its lines come next. */
  accounts?: readonly [report: 'budsum' | 'revsum', column: string];
  /** The ledger of its lines, and the column there that totals it or ends at it. */
  lines: readonly [report: string, column?: string];
  span: 'month' | 'year' | 'ever' | 'earlier years';
  yearsAgo?: number;
  include?: string[];
  exclude?: string[];
}

const spent = (column: string, span: Measure['span']): Measure => ({
  accounts: ['budsum', column],
  lines: ['findet', 'expended'],
  span,
});
const received = (column: string, span: Measure['span']): Measure => ({
  accounts: ['revsum', column],
  lines: ['findet', 'received'],
  span,
});
const budget = (column: string, inLedger?: string, span: Measure['span'] = 'year'): Measure => ({
  accounts: ['budsum', column],
  lines: ['budled', inLedger],
  span,
});
const estimate = (column: string, inLedger?: string): Measure => ({
  accounts: ['revsum', column],
  lines: ['revled', inLedger],
  span: 'year',
});

const EXPENDED = spent('fytdExpended', 'year');
const RECEIVED = received('fytdReceived', 'year');
const ESTIMATED = estimate('estimated', 'estimated');
const CASH: Measure = { lines: ['findet'], span: 'year' };
const LOANS: Measure = { lines: ['findet'], span: 'ever', include: ['function:74*', 'receipt:52*'] };

const MEASURES: Record<string, Measure> = {
  mtdExpended: spent('mtdExpended', 'month'),
  fytdExpended: EXPENDED,
  mtdReceived: received('mtdReceived', 'month'),
  fytdReceived: RECEIVED,
  ptdExpended: { lines: EXPENDED.lines, span: 'ever' },
  ptdReceived: { lines: RECEIVED.lines, span: 'ever' },
  fundBalance: { ...CASH, lines: ['findet', 'balance'] },
  excess: CASH,
  appropriated: budget('appropriated', 'appropriated'),
  carryover: budget('carryover', 'encumbered', 'earlier years'),
  expendable: budget('expendable'),
  encumbered: budget('encumbered', 'encumbered', 'ever'),
  unencumbered: budget('unencumbered', 'balance'),
  percentUsed: budget('percentUsed'),
  estimated: ESTIMATED,
  remaining: estimate('remaining', 'balance'),
  percentReceived: estimate('percentReceived'),
  taxes: { ...ESTIMATED, include: ['receipt:11*'] },
  otherSources: { ...ESTIMATED, exclude: ['receipt:11*'] },
  transfersIn: { ...RECEIVED, include: ['receipt:51*'] },
  transfersOut: { ...EXPENDED, include: ['function:72*'] },
  advancesIn: { ...RECEIVED, include: ['receipt:52*'], exclude: ['receipt:522*'] },
  advancesOut: { ...EXPENDED, include: ['function:74*'], exclude: ['function:742*'] },
  repaymentsIn: { ...RECEIVED, include: ['receipt:522*'] },
  repaymentsOut: { ...EXPENDED, include: ['function:742*'] },
  lent: LOANS,
  borrowed: LOANS,
  advances: { ...LOANS, span: 'earlier years' },
  ...Object.fromEntries(
    OBJECT_GROUPS.map(([key, , digits]) => [
      key,
      { ...EXPENDED, include: [...digits].map((digit) => `object:${digit}*`) },
    ]),
  ),
};

/** A figure that is worked out from others leads to the lines of all of them. */
const DERIVED: Measure = { lines: ['accsts'], span: 'year' };

export function measureOf(report: string, key: string, ofCash: boolean): Measure {
  const yearsAgo = Number(/^prior(\d)$/.exec(key)?.[1]);
  if (yearsAgo) return { ...(report.startsWith('rev') ? RECEIVED : EXPENDED), yearsAgo };
  if (report === 'payroll-to-budget' && ['fromPayroll', 'other'].includes(key)) return CASH;
  if (report === 'certbal' && key === 'encumbered') return budget('carryover', 'encumbered', 'earlier years');
  return ofCash && key === 'unencumbered' ? DERIVED : (MEASURES[key] ?? DERIVED);
}
