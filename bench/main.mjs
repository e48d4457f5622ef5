// Measures the built service over HTTP on loopback, each piece of work beside its reference.

import { cpus } from 'node:os';
import { options } from './harness/options.mjs';
import { inWords, markdown } from './harness/results.mjs';
import { stopAll } from './harness/servers.mjs';
import { cold } from './rows/cold.mjs';
import { forecast } from './rows/forecast.mjs';
import { history } from './rows/history.mjs';
import { imports } from './rows/imports.mjs';
import { latency } from './rows/latency.mjs';
import { neighbours } from './rows/neighbours.mjs';
import { openItems } from './rows/open-items.mjs';
import { paying } from './rows/paying.mjs';
import { payroll } from './rows/payroll.mjs';
import { postings } from './rows/postings.mjs';
import { receipts } from './rows/receipts.mjs';
import { replica } from './rows/replica.mjs';
import { scaling } from './rows/scaling.mjs';
import { state } from './rows/state.mjs';
import { workbooks } from './rows/workbooks.mjs';
import { year } from './rows/year.mjs';

const BENCHMARKS = {
  receipts,
  postings,
  payroll,
  paying,
  year,
  cold,
  forecast,
  scaling,
  imports,
  workbooks,
  history,
  'open-items': openItems,
  latency,
  neighbours,
  state,
  replica,
};

const chosen = options.names.length > 0 ? options.names : Object.keys(BENCHMARKS);
const unknown = chosen.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Use ${Object.keys(BENCHMARKS).join(', ')}.`);
  process.exit(2);
}

const results = [];
for (const name of chosen) {
  try {
    for await (const result of BENCHMARKS[name]()) {
      console.error(inWords(result));
      results.push(result);
    }
  } catch (error) {
    // The other benchmarks' figures are still worth having.
    console.error(`The ${name} benchmark failed.`, error);
    process.exitCode = 1;
  }
  await stopAll();
}
console.log(`\nNode ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n\n${markdown(results)}`);
