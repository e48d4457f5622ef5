import { duration } from '../harness/results.mjs';
import { startService } from '../harness/servers.mjs';
import { inParallel, milliseconds } from '../harness/timing.mjs';
import { booksOf, copyAs } from '../workload/books.mjs';
import { listOf, USUAL } from '../workload/chart.mjs';
import { FISCAL_YEAR, reconcileJune } from '../workload/district.mjs';
import { payrollRun } from '../workload/documents.mjs';

const CLIENTS = 50;
const MOST = { minutes: 10, mebibytes: 1024, openFiles: 512 };

export async function* state() {
  const file = await booksOf(USUAL, 0);
  const server = await startService();
  const irns = listOf(611, (index) => String(200_000 + index));
  for (const irn of irns) copyAs(file, server, irn);
  const run = payrollRun(USUAL, 'R', 400);

  let openFiles = 0;
  const inEach = (work) =>
    inParallel(CLIENTS, irns.length, async (index) => {
      await work(server.district(irns[index]));
      openFiles = Math.max(openFiles, server.openFiles());
    });
  const time = await milliseconds(async () => {
    await inEach(({ call }) => call('POST', '/payroll/runs', run));
    await inEach(async (district) => {
      await reconcileJune(district);
      await district.download(`/emis/h/${FISCAL_YEAR}`);
    });
  });

  const peakMemory = server.peakMemory();
  yield {
    work: '611 districts each post a payroll of 400, and then reconcile and extract',
    measured: `${duration(time)}, with at most ${openFiles} files and sockets open`,
    target: `under ${MOST.minutes} minutes, 1 GiB and ${MOST.openFiles} open`,
    met: time < MOST.minutes * 60_000 && peakMemory < MOST.mebibytes && openFiles < MOST.openFiles,
    peakMemory,
  };
}
