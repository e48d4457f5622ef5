// What the mappers of tables share.
import { groupBy } from '../../core/collections.js';
import type { Books } from '../../ledger/books.js';
import type { ColumnKey, ColumnSpec, TableSpec } from '../../tables/columns.js';
import { type DataTable, readTable } from '../../tables/read-table.js';
import { refuseFile } from '../../tables/refusals.js';
import type { Row } from '../../tables/row.js';
import type { ImportKind, ImportOptions, Step } from '../plan.js';

interface TableKind<Key extends string> extends TableSpec<Key> {
  summary: string;
  template: string[][];
  /** The column that a command's field comes from, where their names differ. */
  fields?: Record<string, ColumnKey<NoInfer<Key>>>;
  map(table: DataTable<Key>, books: Books, options: ImportOptions): Step[];
}

/** For the templates. */
export const SAMPLE_ACCOUNTS = {
  cash: '001-0000',
  supplies: '001-1110-511-0000-000000-001-00-000',
  taxes: '001-1111-0000-000000-000',
  wages: '001-1110-111-0000-000000-001-00-000',
};

export const AMOUNT: ColumnSpec = { names: ['Amount'], figures: true };
export const DATE: ColumnSpec = { names: ['Date'] };
export const MEMO: ColumnSpec = { names: ['Memo'], optional: true };
export const BANK: ColumnSpec = { names: ['Bank'], optional: true };

export function tableKind<Key extends string>({
  summary,
  template,
  fields = {},
  map,
  ...spec
}: TableKind<Key>): ImportKind {
  return {
    summary,
    template,
    async read(bytes, books, options) {
      const table = await readTable(bytes, spec);
      if (table.rows.length + table.faults.length === 0)
        refuseFile('The file has a header but no data rows. Add some.');
      const steps = map(table, books, options);
      const keys = [...Object.keys(spec.columns), 'account'].map((key) => [key, key]);
      const headings = Object.fromEntries(
        [...keys, ...Object.entries(fields)].map(([field, key]) => [field, table.headingOf(key as Key)]),
      );
      return { steps, rows: table.rows.length, faults: table.faults, warnings: table.warnings, headings };
    },
  };
}

type Read<Values> = { [Field in keyof Values]-?: Exclude<Values[Field], undefined> };

/** Reads each row, and gives those whose cells could all be read. A field that may be absent belongs in `more`. */
export function readRows<Key extends string, Values extends object, More extends object = object>(
  table: DataTable<Key>,
  read: (row: Row<Key>) => Values & { more?: More },
): (Read<Omit<Values, 'more'>> & More & { row: number; source: Row<Key> })[] {
  return table.rows.flatMap((source) => {
    const { more, ...values } = read(source);
    return source.ok
      ? [{ ...(values as Read<Omit<Values, 'more'>>), ...(more as More), row: source.number, source }]
      : [];
  });
}

/** Rows that share a key, each group with its first row to hand. A row with no key is a group by itself. */
export function documentsOf<Each extends { row: number }>(
  rows: readonly Each[],
  keyOf: (row: Each) => string | undefined,
): [Each, ...Each[]][] {
  return [...groupBy(rows, (row) => keyOf(row) ?? row.row).values()] as [Each, ...Each[]][];
}

/** The rows of one document may repeat its details or leave them blank, but not differ. */
export function checkSame<Key extends string, Field extends Key>(
  rows: readonly ({ row: number; source: Row<Key> } & Partial<Record<Field, unknown>>)[],
  ...fields: Field[]
): void {
  for (const field of fields) {
    const [first, ...others] = rows.filter((each) => each[field] !== undefined);
    for (const other of others) {
      if (other[field] !== first?.[field])
        other.source.fault(field, `differs from row ${first?.row}, which is of the same document. Make them the same`);
    }
  }
}

export function bankOf<Key extends string>(row: Row<Key | 'bank'>): string | undefined {
  const bank = row.optionalText('bank');
  if (bank === undefined || /^\d{1,3}(\.\d{1,4})?$/.test(bank))
    return bank?.replace(/^\d+/, (code) => code.padStart(3, '0'));
  return row.fault('bank', 'is not a GL code. Write one such as 200 or 200.01');
}
