// Chart.js with the parts that our line charts use, in the console's own colours and font.
import {
  CategoryScale,
  Chart,
  type ChartOptions,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
} from 'chart.js';

Chart.register(CategoryScale, Legend, LinearScale, LineController, LineElement, PointElement, Tooltip);

export { Chart };

/** What every line chart has: the font and colours in force at its canvas, and a scale from zero, which is marked. */
export function lineOptions(canvas: HTMLCanvasElement, inDollars: boolean): ChartOptions<'line'> {
  const style = getComputedStyle(canvas);
  Object.assign(Chart.defaults, { color: style.getPropertyValue('--muted') });
  Chart.defaults.font.family = style.fontFamily;
  const format = inDollars ? ({ style: 'currency', currency: 'USD', notation: 'compact' } as const) : {};
  return {
    animation: false,
    maintainAspectRatio: false,
    interaction: { mode: 'index', intersect: false },
    scales: {
      x: { grid: { display: false } },
      y: {
        beginAtZero: true,
        border: { display: false },
        grid: { color: ({ tick }) => style.getPropertyValue(tick?.value === 0 ? '--edge' : '--line') },
        ticks: { maxTicksLimit: 5, format },
      },
    },
  };
}
