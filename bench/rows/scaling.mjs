import { mebibytes, within } from '../harness/results.mjs';
import { startService, stopAll } from '../harness/servers.mjs';
import { medians, milliseconds } from '../harness/timing.mjs';
import { booksOf, IRN } from '../workload/books.mjs';
import { LARGE, USUAL } from '../workload/chart.mjs';
import { JUNE, YEARS_FINDET } from '../workload/district.mjs';
import { register } from '../workload/documents.mjs';
import { timeOfPayroll } from './payroll.mjs';

/** Each size has a server of its own, so that the peak is that size's. `measure` is told which multiple to time. */
async function tenTimes(files, turns, measure) {
  const [large, usual] = await Promise.all(files.map((file) => startService({ [IRN]: file })));
  const times = await medians(
    turns,
    (turn) => measure(large, turn, 10),
    (turn) => measure(usual, turn, 1),
  );
  const peaks = [large.peakMemory(), usual.peakMemory()];
  await stopAll();
  return { peaks, result: { ...within(11, ...times), peakMemory: peaks[0] } };
}

export async function* scaling() {
  const empty = await booksOf(USUAL, 0);

  const payrolls = await tenTimes([empty, empty], { tries: 7, warmUps: 2 }, (server, turn, multiple) =>
    timeOfPayroll(server, turn, 1000 * multiple),
  );
  yield { work: 'Ten times the payroll: 10,000 payments', against: '1,000', ...payrolls.result };

  const imports = await tenTimes([empty, empty], { tries: 3 }, (server, turn, multiple) => {
    const file = register(USUAL, `${JUNE}-01`, turn * 100_000, 10_000 * multiple);
    return milliseconds(() => server.district(IRN).call('POST', '/imports/disbursements', file));
  });
  yield { work: 'Ten times the import: a register of 100,000 rows', against: '10,000', ...imports.result };

  const years = [await booksOf(LARGE, 1), await booksOf(USUAL, 1)];
  const { result, peaks } = await tenTimes(years, { tries: 5 }, (server) =>
    milliseconds(() => server.district(IRN).download(YEARS_FINDET)),
  );
  yield { work: 'Ten times the detail: FINDET of a year of 1,000,000 lines', against: '100,000', ...result };
  yield { ...result, work: 'The memory of that FINDET', against: '100,000', ...within(1.5, ...peaks, mebibytes) };
}
