// A fiscal year's business, posted over HTTP as a district would post it.
import { inParallel } from '../harness/timing.mjs';
import { budget } from './district.mjs';
import { check, order, paymentOfOrder, payrollRun, receipt } from './documents.mjs';

const CLIENTS = 40;
/** Of this many orders, one stays open into the next month, and so June's are carried into the next year. */
const LATE_ORDERS = 10;

function monthsOf(fiscalYear) {
  return Array.from({ length: 12 }, (_, index) =>
    new Date(Date.UTC(fiscalYear - 1, 6 + index)).toISOString().slice(0, 7),
  );
}

/** Posts each year in turn: its budget, and then each month's two payrolls and small documents. */
export async function postYears(district, chart, fiscalYears) {
  let [lines, serial, runs, late] = [0, 0, 0, []];
  async function post(path, body) {
    const { entries } = JSON.parse(await district.call('POST', path, body));
    for (const entry of entries) lines += entry.lines.length;
  }

  async function payrolls(month, monthBefore) {
    for (const day of ['10', '25']) {
      const date = `${month}-${day}`;
      const accrual = day === '10' && monthBefore ? { period: monthBefore, percent: '40' } : undefined;
      const cycle = { payGroup: 'ALL', periodEnd: date, checkDate: date, accrual };
      const size = chart.salaries.length * (chart.payrollShare ?? 1);
      const salaries = chart.salaries.slice((runs++ * size) % chart.salaries.length).slice(0, size);
      await post('/payroll/runs', payrollRun({ salaries }, date, size, { cycle }));
      await post('/payroll/settlements', { date });
    }
  }

  /** Of five small pieces of business, two are checks, two are receipts, and one is an order with its payment. */
  async function smallBusiness(date) {
    const own = serial++;
    if (own % 5 < 2) return post('/disbursements', check(chart, date, own));
    if (own % 5 < 4) return post('/receipts', receipt(chart, date, own));
    await post('/purchase-orders', order(chart, date, own));
    if (own % (5 * LATE_ORDERS) === 4) late.push(own);
    else await post('/disbursements', paymentOfOrder(chart, date, own));
  }

  for (const fiscalYear of fiscalYears) {
    lines = 0;
    await post('/budgets', budget(chart, fiscalYear));
    const months = monthsOf(fiscalYear);
    for (const [index, month] of months.entries()) {
      const due = late;
      late = [];
      await inParallel(CLIENTS, due.length, (each) =>
        post('/disbursements', paymentOfOrder(chart, `${month}-01`, due[each])),
      );
      await payrolls(month, months[index - 1]);
      const [first, last] = [lines, ((index + 1) * chart.linesInYear) / 12];
      const today = () =>
        `${month}-${String(1 + Math.floor((28 * (lines - first)) / (last - first))).padStart(2, '0')}`;
      await inParallel(CLIENTS, CLIENTS, async () => {
        while (lines < last) await smallBusiness(today());
      });
    }
  }
}
