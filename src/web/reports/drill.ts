// Where each figure of a report leads: from a summary to its accounts, to their lines, to a line's document.
import { kindOf } from '../../core/account-codes.js';
import { addDays, addMonths, firstDay, fiscalYearOf, isJune, lastDay, lastPeriod } from '../../core/dates.js';
import { address, documentAddress, orderAddress, reportAddress, yearToDate } from '../addresses.js';
import { measureOf } from './measures.js';
import { isDetail, narrowed, OF_CASH, type Scope, scopeOf } from './scope.js';
import { isDraft, type Line, type Options, type Report } from './sheet.js';

interface Origin {
  report: Pick<Report, 'report' | 'period' | 'columns'>;
  options: Options;
  /** The first month of the books. */
  start: string;
}

/** `column` is the one there that holds the figure, which the page then picks out. */
const to = (report: string, options: Options, column?: string): string => reportAddress(report, { ...options, column });

const juneBefore = (period: string, years = 1): string => lastPeriod(fiscalYearOf(period) - years);
const openingDay = ({ start }: Origin): string => addDays(firstDay(start), -1);

function toOpeningBalance(origin: Origin, scope: Scope, period: string): string {
  const day = openingDay(origin);
  return juneBefore(period) >= origin.start
    ? to('finsumm', { ...scope, period: juneBefore(period) }, 'fundBalance')
    : to('journal', { ...scope, from: day, to: day, book: 'cash' });
}

function fromSummary(origin: Origin, line: Line, key: string): string | undefined {
  const { report, period: shown } = origin.report;
  const whole = scopeOf(report, origin.options, line);
  // Next year's proposals are not postings.
  if (!whole || key.startsWith('PA-')) return undefined;
  if (report === 'fndcash') return to('finsumm', { ...whole, period: shown }, key);
  // June's certificate is for the year about to begin.
  const year = report === 'certbal' && isJune(shown) ? addMonths(shown, 12) : shown;
  if (key === 'initialCash' || key === 'balance') return toOpeningBalance(origin, whole, year);

  const { accounts, lines, span, yearsAgo, include, exclude } = measureOf(report, key, OF_CASH.includes(report));
  const scope = narrowed(whole, include, exclude);
  const period = yearsAgo ? juneBefore(year, yearsAgo) : year;
  const isOneAccount = line.kind === 'row' && scope.account?.length === 1 && scope.account.every(isDetail);
  const isAtAccounts = isOneAccount || accounts?.[0] === report;
  if (accounts && !isAtAccounts) return to(accounts[0], { ...scope, period }, accounts[1]);
  const dates = {
    month: { period },
    year: yearToDate(period),
    ever: { from: openingDay(origin), to: lastDay(period) },
    'earlier years': { from: openingDay(origin), to: lastDay(juneBefore(period)) },
  }[span];
  // A running balance is one account's, so it ends at no total.
  return to(lines[0], { ...scope, ...dates }, lines[1] === 'balance' && line.kind !== 'row' ? undefined : lines[1]);
}

function fromBalance(origin: Origin, line: Line): string | undefined {
  const { period, report } = origin.report;
  const scope = scopeOf(report, origin.options, line);
  const isStanding = line.kind === 'row' && kindOf(String(line.cells.account)) === 'balance-sheet';
  const dates = yearToDate(period);
  const { basis } = origin.options;
  if (isStanding) return to('general-ledger', { ...scope, ...dates, from: openingDay(origin), basis });
  return scope && to('journal', { ...scope, ...dates, book: basis === 'accrual' ? undefined : 'cash' });
}

function fromMonth({ report, options }: Origin, { kind, cells }: Line, key: string): string {
  const period = kind === 'row' ? addMonths(String(cells.month), key === 'lastYear' ? -12 : 0) : report.period;
  const span = kind === 'row' ? 'mtd' : 'fytd';
  const column = { received: `${span}Received`, expended: `${span}Expended` }[key] ?? 'fundBalance';
  return to('finsumm', { ...options, period }, column);
}

type Drill = (origin: Origin, line: Line, key: string) => string | undefined;

const ofRows =
  (drill: Drill): Drill =>
  (origin, line, key) =>
    line.kind === 'row' ? drill(origin, line, key) : undefined;
const toOrder = ofRows((_origin, { cells }) => orderAddress(String(cells.number)));

const OWN: Record<string, Drill> = {
  monthly: fromMonth,
  'trial-balance': fromBalance,
  actbal: fromBalance,
  balchk: ({ report }) => to('actbal', { period: report.period }),
  cshrec: ({ report }) => address('/bank', { period: report.period }),
  posumm: toOrder,
  podetl: toOrder,
  vendors: ofRows((_origin, { cells }) => address('/documents', { search: String(cells.name) })),
  profiles: () => undefined,
  'payroll-distribution': ({ options }, line) =>
    to('payroll-journal', { ...options, groupBy: undefined, ...scopeOf('finsumm', options, line) }),
  'payroll-liabilities'({ report: { period } }, line) {
    const account = [...new Set(line.rows().flatMap((row) => row.accounts as string[]))];
    return to('payroll-journal', { account, ...yearToDate(period) });
  },
};

/** The address beneath one figure, if anything is. */
export function drill(origin: Origin, line: Line, key: string): string | undefined {
  // A draft is in no book, so nothing beneath would add up to its figures.
  if (isDraft(origin.options)) return undefined;
  const own = OWN[origin.report.report];
  if (own) return own(origin, line, key);
  if (!origin.report.columns.some((column) => column.key === 'document')) return fromSummary(origin, line, key);
  const { document, account } = line.cells as Record<string, string | undefined>;
  return document && documentAddress(document, account);
}
