// A report is a source of rows and a list of columns. The engine makes a table of it, for any renderer.

import type { AccountKind } from '../core/account-codes.js';
import type { AccountScope } from '../core/account-scope.js';
import type { Warning } from '../core/errors.js';
import type { Permission } from '../core/roles.js';
import type { CodeNamer } from '../core/selector-words.js';
import type { Books } from '../ledger/books.js';
import { codeNamer } from './code-names.js';
import type { ColumnDrill, ReportDrill } from './drill-downs.js';
import type { Grouping, GroupWords } from './grouping.js';
import { optionsInWords } from './option-words.js';
import type { ReportOptions } from './options.js';
import { datesInWords, type Selectable, type Selection, select } from './selection.js';
import type { Cell, CellTypes, ColumnType, Heading, Row, Table, TableLine } from './table.js';
import { type Ratio, Totals } from './totals.js';

export interface Column<Source> extends Heading {
  cell(source: Source): Cell;
  totalled: boolean;
  /** That a cell may be null. It must be said in a report whose rows the API describes. */
  nullable?: boolean;
  /** For a percentage that subtotals and the total should have too. */
  ratio?(source: Source): Ratio;
  /** What lies beneath its figures, in any report by account or by month that has it. */
  drill?: ColumnDrill;
  /** What its heading must add for these books, since a CSV file has no other place to say it. */
  note?(books: Books): string | undefined;
}

export function column<Source, Type extends ColumnType>(
  key: string,
  label: string,
  type: Type,
  cell: (source: Source) => CellTypes[Type] | null,
): Column<Source> {
  return { key, label, type, cell, totalled: type === 'amount' };
}

/** For an amount whose sum would mean nothing. */
export const untotalled = <Source>(each: Column<Source>): Column<Source> => ({ ...each, totalled: false });

export const nullable = <Source>(each: Column<Source>): Column<Source> => ({ ...each, nullable: true });

export const leadingTo = <Source>(drill: ColumnDrill, each: Column<Source>): Column<Source> => ({ ...each, drill });

/** The headings of the catalogue, in its order. */
export const REPORT_GROUPS = [
  'Summaries',
  'History and worksheets',
  'Ledgers',
  'Documents',
  'Receivables',
  'Payroll',
  'Grants',
  'Proofs',
  'EMIS',
  'Lists',
  'County and board',
] as const;

/** What a report's columns may depend on. */
type ColumnChoice = ReportOptions & Pick<Selection, 'period'>;

export interface Report<Source = unknown> extends Selectable {
  title: string;
  /** In the words of someone who does not know its name, and is searching for it. */
  purpose: string;
  group: (typeof REPORT_GROUPS)[number];
  /** It is seldom wanted, so the console lists it only for a search. */
  unlisted?: true;
  /** A district may have given its name to a saved report before it existed, and so still may. */
  yieldsName?: true;
  /** Closing a month keeps a copy of it, or closing June does. */
  archived?: 'monthly' | 'yearly';
  /** If it is not its group's. */
  permission?: Permission;
  /** All that it shows has passed `selection.filter`, or is of no account. Without it, a narrowed caller is refused. */
  narrows?: true;
  /** Whether these books make it a few milliseconds' work, which then waits for no thread. */
  isQuick?(books: Books): boolean;
  /** A token of the whole installation may run it. */
  overseen?: true;
  /** An array, or for a long report a generator. */
  rows(books: Books, selection: Selection): Iterable<Source>;
  columns: readonly Column<Source>[] | { for(asked: ColumnChoice): readonly Column<Source>[] };
  /** What lies beneath its figures. A summary has its own, and a report with a `document` column leads there. */
  drill?: ReportDrill;
  /** The kind of account whose own ledger it is, and to which the chart leads. */
  ledgerOf?: AccountKind;
  /** The account that a row is subtotalled by, for a report that takes `groupBy`. */
  groupedBy?(source: Source): string;
  /** The keys of columns that it always has subtotals by, from the outermost in. Its rows come in that order. */
  subtotalledBy?: readonly string[];
  /** Whether a row is in the totals. One that repeats other rows is not. */
  counts?(source: Source): boolean;
  /** Whether a row is itself a total of others, which a printed page sets in bold. */
  isSum?(source: Source): boolean;
  warnings?(books: Books, selection: Selection): Warning[];
  /** What the report concludes from its rows. */
  verdict?(rows: readonly Source[], books: Books): Pick<Table, 'balanced' | 'singleAudit'>;
}

/** These total accounts, and so show no document and no one's pay. */
const OF_TOTALS: readonly Report['group'][] = ['Summaries', 'History and worksheets', 'Grants', 'County and board'];

export const permissionOf = ({ permission, group }: Report): Permission =>
  permission ?? (OF_TOTALS.includes(group) ? 'summaries:read' : 'reports:read');

