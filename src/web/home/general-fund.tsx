import { type ReactNode, useEffect, useRef } from 'react';
import { Link } from 'wouter';
import { fiscalYearOf } from '../../core/dates.js';
import { reportAddress } from '../addresses.js';
import { linesOf, type Report } from '../reports/sheet.js';
import { Chart, lineOptions } from '../ui/charts.js';
import { Section } from '../ui/page.js';
import { usePrinting } from '../ui/printing.js';
import { Empty, Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { showAmount, showMonth, showPeriod } from '../words.js';
import { textOf, useFigures } from './figures.js';

const SERIES = [
  { key: 'fundBalance', yearsAgo: 0, color: '--accent', borderDash: [] },
  { key: 'lastYear', yearsAgo: 1, color: '--edge', borderDash: [5, 4] },
];

function draw(canvas: HTMLCanvasElement, { rows, period }: Report): Chart {
  const style = getComputedStyle(canvas);
  const series = SERIES.filter(({ key }) => rows.some((row) => row[key] !== null));
  return new Chart(canvas, {
    type: 'line',
    data: {
      labels: rows.map(({ month }) => showMonth(String(month))),
      datasets: series.map(({ key, yearsAgo, color, borderDash }) => ({
        label: `FY${fiscalYearOf(period) - yearsAgo}`,
        // Only the drawing uses these numbers. Every figure that is shown is the report's own text.
        data: rows.map((row) => (row[key] === null ? null : Number(row[key]))),
        borderColor: style.getPropertyValue(color),
        backgroundColor: style.getPropertyValue(color),
        borderDash,
        borderWidth: 2,
        pointRadius: 2.5,
      })),
    },
    options: {
      ...lineOptions(canvas, true),
      plugins: {
        legend: { position: 'bottom', align: 'end', labels: { boxHeight: 0, boxWidth: 22 } },
        tooltip: {
          callbacks: {
            label: ({ dataset, datasetIndex, dataIndex }) =>
              `${dataset.label}: ${showAmount(String(rows[dataIndex]?.[series[datasetIndex]?.key ?? '']))}`,
          },
        },
      },
    },
  });
}

function Trend({ report }: { report: Report }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const chart = canvas.current && draw(canvas.current, report);
    return () => chart?.destroy();
  }, [report]);
  return (
    <div className="trend">
      <canvas ref={canvas} role="img" aria-label="The general fund’s balance by month. Its figures follow." />
    </div>
  );
}

export function GeneralFund({ period }: { period: string }): ReactNode {
  const options = { period, include: ['fund:001'] };
  const { query, column } = useFigures('monthly', options);
  const printing = usePrinting();
  const hasLastYear = query.data?.rows.some(({ lastYear }) => lastYear !== null);
  return (
    <Section
      title="General fund balance"
      note={
        hasLastYear === false
          ? 'At each month’s end. The books hold no earlier year.'
          : 'At each month’s end, beside last year’s'
      }
      actions={<Link href={reportAddress('monthly', options)}>Report</Link>}
    >
      <Loaded query={query}>
        {(report) =>
          report.rows.every(({ fundBalance }) => !Number(fundBalance)) ? (
            <Empty>The general fund has no balance yet.</Empty>
          ) : (
            <>
              <Trend report={report} />
              <details open={printing || undefined}>
                <summary className="no-print">Figures</summary>
                <Table
                  label="General fund balance by month"
                  rows={linesOf(report)}
                  columns={[
                    { label: 'Month', cell: (line) => showPeriod(textOf(line, 'month')) },
                    column('Fund balance', 'fundBalance', false),
                    Boolean(hasLastYear) && column('A year before', 'lastYear', false),
                  ]}
                />
              </details>
            </>
          )
        }
      </Loaded>
    </Section>
  );
}
