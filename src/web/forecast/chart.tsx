import { type ReactNode, useEffect, useRef } from 'react';
import { Chart, lineOptions } from '../ui/charts.js';

export interface Series {
  label: string;
  /** Only the drawing uses these numbers. One that is not known leaves a gap. */
  values: (number | undefined)[];
}

interface Props {
  label: string;
  points: string[];
  /** The first is the one in hand, and the others stand beside it. */
  series: Series[];
  inDollars?: boolean;
}

const DASHES = [
  [5, 4],
  [2, 3],
  [9, 3, 2, 3],
];

function emptyChart(canvas: HTMLCanvasElement, inDollars = false): Chart {
  return new Chart(canvas, {
    type: 'line',
    data: { labels: [], datasets: [] },
    options: {
      ...lineOptions(canvas, inDollars),
      plugins: {
        legend: { display: inDollars, maxWidth: 190, position: 'right', labels: { boxHeight: 0, boxWidth: 22 } },
      },
    },
  });
}

export function LineChart({ label, points, series, inDollars }: Props): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const chart = useRef<Chart>(null);
  useEffect(() => {
    chart.current = canvas.current && emptyChart(canvas.current, inDollars);
    return () => chart.current?.destroy();
  }, [inDollars]);
  useEffect(() => {
    if (!chart.current) return;
    const style = getComputedStyle(chart.current.canvas);
    chart.current.data.labels = points;
    chart.current.data.datasets = series.map(({ label: name, values }, index) => {
      const color = style.getPropertyValue(index === 0 ? '--accent' : '--edge');
      return {
        label: name,
        data: values.map((value) => value ?? null),
        borderColor: color,
        backgroundColor: color,
        pointBackgroundColor: values.map((value = 0) => (value < 0 ? style.getPropertyValue('--bad') : color)),
        borderDash: index === 0 ? [] : DASHES[(index - 1) % DASHES.length],
        borderWidth: 2,
        pointBorderWidth: 0,
        pointRadius: index === 0 ? 4 : 2,
      };
    });
    chart.current.update();
  }, [points, series]);
  return (
    <div className="forecast-chart">
      <canvas ref={canvas} role="img" aria-label={`${label}. Its figures follow.`} />
    </div>
  );
}
