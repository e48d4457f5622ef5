import { within } from '../harness/results.mjs';
import { startService } from '../harness/servers.mjs';
import { medians, milliseconds } from '../harness/timing.mjs';
import { booksOf, IRN } from '../workload/books.mjs';
import { USUAL } from '../workload/chart.mjs';
import { JUNE } from '../workload/district.mjs';
import { timeToPost } from '../workload/postings.mjs';
import { timeOfPayroll } from './payroll.mjs';

const report = (name) => (server) =>
  milliseconds(() => server.district(IRN).call('GET', `/reports/${name}?period=${JUNE}`));

// The reports come first, while each district's last year is still as it was built.
const WORK = [
  ['FINSUMM', { tries: 101, warmUps: 20 }, report('finsumm')],
  ['BALCHK', { tries: 41, warmUps: 10 }, report('balchk')],
  ['2,000 postings', { tries: 7, warmUps: 2 }, (server) => timeToPost(server.district(IRN), 2000)],
  ['A payroll of 400', { tries: 15, warmUps: 3 }, (server, turn) => timeOfPayroll(server, turn, 400)],
];

export async function* history() {
  const files = [await booksOf(USUAL, 10), await booksOf(USUAL, 1)];
  const servers = await Promise.all(files.map((file) => startService({ [IRN]: file })));
  for (const [name, turns, measure] of WORK) {
    const times = await medians(turns, ...servers.map((server) => (turn) => measure(server, turn)));
    yield {
      work: `${name} with ten years of history`,
      against: 'One year',
      ...within(1.5, ...times),
      peakMemory: servers[0].peakMemory(),
    };
  }
}
