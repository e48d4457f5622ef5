// Measures the built service over HTTP on loopback. Name some benchmarks to run only those.
import { cpus } from 'node:os';
import { startServer } from './server.mjs';
import { account, inParallel, median, milliseconds, newDistrict, payroll, report } from './workload.mjs';

const ms = (time) => `${time.toFixed(1)} ms`;

const BENCHMARKS = {
  async payroll(server) {
    const times = [];
    for (const size of [1000, 10_000]) {
      const call = await newDistrict(server);
      const time = await median(5, (attempt) => {
        const body = payroll(`R${attempt}`, size);
        return milliseconds(() => call('POST', '/payroll/runs', body));
      });
      report(`A payroll of ${size.toLocaleString('en-US')} payments`, ms(time));
      times.push(time);
    }
    report('  the larger against the smaller', `${(times[1] / times[0]).toFixed(1)} times`);
  },

  async voids(server) {
    for (const size of [100, 10_000]) {
      const call = await newDistrict(server);
      await call('POST', '/payroll/runs', payroll('R', size));
      const body = { date: '2025-11-20', periodEnd: '2025-11-21' };
      const time = await median(91, (id) =>
        milliseconds(() => call('POST', `/payroll/runs/R/payments/${id}/void`, body)),
      );
      report(`Voiding one payment of a run of ${size.toLocaleString('en-US')}`, ms(time));
    }
  },

  async postings(server) {
    const call = await newDistrict(server, 100);
    const count = 5000;
    const pay = (attempt, index) => {
      const body = {
        date: '2025-09-02',
        payee: 'Acme',
        lines: [{ account: account(index % 100, '511'), amount: '12.34' }],
      };
      return call('POST', '/disbursements', body, { 'idempotency-key': `${attempt}-${index}` });
    };
    const time = await median(3, (attempt) =>
      milliseconds(() => inParallel(20, count, (index) => pay(attempt, index))),
    );
    report('Durable two-line postings from 20 clients', `${Math.round((count / time) * 1000)} a second`);
  },

  async imports() {
    for (const size of [13_000, 130_000]) {
      // Each size has a server of its own, so that the peak is that size's.
      const server = await startServer();
      const rows = Array.from(
        { length: size },
        (_, row) => `${row >> 1},9/2/2025,Acme,${account(row % 1000, '511')},"$1,234.50"`,
      );
      const file = Buffer.from(['Check Number,Date,Payee,Account,Amount', ...rows].join('\r\n'));
      const call = await newDistrict(server, 1000);
      await call('GET', '/reports/finsumm');
      const time = await milliseconds(() => call('POST', '/imports/disbursements', file));
      report(
        `Importing a register of ${size.toLocaleString('en-US')} rows`,
        `${ms(time)}, peak ${server.peakMemory()}`,
      );
      await server.stop();
    }
  },

  async reports(server) {
    const call = await newDistrict(server, 12_000);
    await inParallel(4, 240, (index) => {
      const month = [
        '2025-07',
        '2025-08',
        '2025-09',
        '2025-10',
        '2025-11',
        '2025-12',
        '2026-01',
        '2026-02',
        '2026-03',
        '2026-04',
        '2026-05',
        '2026-06',
      ][index % 12];
      const lines = Array.from({ length: 1000 }, (_, line) => ({
        account: account((index * 997 + line) % 12_000, '511'),
        amount: '12.34',
      }));
      return call('POST', '/disbursements', { date: `${month}-15`, payee: 'Acme', lines });
    });
    for (const name of ['finsumm', 'budsum', 'balchk']) {
      const time = await median(5, () => milliseconds(() => call('GET', `/reports/${name}?period=2026-06`)));
      report(`${name.toUpperCase()} on a year of 240,000 lines and 12,000 accounts`, ms(time));
    }
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
for (const name of chosen) {
  if (!BENCHMARKS[name]) throw new Error(`There is no benchmark "${name}". Use ${Object.keys(BENCHMARKS).join(', ')}.`);
  const server = await startServer();
  await BENCHMARKS[name](server).finally(server.stop);
}
