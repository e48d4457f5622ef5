// What `fundbook demo` does and prints.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fiscalYearInOhio, lastPeriod } from '../core/dates.js';
import { displayAmount, parseAmount } from '../core/money.js';
import { statementOf } from '../demo/bank.js';
import { DEMO_DISTRICT } from '../demo/chart.js';
import { keepDemoYear, submitterFor } from '../demo/year.js';
import { extractFixed } from '../features/emis/extract.js';
import { requireReport } from '../features/reporting/catalogue.js';
import type { Books } from '../ledger/books.js';
import { createToken } from '../platform/access/tokens.js';
import { Districts, districtFile } from '../platform/districts/districts.js';
import { lockDirectory } from '../platform/districts/lock.js';
import type { PostedRun } from '../posting/payroll/runs/run-views.js';
import { postPayrollRun } from '../posting/payroll/runs/runs.js';
import { runReport } from '../reports/engine.js';
import { alignedLines, renderText } from '../reports/render/text.js';
import type { Heading, Row } from '../reports/table.js';
import { Failure } from './failure.js';
import { writeWhole } from './output.js';

const { irn, name } = DEMO_DISTRICT;

const heading = (text: string): void => console.log(`\n== ${text}\n`);

function removeEarlierDemo(directory: string): void {
  const districts = new Districts({ directory });
  const found = districts.find(irn)?.district.name;
  districts.close();
  const file = districtFile(directory, irn);
  if (found !== undefined && found !== name)
    throw new Failure(`${file} holds "${found}", which is not the demo. Choose another --data.`);
  for (const suffix of ['', '-wal', '-shm']) rmSync(file + suffix, { force: true });
}

function printByAccount(
  books: Books,
  amounts: Record<string, string>,
  rows: readonly Record<string, string | undefined>[],
): void {
  const columns: Heading[] = [
    { key: 'account', label: 'Account', type: 'code' },
    { key: 'description', label: 'Description', type: 'text' },
    ...Object.entries(amounts).map(([key, label]): Heading => ({ key, label, type: 'amount' })),
  ];
  const shown = rows.map(({ account = '', ...figures }): Row => {
    const cells = Object.entries(figures).map(([key, figure]) => [
      key,
      figure === undefined ? null : parseAmount(figure),
    ]);
    return { account, description: books.chart.describe(account), ...Object.fromEntries(cells) };
  });
  console.log(alignedLines(columns, shown).join('\n'));
}

function printRun(books: Books, run: PostedRun): void {
  heading(`One more payroll: ${run.reference}, ${run.totals.payments} payments`);
  for (const { id, date, book, lines } of run.entries) {
    console.log(`Entry ${id}, ${date}, ${book} book`);
    printByAccount(books, { debit: 'Debit', credit: 'Credit' }, lines);
    console.log();
  }
  console.log('What each fund must move to the payroll clearing account');
  printByAccount(
    books,
    { gross: 'Gross', employer: 'Employer', retained: 'Retained', toTransfer: 'To transfer' },
    run.transfers,
  );
}

function writeStatement(books: Books, period: string, directory: string): void {
  const file = join(directory, `bank-statement-${period}.csv`);
  const { csv, endingBalance } = statementOf(books, period);
  writeWhole(new Map([[file, csv]]));
  heading("June's bank statement");
  console.log(`Wrote ${file}, with an ending balance of ${displayAmount(endingBalance)}.`);
  console.log("It is not imported yet. Drop it on the console's Import page, for bank 200.");
}

function waysToExplore(directory: string, token: string | null, period: string): string {
  const data = /^[\w./-]+$/.test(directory) ? directory : JSON.stringify(directory);
  return `
== To explore it

Run this again with --serve, for the console. Or, for the API at http://127.0.0.1:8080/docs:

  npx fundbook serve --data ${data} --port 8080

and in another terminal:

  export FUNDBOOK_TOKEN=${token}
  npx fundbook report appsum --period ${period} --url http://127.0.0.1:8080`;
}

async function showTour(directory: string): Promise<string> {
  removeEarlierDemo(directory);
  const fiscalYear = fiscalYearInOhio(new Date()) - 1;
  const period = lastPeriod(fiscalYear);
  const districts = new Districts({ directory });
  try {
    console.log(`Keeping fiscal year ${fiscalYear} for ${name}, a district of about 1,500 pupils...`);
    const lastRun = await keepDemoYear(districts, fiscalYear);
    const submit = submitterFor(districts);
    const posted = await submit(postPayrollRun, lastRun);
    const { token } = await submit(createToken, { name: 'Demo treasurer', role: 'treasurer' });

    const books = districts.books(irn);
    printRun(books, posted);
    for (const report of ['finsumm', 'balchk']) {
      heading(report.toUpperCase());
      for (const text of renderText(runReport(books, requireReport(report), { period }))) process.stdout.write(text);
    }

    writeStatement(books, period, directory);

    const file = join(directory, `${irn}-${fiscalYear}H.txt`);
    const records = extractFixed(books, fiscalYear);
    writeWhole(new Map([[file, records]]));
    heading('EMIS Financial (H)');
    console.log(`Wrote ${records.split('\n').length - 1} records to ${file}`);

    return waysToExplore(directory, token, period);
  } finally {
    districts.close();
  }
}

/** Gives back what to try next. */
export async function showDemo(directory: string): Promise<string> {
  // The demo replaces its district's file, which must not happen under a running service.
  const unlock = lockDirectory(directory);
  return showTour(directory).finally(unlock);
}
