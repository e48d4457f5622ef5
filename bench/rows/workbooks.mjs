import { unzipSync } from 'fflate';
import { duration, mebibytes, number } from '../harness/results.mjs';
import { startService } from '../harness/servers.mjs';
import { milliseconds } from '../harness/timing.mjs';
import { booksOf, IRN } from '../workload/books.mjs';
import { USUAL } from '../workload/chart.mjs';
import { JUNE } from '../workload/district.mjs';
import { register } from '../workload/documents.mjs';
import { asWorkbook } from '../workload/workbook.mjs';

const ROWS = 500_000;
const MOST = { seconds: 10, mebibytes: 1536 };

export async function* workbooks() {
  const [tooLarge, permitted] = [ROWS + 1, ROWS].map((rows) => asWorkbook(register(USUAL, `${JUNE}-01`, 0, rows)));
  const unzipping = await milliseconds(() => unzipSync(tooLarge));
  const server = await startService({ [IRN]: await booksOf(USUAL, 0) });
  async function send(file, expected) {
    let answer;
    const time = await milliseconds(async () => {
      answer = String(await server.district(IRN).call('POST', '/imports/disbursements', file).catch(String));
    });
    if (!answer.includes(expected)) throw new Error(`The answer lacks ${expected}: ${answer.slice(0, 500)}`);
    return time;
  }

  const refusing = await send(tooLarge, '"TOO_LARGE"');
  yield {
    work: 'Refusing an xlsx of 500,001 rows',
    measured: duration(refusing),
    against: 'Unzipping it',
    reference: duration(unzipping),
    ratio: `${number(refusing / unzipping)} times`,
    target: `under ${MOST.seconds} seconds`,
    met: refusing < MOST.seconds * 1000,
    peakMemory: server.peakMemory(),
  };

  const importing = await send(permitted, `"rows":${ROWS}`);
  const peakMemory = server.peakMemory();
  yield {
    work: 'Importing an xlsx of 500,000 rows',
    measured: `${duration(importing)}, in ${mebibytes(peakMemory)}`,
    target: 'under 1.5 GiB',
    met: peakMemory < MOST.mebibytes,
    peakMemory,
  };
}
