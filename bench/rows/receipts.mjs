import Database from 'better-sqlite3';
import { percentOfRate } from '../harness/results.mjs';
import { startBareReceipts, startService } from '../harness/servers.mjs';
import { medians } from '../harness/timing.mjs';
import { booksOf, IRN } from '../workload/books.mjs';
import { USUAL } from '../workload/chart.mjs';
import { receive, timeToPost } from '../workload/postings.mjs';

const COUNT = 5000;

/** The count of a file's journal lines, and the total of their debits. */
function linesIn(file) {
  const db = new Database(file, { readonly: true });
  const figures = db.prepare('select count(*), total(max(amount, 0)) from lines').raw().get();
  db.close();
  return figures;
}

export async function* receipts() {
  const file = await booksOf(USUAL, 0);
  const [service, bare] = [await startService({ [IRN]: file }), await startBareReceipts(IRN)];
  const before = linesIn(service.fileOf(IRN));
  const rateOf = (server) => async () => (1000 * COUNT) / (await timeToPost(server.district(IRN), COUNT, receive));
  const rates = await medians({ tries: 5, warmUps: 2 }, rateOf(service), rateOf(bare));
  const stored = String(linesIn(service.fileOf(IRN)).map((figure, index) => figure - before[index]));
  const wanted = String(linesIn(bare.fileOf(IRN)));
  if (stored !== wanted) throw new Error(`The service's lines and cents are ${stored}, and the reference's ${wanted}.`);
  yield {
    work: 'Durable receipts, 20 clients',
    against: 'A bare route',
    ...percentOfRate(20, ...rates),
    peakMemory: service.peakMemory(),
  };
}
