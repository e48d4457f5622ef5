// A report is a source of rows and a list of columns. The engine makes a table of it, for any renderer.

import type { CalendarDate, Period } from '../core/dates.js';
import { type Cents, sum } from '../core/money.js';
import type { Permission } from '../core/roles.js';
import type { Books } from '../ledger/books.js';
import type { ReportOptions } from './options.js';
import { type Selection, select } from './selection.js';

/** What a cell of each type of column holds. A percentage is text with two decimals. */
interface CellTypes {
  code: string;
  text: string;
  date: CalendarDate;
  amount: Cents;
  percent: string;
  check: boolean;
  list: string[];
}
export type ColumnType = keyof CellTypes;
export type Cell = CellTypes[ColumnType] | null;

export interface Heading {
  key: string;
  label: string;
  type: ColumnType;
}

export interface Column<Source> extends Heading {
  cell(source: Source): Cell;
  totalled: boolean;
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

export interface Report<Source = unknown> {
  name: string;
  title: string;
  /** The options that it takes besides `period`. */
  options?: readonly (keyof ReportOptions)[];
  /** Who may read it, if not only the treasurer and auditors. */
  permission?: Permission;
  rows(books: Books, selection: Selection): Source[];
  columns: readonly Column<Source>[];
  /** What the report concludes from its rows. */
  verdict?(rows: readonly Source[]): { balanced: boolean };
}

export type Row = Record<string, Cell>;

export interface Table {
  report: string;
  title: string;
  district: { irn: string; name: string };
  period: Period;
  /** What the figures stand for, in words: the date, and each option that was chosen. */
  scope: string;
  columns: Heading[];
  rows: Row[];
  totals: Record<string, Cents>;
  balanced?: boolean;
}

/** A report's rows before they are made into cells, for code that needs its figures. */
export function sourcesOf<Source>(books: Books, report: Report<Source>, options: ReportOptions): Source[] {
  return report.rows(books, select(books, report.name, report.options ?? [], options));
}

export function runReport(books: Books, report: Report, options: ReportOptions): Table {
  const selection = select(books, report.name, report.options ?? [], options);
  const sources = report.rows(books, selection);
  const rows = sources.map(
    (source): Row => Object.fromEntries(report.columns.map(({ key, cell }) => [key, cell(source)])),
  );
  const totals = report.columns
    .filter((each) => each.totalled)
    .map(({ key }) => [key, sum(rows.map((row) => (row[key] ?? 0) as Cents))]);
  const { irn, name } = books.district;
  return {
    report: report.name,
    title: report.title,
    district: { irn, name },
    period: selection.period,
    scope: selection.scope,
    columns: report.columns.map(({ key, label, type }) => ({ key, label, type })),
    rows,
    totals: Object.fromEntries(totals),
    ...report.verdict?.(sources),
  };
}
