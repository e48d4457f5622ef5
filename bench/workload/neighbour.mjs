// A program that keeps one district busy, apart from the process that times another's postings.
// Each message gives it a task to repeat, or none. It answers when it has begun, or finished the last.
import { clientOf } from '../harness/client.mjs';
import { USUAL } from './chart.mjs';
import { YEARS_FINDET } from './district.mjs';
import { payrollRun } from './documents.mjs';

const { address, irns } = JSON.parse(process.argv[2]);
const client = clientOf(address);
const template = payrollRun(USUAL, 'RUN', 10_000).toString();
let runs = 0;

const TASKS = {
  payroll: () => client.district(irns.payroll).call('POST', '/payroll/runs', template.replaceAll('RUN', `R${runs++}`)),
  findet: () => client.district(irns.findet).download(YEARS_FINDET),
};

let current;
process.on('disconnect', () => process.exit());
process.on('message', async ({ task }) => {
  current = task;
  if (!task) return;
  process.send('begun');
  while (current) await TASKS[task]();
  process.send('finished');
});
