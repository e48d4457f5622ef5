import { setTimeout } from 'node:timers/promises';
import { within } from '../harness/results.mjs';
import { startService } from '../harness/servers.mjs';
import { medians, milliseconds } from '../harness/timing.mjs';
import { booksOf, copyAs, IRN } from '../workload/books.mjs';
import { USUAL } from '../workload/chart.mjs';
import { JUNE } from '../workload/district.mjs';
import { payrollRun, register } from '../workload/documents.mjs';

const OTHERS = ['100002', '100003'];
const PAUSE_MS = 200;

export async function* neighbours() {
  const empty = await booksOf(USUAL, 0);
  const server = await startService({ [IRN]: empty });
  for (const irn of OTHERS) copyAs(empty, server, irn);
  const { call } = server.district(IRN);

  let runs = 0;
  function own() {
    const run = payrollRun(USUAL, `R${runs++}`, 400);
    return milliseconds(async () => {
      await call('POST', '/payroll/runs', run);
      await call('GET', `/reports/finsumm?period=${JUNE}`);
    });
  }
  async function worstBesideImports(turn) {
    const file = register(USUAL, `${JUNE}-01`, turn * 40_000, 40_000);
    const sent = Promise.all(OTHERS.map((irn) => server.district(irn).call('POST', '/imports/disbursements', file)));
    let worst = 0;
    while (await Promise.race([sent.then(() => false), setTimeout(PAUSE_MS, true)]))
      worst = Math.max(worst, await own());
    return worst;
  }

  const [alone] = await medians({ tries: 9, warmUps: 3 }, own);
  const [beside] = await medians({ tries: 3, warmUps: 0 }, worstBesideImports);
  yield {
    work: 'The slowest payroll of 400 and FINSUMM while two other districts each import 40,000 rows',
    against: 'Alone',
    ...within(8, beside, alone),
    peakMemory: server.peakMemory(),
  };
}
