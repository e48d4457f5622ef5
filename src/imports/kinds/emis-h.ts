// Moving in from the H file that a district filed with other software: its chart, its units and its July 1 balances.
import { cashAccountOf } from '../../core/account-codes.js';
import { groupBy, present } from '../../core/collections.js';
import type { Fault, Warning } from '../../core/errors.js';
import { FUND_CLASSES } from '../../core/fund-classes.js';
import { type Cents, displayAmount, formatAmount, sum } from '../../core/money.js';
import { checkRecords, duplicateKeys, strays } from '../../emis/reader/check.js';
import { readRecords } from '../../emis/reader/read.js';
import type { FileFault, ReadRecord } from '../../emis/reader/reading.js';
import type { Books } from '../../ledger/books.js';
import { accountNamer } from '../../ledger/code-lists.js';
import { refuseFile } from '../../tables/refusals.js';
import { type ImportKind, partsOf, type Step, step } from '../plan.js';

const textOf = (record: ReadRecord, field: string): string => String(record.values[field] ?? '');

/** Whose file it is, and the fiscal year that follows it. */
export function districtOfFile(records: readonly ReadRecord[]): { irn: string; name: string; firstFiscalYear: number } {
  const cash = records.find((record) => record.kind === 'cash');
  if (!cash)
    return refuseFile(
      'The file has no cash records, which hold the balances. Send the whole fixed-length file, or all its CSV files joined into one.',
    );
  const whole = records.find((record) => record.kind === 'opu' && record.subject === '000');
  const irn = textOf(cash, 'districtIrn');
  return {
    irn,
    name: (whole && textOf(whole, 'name')) || `District ${irn}`,
    firstFiscalYear: Number(cash.values.fiscalYear) + 1,
  };
}

function checkDistrict({ district }: Books, records: readonly ReadRecord[]): void {
  const { irn, firstFiscalYear } = districtOfFile(records);
  if (irn !== district.irn)
    refuseFile(`The file is of district ${irn}, not ${district.irn}. Send it to that district.`);
  if (firstFiscalYear === district.firstFiscalYear) return;
  const wanted = district.firstFiscalYear - 1;
  refuseFile(
    `The file is of fiscal year ${firstFiscalYear - 1}, but these books start in ${district.firstFiscalYear}. Send the file of ${wanted}.`,
  );
}

/** A file may split one cash account over SCCs below 9000, which here roll up to one. */
function cashSteps(records: readonly ReadRecord[], books: Books): Step[] {
  const nameOf = accountNamer(books.db);
  const ofAccounts = records.filter(({ kind }) => kind === 'cash' || kind === 'expenditure' || kind === 'receipt');
  const byCashAccount = [...groupBy(ofAccounts, ({ subject }) => cashAccountOf(subject))];
  const cashAccounts = byCashAccount.map(([code, own]) => {
    const cash = own.filter(({ kind }) => kind === 'cash');
    const flagged = own.find(({ kind }) => kind !== 'cash');
    const details = {
      description: (cash[0] && textOf(cash[0], 'description')) || nameOf(code),
      fundClass: FUND_CLASSES.find((each) => each === cash[0]?.values.fundClass),
      debtRetirement: flagged && flagged.values.debt === 'Y',
    };
    return {
      code,
      details,
      row: present(own[0], 'A record').line,
      balance: sum(cash.map((record) => record.values.fundBalance as Cents)),
    };
  });
  const beneath = ofAccounts
    .filter(({ kind }) => kind !== 'cash')
    .map(({ subject: code, line }) => ({ code, details: { description: nameOf(code) }, row: line }));
  const missing = [...cashAccounts, ...beneath].filter(({ code }) => !books.chart.find(code));
  const lines = cashAccounts.map(({ code, balance }) => ({ account: code, amount: formatAmount(balance) }));
  return [
    step(
      'createAccounts',
      { accounts: missing.map(({ code, details }) => ({ code, ...details })) },
      0,
      partsOf('accounts', missing),
    ),
    step('postOpeningBalances', { lines }, cashAccounts[0]?.row ?? 0, partsOf('lines', cashAccounts)),
  ];
}

function notInFile(records: readonly ReadRecord[]): Warning[] {
  const encumbered = sum(
    records.filter(({ kind }) => kind === 'cash').map((record) => record.values.encumbered as Cents),
  );
  const messages = [
    `The file has ${displayAmount(encumbered)} encumbered, but not the orders behind it. Import any open orders, dated before July 1.`,
    'The file does not say which bank holds the money, so all of it is in 200. Move what is elsewhere with POST /bank-transfers.',
    'The file has no unrepaid advances and no payroll items still held. Bring in any with POST /opening-balances.',
    'The file has no descriptions of expenditure or revenue accounts, so they are named from the code lists. It leaves out accounts that had no amounts, and has no budget for the new year.',
  ];
  return messages.map((message) => ({ code: 'NOT_IN_FILE', message }));
}

function faultOf({ line, place, message }: FileFault): Fault {
  const path = [line && `row ${line}`, place].filter(Boolean).join(', ');
  return { code: 'INVALID_FILE', path, message: path ? `In ${path}: ${message}` : message };
}

export const emisH: ImportKind = {
  summary: "Move in from last year's EMIS H file: its chart, operational units and July 1 balances",
  async read(bytes, books) {
    const { records, faults: found } = readRecords('', bytes);
    const faults = [...found.filter((fault) => fault.lost), ...duplicateKeys(records), ...strays(records)].map(faultOf);
    if (faults.length > 0) return { steps: [], rows: 0, faults, warnings: [], headings: {} };
    checkDistrict(books, records);

    const units = records
      .filter(({ kind }) => kind === 'opu')
      .map((record) =>
        step(
          'putUnit',
          {
            opu: record.subject,
            irn: textOf(record, 'irn'),
            name: textOf(record, 'name') || `Unit ${record.subject}`,
            centralOffice: record.values.type === 'C',
          },
          record.line,
        ),
      );
    const doubts = checkRecords(records).map(
      (fault): Warning => ({ code: 'TOTAL_DIFFERS', message: faultOf(fault).message }),
    );
    const rows = records.filter(({ kind }) => ['opu', 'cash', 'expenditure', 'receipt'].includes(kind)).length;
    return {
      steps: [...units, ...cashSteps(records, books)],
      rows,
      faults,
      warnings: [...doubts, ...notInFile(records)],
      headings: {},
    };
  },
};
