// Which accounts a line of a summary stands for, as the options that select them in another report.
import { appropriationOf, cashAccountOf, kindOf } from '../../core/account-codes.js';
import type { Line, Options } from './sheet.js';

export type Scope = Pick<Options, 'include' | 'exclude' | 'account'>;

/** These select whole cash accounts, so their filter would mean something else beneath them. */
export const OF_CASH = ['finsumm', 'fndcash', 'certbal', 'amdcert'];
const OF_APPROPRIATIONS = ['appsum', 'apphis', 'appwrk', 'negapp', 'appres'];
/** These choose their own rows, which no filter could repeat. */
const LISTS_SOME_ROWS_ONLY = ['negapp', 'negbud', 'pctbud', 'appres', 'payroll-to-budget'];

const byFund = (fund: string): string => `fund:${fund}`;

/** For the summaries whose rows are not accounts. */
const ROW_SELECTORS: Record<string, (row: string) => string> = {
  fndcash: byFund,
  fndexp: byFund,
  fndrev: byFund,
  fndrevex: byFund,
  objsumfnd: byFund,
  objsumfnc: (row) => `function:${row.slice(0, 2)}*`,
  sumexp: (row) => `opu:${row}`,
  expsum: (row) => row.replace(/(.+)-(.+)-(.+)/, 'fund:$1,function:$2,object:$3'),
};

/** Keeps the accounts that also match one of `selectors`. */
export function narrowed(scope: Scope, selectors: readonly string[] = [], exclude: readonly string[] = []): Scope {
  const own = scope.include?.length ? scope.include : [''];
  const include = own.flatMap((each) =>
    (selectors.length ? selectors : ['']).map((more) => [each, more].filter(Boolean).join(',')),
  );
  return { ...scope, include: include.filter(Boolean), exclude: [...(scope.exclude ?? []), ...exclude] };
}

// An address holds about this many codes within a server's usual limit on headers.
const MOST_NAMED_CHARACTERS = 6000;

/** Nothing, where there are too many accounts to name, or no options select just these. */
export function scopeOf(
  report: string,
  { include, exclude, account, groupBy = '' }: Options,
  line: Line,
): Scope | undefined {
  const filter = { include, exclude, account };
  const ofAppropriations = OF_APPROPRIATIONS.includes(report);
  const addsChosenParts =
    LISTS_SOME_ROWS_ONLY.includes(report) && line.kind !== 'row' && /subject|opu|level|job/i.test(groupBy);
  if (ofAppropriations && addsChosenParts) return undefined;
  // An appropriation is grouped by its own function, object and SCC, which naming it settles.
  const group = Object.entries(line.group)
    .filter(([dimension, value]) => value && !(ofAppropriations && ['function', 'object', 'scc'].includes(dimension)))
    .map(([dimension, value]) => `${dimension}:${value}`);
  const rowSelector = line.kind === 'row' ? ROW_SELECTORS[report]?.(String(line.cells.account)) : undefined;
  const selector = [...group, ...(rowSelector ? [rowSelector] : [])].join(',');
  const selected = narrowed(filter, selector ? [selector] : []);

  const isWhole = line.kind === 'total' && !include?.length && !exclude?.length;
  const isNamed =
    line.kind === 'row' ||
    LISTS_SOME_ROWS_ONLY.includes(report) ||
    (!isWhole && (ofAppropriations || OF_CASH.includes(report)));
  if (report in ROW_SELECTORS || !isNamed) return selected;
  const named = [...new Set(line.rows().map((row) => String(row.account)))];
  if (named.join('&account=').length > MOST_NAMED_CHARACTERS) return undefined;
  if (OF_CASH.includes(report)) return { account: named };
  // Naming a row's own account says it all, unless the row is a part of what lies beneath that account.
  if (!ofAppropriations && report !== 'tranadv' && named.every(isDetail)) return { account: named };
  // Accounts that were named before may be fewer than those beneath this row.
  const before = account?.filter((code) => named.some((each) => isBeneath(code, each)));
  return { ...selected, account: before?.length ? before : named };
}

export const isDetail = (code: string): boolean => ['expenditure', 'revenue'].includes(kindOf(code));

function isBeneath(code: string, above: string): boolean {
  return cashAccountOf(code) === above || (kindOf(code) === 'expenditure' && appropriationOf(code) === above);
}
