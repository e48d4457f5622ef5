import type { ReactNode } from 'react';
import { Amount, totalOf } from './amount.js';
import { Empty } from './states.js';

export interface Column<Row> {
  label: string;
  cell(row: Row, index: number): ReactNode;
  /** `code` never wraps. `actions` has no visible heading and is not printed. */
  kind?: 'text' | 'code' | 'figure' | 'actions';
  total?(rows: readonly Row[]): ReactNode;
  /** Makes its heading a button. `order` is given if the rows are sorted by it now. */
  sorting?: { order?: 'ascending' | 'descending'; onSort(): void };
}

export function amountColumn<Row>(
  label: string,
  figure: (row: Row) => string | null | undefined,
  { total = true, href }: { total?: boolean; href?(row: Row): string | undefined } = {},
): Column<Row> {
  return {
    label,
    kind: 'figure',
    cell: (row) => <Amount of={figure(row)} href={href?.(row)} />,
    total: total ? (rows) => <Amount of={totalOf(rows.map(figure))} /> : undefined,
  };
}

interface TableProps<Row> {
  /** Names the table for a screen reader. */
  label: string;
  /** One that is false is left out, as for a role that may not use it. */
  columns: readonly (Column<Row> | false)[];
  rows: readonly Row[];
  /** Needed where a row holds state, such as an open dialog. */
  keyOf?(row: Row): string | number;
  empty?: ReactNode;
  marked?(row: Row): boolean;
}

function Heading({ label, kind, sorting }: Pick<Column<never>, 'label' | 'kind' | 'sorting'>): ReactNode {
  if (kind === 'actions') return <span className="hidden">{label}</span>;
  if (!sorting) return label;
  return (
    <button type="button" className="sorts" onClick={sorting.onSort}>
      {label}
    </button>
  );
}

export function Table<Row>({ label, columns: given, rows, keyOf, empty, marked }: TableProps<Row>): ReactNode {
  if (rows.length === 0) return <Empty>{empty ?? 'There is nothing here yet.'}</Empty>;
  const columns = given.filter((column) => column !== false);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <div className="table" tabIndex={0}>
      <table aria-label={label}>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column.label} scope="col" className={column.kind} aria-sort={column.sorting?.order}>
                <Heading {...column} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={keyOf?.(row) ?? index} className={marked?.(row) ? 'marked' : undefined}>
              {columns.map(({ label: heading, kind, cell }) => (
                <td key={heading} className={kind}>
                  {cell(row, index)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
        {rows.length > 1 && columns.some((column) => column.total) && (
          <tfoot>
            <tr>
              {columns.map(({ label: heading, kind, total }, index) => (
                <td key={heading} className={kind}>
                  {total?.(rows) ?? (index === 0 && 'Total')}
                </td>
              ))}
            </tr>
          </tfoot>
        )}
      </table>
    </div>
  );
}
