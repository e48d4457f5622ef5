import { percentOfRate } from '../harness/results.mjs';
import { startBare, startService } from '../harness/servers.mjs';
import { medians } from '../harness/timing.mjs';
import { assertSameRows } from '../references/raw-rows.mjs';
import { booksOf, IRN } from '../workload/books.mjs';
import { USUAL } from '../workload/chart.mjs';
import { timeToPost } from '../workload/postings.mjs';

const COUNT = 5000;

export async function* postings() {
  const file = await booksOf(USUAL, 0);
  const [service, bare] = [await startService({ [IRN]: file }), await startBare(IRN, file)];
  const rateOf = (server) => async () => (1000 * COUNT) / (await timeToPost(server.district(IRN), COUNT));
  const rates = await medians({ tries: 7, warmUps: 2 }, rateOf(service), rateOf(bare));
  assertSameRows(service.fileOf(IRN), bare.fileOf(IRN));
  yield {
    work: 'Durable two-line postings, 20 clients',
    against: 'A bare route',
    ...percentOfRate(40, ...rates),
    peakMemory: service.peakMemory(),
  };
}