export const columnsOf = ({ columns }: Report, asked: ColumnChoice): readonly Column<unknown>[] =>
  'for' in columns ? columns.for(asked) : columns;

/** A report's rows before they are made into cells, for code that needs its figures. */
export function sourcesOf<Source>(books: Books, report: Report<Source>, options: ReportOptions): Source[] {
  return [...report.rows(books, select(books, report, options))];
}

/** Rows that are blank in a column have no subtotal by it. */
function columnGroupWords(by: readonly Heading[], values: readonly string[]): GroupWords | undefined {
  if (!values.at(-1)) return undefined;
  const keys = by.slice(0, values.length).map(({ key }) => key);
  return {
    // Commas part a label's levels.
    label: `Total ${keys.map((key, index) => (values[index] ? `${key} ${values[index].replaceAll(',', '')}` : `no ${key}`)).join(', ')}`,
    caption: `Total ${values.at(-1)}`,
    group: Object.fromEntries(keys.map((key, index) => [key, values[index] ?? ''])),
  };
}

function* linesOf<Source>(
  sources: Iterable<Source>,
  columns: readonly Column<Source>[],
  grouping: Grouping,
  { groupedBy, subtotalledBy, counts, isSum }: Report<Source>,
  nameOf: CodeNamer,
): Iterable<TableLine> {
  const totalled = columns.filter((each) => each.totalled).map((each) => each.key);
  const shares = columns.flatMap(({ key, ratio }) => (ratio ? [{ key, ratio }] : []));
  const byColumns = subtotalledBy?.flatMap((key) => columns.filter((each) => each.key === key));
  const total = new Totals(totalled);
  // The groups that are open, from the outermost in.
  const open: { value: string; totals: Totals }[] = [];
  function* closeTo(depth: number): Iterable<TableLine> {
    while (open.length > depth) {
      const values = open.map((group) => group.value);
      const described = byColumns ? columnGroupWords(byColumns, values) : grouping.describe(values, nameOf);
      const cells = open.pop()?.totals.cells() ?? {};
      if (described) yield { kind: 'subtotal', cells, ...described };
    }
  }

  for (const source of sources) {
    const values =
      byColumns?.map(({ cell }) => String(cell(source) ?? '')) ??
      (groupedBy ? grouping.valuesOf(groupedBy(source)) : []);
    const changed = open.findIndex((group, depth) => group.value !== values[depth]);
    if (changed >= 0) yield* closeTo(changed);
    for (const value of values.slice(open.length)) open.push({ value, totals: new Totals(totalled) });

    const cells: Row = {};
    for (const { key, cell } of columns) cells[key] = cell(source);
    if (counts?.(source) !== false) {
      const ratios = shares.map(({ key, ratio }): [string, Ratio] => [key, ratio(source)]);
      for (const totals of [total, ...open.map((group) => group.totals)]) totals.add(cells, ratios);
    }
    yield isSum?.(source) ? { kind: 'row', cells, isSum: true } : { kind: 'row', cells };
  }
  yield* closeTo(0);
  if (totalled.length > 0) yield { kind: 'total', cells: total.cells(), label: 'Total' };
}

const noted = (label: string, note: string | undefined): string => (note ? `${label} (${note})` : label);

/** Every refusal comes from this call, and none from reading the table's lines. */
export function runReport(books: Books, report: Report, options: ReportOptions, accounts?: AccountScope): Table {
  const selection = select(books, report, options, accounts);
  const { grouping, period, scope, draft } = selection;
  const { groupedBy } = report;
  const columns = columnsOf(report, selection);
  const found = report.rows(books, selection);
  const short = Array.isArray(found) ? found : undefined;
  const read = (): Iterable<unknown> => short ?? report.rows(books, selection);
  const nameOf = codeNamer(books);
  const { irn, name } = books.district;
  // A CSV file has no title, so its first heading must say it too.
  const draftMark = (index: number): string | undefined => (draft && index === 0 ? 'DRAFT' : undefined);
  return {
    report: report.name,
    title: draft ? `DRAFT: ${report.title}` : report.title,
    district: { irn, name },
    period,
    scope,
    scopeInWords: [datesInWords(report, selection), ...optionsInWords(books, selection, nameOf)].join('; '),
    columns: columns.map(({ key, label, type, note }, index) => ({
      key,
      label: noted(label, draftMark(index) ?? note?.(books)),
      type,
    })),
    csvHeadings: columns.map(({ label }, index) => noted(label, draftMark(index))),
    ...(short && report.verdict?.(short, books)),
    warnings: report.warnings?.(books, selection),
    lines: () =>
      linesOf(
        groupedBy && grouping.depth > 0 ? grouping.inOrder(read, groupedBy) : read(),
        columns,
        grouping,
        report,
        nameOf,
      ),
  };
}
