// What a file asks for, as plain data: the commands to run, each with the rows that it came from.

import type { CalendarDate } from '../core/dates.js';
import type { Fault, Warning } from '../core/errors.js';
import type { FileFacts } from '../features/imports/imported-files.js';
import type { StepInput, StepName } from '../features/imports/steps.js';
import type { Books } from '../ledger/books.js';
import type { LeftOut } from '../platform/tables/left-out.js';
import type { ColumnsRead } from '../platform/tables/understand.js';

export interface Step {
  name: StepName;
  input: object;
  /** The row of the step as a whole. */
  row: number;
  /** The row of each part of its input, by path, such as `lines[2]`. */
  parts?: Record<string, number>;
}

export function step<Name extends StepName>(
  name: Name,
  input: StepInput<Name>,
  row: number,
  parts?: Step['parts'],
): Step {
  return { name, input, row, parts };
}

/** The parts of a list in an input that has an item for each of some rows. */
export const partsOf = (list: string, rows: readonly { row: number }[]): Record<string, number> =>
  Object.fromEntries(rows.map(({ row }, index) => [`${list}[${index}]`, row]));

interface Mapped {
  steps: Step[];
  rows: number;
  faults: Fault[];
  warnings: Warning[];
  /** The file's own heading for each field of an input. */
  headings: Record<string, string>;
  columns?: ColumnsRead;
  leftOut?: LeftOut[];
}

export interface ImportOptions {
  date?: string;
  again?: boolean;
}

export interface Plan extends Mapped, FileFacts {
  options: ImportOptions;
}

/** A header and some example rows, for a day on which the district can post. */
export type Template = (when: { day: CalendarDate; fiscalYear: number }) => string[][];

export interface ImportKind {
  summary: string;
  template?: Template;
  read(bytes: Buffer, books: Books, options: ImportOptions): Promise<Mapped>;
}
