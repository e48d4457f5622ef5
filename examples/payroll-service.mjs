// The part of a payroll service that talks to Fundbook. When a run is finished, it posts the run and says what each
// fund must move. Finishing the same run again, after a crash say, posts nothing more.
//
//   FUNDBOOK_URL=... FUNDBOOK_DISTRICT=000123 FUNDBOOK_TOKEN=... node payroll-service.mjs finished-run.json
//
// Exit codes: 0 posted, 1 refused, 3 not known yet, so run it again.
import { readFileSync } from 'node:fs';
import { createClient, OutcomeUnknown } from 'fundbook';

const { FUNDBOOK_URL: url, FUNDBOOK_DISTRICT: irn, FUNDBOOK_TOKEN: token } = process.env;
const [file] = process.argv.slice(2);
if (!url || !irn || !token || !file) {
  console.error('Set FUNDBOOK_URL, FUNDBOOK_DISTRICT and FUNDBOOK_TOKEN, and name the file of a finished run.');
  process.exit(1);
}

const fundbook = createClient({ url, token, onRetry: ({ reason }) => console.error(`Trying again after: ${reason}`) });

/**
 * The payroll service's own record of a run, as in finished-run.json.
 * @typedef {{ id: string, payGroup: string, periodEnd: string, checkDate: string, checks: Check[] }} FinishedRun
 * @typedef {{ number: string, employee: { id: string, name: string }, net: string } & Record<Part, Amounts>} Check
 * @typedef {'pay' | 'withheld' | 'boardPaid'} Part
 * @typedef {Record<string, string>} Amounts
 */

/** @param {Amounts} amounts */
const items = (amounts) => Object.entries(amounts).map(([item, amount]) => ({ item, amount }));

/**
 * Names stay behind: the ledger gets employee ids alone.
 * @param {FinishedRun} run
 * @returns {import('fundbook').BodyOf<'/v1/districts/{irn}/payroll/runs'>}
 */
function forLedger({ id, payGroup, periodEnd, checkDate, checks }) {
  const payments = checks.map((check) => ({
    id: check.number,
    checkNumber: check.number,
    employeeId: check.employee.id,
    earnings: Object.entries(check.pay).map(([account, amount]) => ({ account, amount })),
    deductions: items(check.withheld),
    employer: items(check.boardPaid),
    net: check.net,
  }));
  // Fundbook knows a run by its reference, so the run's own id keeps it from posting twice even after a restart.
  return { reference: id, type: 'regular', payGroup, periodEnd, checkDate, payments };
}

/**
 * @param {string} irn
 * @param {FinishedRun} run
 */
async function onFinish(irn, run) {
  const { data, error, response } = await fundbook.POST('/v1/districts/{irn}/payroll/runs', {
    params: { path: { irn } },
    body: forLedger(run),
  });
  if (error) {
    console.error(`Run ${run.id} was refused:`);
    for (const { code, path, message } of error.errors) console.error(`  ${code} ${path}: ${message}`);
    return 1;
  }
  console.log(`Run ${run.id} ${response.status === 201 ? 'is posted' : 'was posted already'}.`);
  for (const { message } of data.warnings) console.log(`Warning: ${message}`);
  for (const { account, toTransfer } of data.transfers) console.log(`Move ${toTransfer} from ${account}`);
  return 0;
}

try {
  process.exitCode = await onFinish(irn, JSON.parse(readFileSync(file, 'utf8')));
} catch (error) {
  if (!(error instanceof OutcomeUnknown)) throw error;
  console.error(`${error.message}\nFinishing the run again does the same.`);
  process.exitCode = 3;
}
