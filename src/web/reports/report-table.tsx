// A report's table. Of a long one, only the lines in sight are in the page, until it is printed.
import { useVirtualizer } from '@tanstack/react-virtual';
import { type CSSProperties, memo, type ReactNode, useEffect, useMemo, useRef } from 'react';
import { Link } from 'wouter';
import { documentAddress } from '../addresses.js';
import { Amount } from '../ui/amount.js';
import { Badge } from '../ui/notices.js';
import { usePrinting } from '../ui/printing.js';
import { showDate, showName } from '../words.js';
import { type Heading, isFigure, type Placed, placeColumns, widthOf } from './layout.js';
import { type Line, linesOf, type Report, totalLineOf } from './sheet.js';

const MAX_LINES_DRAWN_AT_ONCE = 300;

const classOf = (column: Heading): string =>
  isFigure(column) ? 'figure' : column.type === 'date' ? 'code' : column.type;

interface Shared {
  columns: readonly Placed[];
  /** The column that the reader came here for. */
  picked?: string;
  /** Where a figure leads. */
  linkOf(line: Line, key: string): string | undefined;
  mayOpenDocuments: boolean;
}

function Cell({ line, column, shared }: { line: Line; column: Heading; shared: Shared }): ReactNode {
  const { key, type } = column;
  const value = line.cells[key];
  if (value === null || value === undefined) return null;
  const text = [value].flat().join(', ');
  if (isFigure(column)) return <Amount of={text} href={text === '0.00' ? undefined : shared.linkOf(line, key)} />;
  if (type === 'check' && key === 'ok') return <Badge tone={value ? 'good' : 'bad'}>{value ? 'OK' : 'Fails'}</Badge>;
  if (type === 'check') return value ? 'Yes' : 'No';
  if (key === 'document' && shared.mayOpenDocuments)
    return <Link href={documentAddress(text, line.cells.account as string | undefined)}>{text}</Link>;
  return type === 'date' ? showDate(text) : key === 'type' ? showName(text) : text;
}

const Row = memo(function Row({ line, index, shared }: { line: Line; index: number; shared: Shared }): ReactNode {
  const { columns, picked } = shared;
  const labelled = line.label ? columns.findIndex(isFigure) : 0;
  return (
    <tr className={line.kind === 'row' ? undefined : 'sum'} aria-rowindex={index + 2}>
      {labelled > 0 && <td colSpan={labelled}>{line.label}</td>}
      {columns.slice(labelled).map((column) => (
        <td
          key={column.key}
          className={`${classOf(column)}${column.key === picked ? ' marked' : ''}`}
          title={column.type === 'text' ? ((line.cells[column.key] ?? undefined) as string | undefined) : undefined}
        >
          <Cell line={line} column={column} shared={shared} />
          {column.beneath && (
            <div className="beneath">
              <Cell line={line} column={column.beneath} shared={shared} />
            </div>
          )}
        </td>
      ))}
    </tr>
  );
});

export function ReportTable({
  report,
  picked,
  linkOf,
  mayOpenDocuments,
}: Omit<Shared, 'columns'> & { report: Report }): ReactNode {
  const lines = useMemo(() => linesOf(report), [report]);
  const columns = useMemo(() => placeColumns(report.columns, lines), [report, lines]);
  const lineHeight = columns.some(({ beneath }) => beneath) ? 44 : 32;
  const total = useMemo(() => totalLineOf(report), [report]);
  const widths = useMemo(
    () => columns.map((column) => widthOf(column, total ? [...lines, total] : lines)),
    [columns, lines, total],
  );
  const shared = useMemo(
    () => ({ columns, picked, linkOf, mayOpenDocuments }),
    [columns, picked, linkOf, mayOpenDocuments],
  );
  const isLong = !usePrinting() && lines.length > MAX_LINES_DRAWN_AT_ONCE;
  const scroller = useRef<HTMLDivElement>(null);
  const sight = useVirtualizer({
    count: isLong ? lines.length : 0,
    getScrollElement: () => scroller.current,
    estimateSize: () => lineHeight,
    overscan: 12,
  }).getVirtualItems();
  // On a narrow screen, the figure that the reader came for may be off to the right.
  useEffect(() => {
    scroller.current?.querySelector('th.came-for')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, []);
  const [first, end] = isLong ? [sight[0]?.index ?? 0, (sight.at(-1)?.index ?? 0) + 1] : [0, lines.length];
  const gap = (count: number): ReactNode =>
    count > 0 && (
      <tbody aria-hidden>
        <tr style={{ height: count * lineHeight }} />
      </tbody>
    );

  return (
    <div
      ref={scroller}
      className={`table sheet${isLong ? ' long' : ''}${columns.length > 6 ? ' landscape' : ''}`}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
      tabIndex={0}
      style={{ '--line-height': `${lineHeight}px` } as CSSProperties}
    >
      <table aria-label={report.title} aria-rowcount={lines.length + (total ? 2 : 1)}>
        <thead>
          <tr aria-rowindex={1}>
            {columns.map((column, index) => (
              <th
                key={column.key}
                scope="col"
                className={`${classOf(column)}${column.key === picked ? ' came-for' : ''}`}
                style={isLong ? { width: widths[index] } : undefined}
              >
                {column.label}
              </th>
            ))}
          </tr>
        </thead>
        {gap(first)}
        <tbody>
          {lines.slice(first, end).map((line, offset) => {
            const index = first + offset;
            return <Row key={index} line={line} index={index} shared={shared} />;
          })}
        </tbody>
        {gap(lines.length - end)}
        {total && (
          <tfoot>
            <Row line={total} index={lines.length} shared={shared} />
          </tfoot>
        )}
      </table>
    </div>
  );
}
