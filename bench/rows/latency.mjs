import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { within } from '../harness/results.mjs';
import { startProcess } from '../harness/scratch.mjs';
import { startService } from '../harness/servers.mjs';
import { medians } from '../harness/timing.mjs';
import { booksOf, copyAs, IRN } from '../workload/books.mjs';
import { USUAL } from '../workload/chart.mjs';
import { p99OfPostings, timeToPost } from '../workload/postings.mjs';

const NEIGHBOUR = fileURLToPath(new URL('../workload/neighbour.mjs', import.meta.url));
const LOAD = { perSecond: 200, seconds: 4 };
const TASKS = { payroll: 'posts payrolls of 10,000', findet: "prints a year's FINDET" };

export async function* latency() {
  const [empty, year] = [await booksOf(USUAL, 0), await booksOf(USUAL, 1)];
  const server = await startService({ [IRN]: empty });
  const irns = { payroll: '100002', findet: '100003' };
  copyAs(empty, server, irns.payroll);
  copyAs(year, server, irns.findet);
  const district = server.district(IRN);
  await timeToPost(district, 3000);

  const neighbour = startProcess(process.execPath, [NEIGHBOUR, JSON.stringify({ address: server.address, irns })], {
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
  const ended = once(neighbour, 'exit');
  async function tell(task) {
    neighbour.send({ task });
    const [answer] = await Promise.race([once(neighbour, 'message'), ended]);
    if (typeof answer !== 'string') throw new Error("The other district's client failed.");
  }
  const beside = (task) => async () => {
    await tell(task);
    // It stops when the last posting is sent, so that a service which falls behind can catch up.
    return p99OfPostings(district, LOAD, () => tell(undefined));
  };

  const measures = [() => p99OfPostings(district, LOAD), ...Object.keys(TASKS).map(beside)];
  const [alone, ...disturbed] = await medians({ tries: 5 }, ...measures).finally(() => neighbour.kill());
  for (const [index, words] of Object.values(TASKS).entries()) {
    yield {
      work: `p99 of a posting while another district ${words}`,
      against: 'Alone',
      ...within(5, disturbed[index], alone),
      peakMemory: server.peakMemory(),
    };
  }
}
