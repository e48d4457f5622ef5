// What the mappers of tables share.

import { groupBy } from '../core/collections.js';
import type { Books } from '../ledger/books.js';
import { rangeFault } from '../ledger/periods/posting-dates.js';
import type { ColumnKey, ColumnSpec, TableSpec } from '../platform/tables/columns.js';
import { type DataTable, readTable } from '../platform/tables/read-table.js';
import { refuseFile } from '../platform/tables/refusals.js';
import type { Row } from '../platform/tables/row.js';
import type { RowMarks } from '../platform/tables/row-marks.js';
import { type Meanings, type UnderstoodTable, understand } from '../platform/tables/understand.js';
import type { ImportKind, ImportOptions, Step, Template } from './imports.js';
import { layoutFor } from './layouts.js';

interface TableKind<Key extends string> extends TableSpec<Key>, Meanings<NoInfer<Key>>, Omit<ImportKind, 'read'> {
  template: Template;
  /** The column that a command's field comes from, where their names differ. */
  fields?: Record<string, ColumnKey<NoInfer<Key>>>;
  map(table: UnderstoodTable<Key>, books: Books, options: ImportOptions): Step[];
}

/** For the templates. */
export const SAMPLE_ACCOUNTS = {
  cash: '001-0000',
  supplies: '001-1110-511-0000-000000-001-00-000',
  taxes: '001-1111-0000-000000-000',
  wages: '001-1110-111-0000-000000-001-00-000',
};

export const AMOUNT: ColumnSpec = { names: ['Amount'], figures: true };
export const MEMO: ColumnSpec = { names: ['Memo'], optional: true };
export const BANK: ColumnSpec = { names: ['Bank'], optional: true };

export function tableKind<Key extends string>({
  name,
  summary,
  permission,
  dated,
  query,
  makes,
  givesTotals,
  contentsOf,
  template,
  fields = {},
  map,
  ...spec
}: TableKind<Key>): ImportKind {
  return {
    ...{ name, summary, permission, dated, query, makes, givesTotals, contentsOf, template },
    table: spec,
    async read(bytes, books, options) {
      const layout = layoutFor(books, name, options.layout);
      const read = await readTable(bytes, { ...spec, layout }, (date) => !rangeFault(books, date, ''));
      if (read.rows.length + read.faults.length === 0)
        refuseFile({ cause: 'The file has a header but no data rows.', remedy: 'Add some.' });
      const table = understand(read, spec);
      const steps = map(table, books, options);
      const keys = [...Object.keys(spec.columns), 'account'].map((key) => [key, key]);
      const headings = Object.fromEntries(
        [...keys, ...Object.entries(fields)].map(([field, key]) => [field, table.headingOf(key as Key)]),
      );
      const { rows, faults, warnings, columns, leftOut } = table;
      return { steps, rows: rows.length, faults, warnings, headings, columns, leftOut };
    },
  };
}

type Read<Values> = { [Field in keyof Values]-?: Exclude<Values[Field], undefined> };

/** Reads each row, and gives those whose cells could all be read. A field that may be absent belongs in `more`. */
export function readRows<Key extends string, Values extends object, More extends object = object>(
  table: DataTable<Key>,
  read: (row: Row<Key>) => Values & { more?: More },
): (Read<Omit<Values, 'more'>> & More & { row: number; source: Row<Key> })[] {
  const rows = [];
  for (const source of table.rows) {
    const { more, ...values } = read(source);
    // Spreading these would give each row a shape of its own, at several times the time and memory.
    if (source.ok)
      rows.push(Object.assign(values as Read<Omit<Values, 'more'>>, more as More, { row: source.number, source }));
  }
  return rows;
}

/** Rows that share a key, each group with its first row to hand. A row with no key is a group by itself. */
export function documentsOf<Each extends { row: number }>(
  rows: readonly Each[],
  keyOf: (row: Each) => string | undefined,
): [Each, ...Each[]][] {
  return [...groupBy(rows, (row) => keyOf(row) ?? row.row).values()] as [Each, ...Each[]][];
}

/** The rows of one document may repeat its details or leave them blank, but not differ. */
export function validateSame<Key extends string, Field extends Key>(
  rows: readonly ({ row: number; source: Row<Key> } & Partial<Record<Field, unknown>>)[],
  ...fields: Field[]
): void {
  if (rows.length < 2) return;
  for (const field of fields) {
    const [first, ...others] = rows.filter((each) => each[field] !== undefined);
    for (const other of others) {
      if (other[field] !== first?.[field])
        other.source.fault(field, {
          cause: `differs from row ${first?.row}, which is of the same document.`,
          remedy: 'Make them the same.',
        });
    }
  }
}

export function bankOf<Key extends string>(row: Row<Key | 'bank'>): string | undefined {
  const bank = row.optionalText('bank')?.replace(/\.0$/, '');
  if (bank === undefined || /^\d{1,3}(\.\d{1,4})?$/.test(bank))
    return bank?.replace(/^\d+/, (code) => code.padStart(3, '0'));
  return row.fault('bank', { cause: 'is not a GL code.', remedy: 'Write one such as 200 or 200.01.' });
}

/** A list of accounts or vendors, in which one that is no longer used is still wanted, as inactive. */
export const AS_LIST: Meanings<never> = {
  noMoney: true,
  standings: { inactive: 'take', finished: 'take', void: 'leave out' },
};

export function activity({ marks }: { marks: RowMarks }, row: Row<string>): { active?: false } {
  const { value, text = '' } = marks.standing(row) ?? {};
  return value === 'inactive' || /^closed$/i.test(text) ? { active: false } : {};
}
