// A bank's CSV or xlsx download. No two banks agree on its headings, or on how money out is marked.

import { groupBy } from '../../core/collections.js';
import { absolute, type Cents, negate, parseAmount, ZERO } from '../../core/money.js';
import { exactCents, readNumber } from '../../core/written-numbers.js';
import type { ColumnSpec } from '../../tables/columns.js';
import { type DataTable, readTable } from '../../tables/read-table.js';
import { refuseFile, refuseRows } from '../../tables/refusals.js';
import type { Row } from '../../tables/row.js';
import { checkNumberOf, type StatementFile, type StatementLine, tidy } from './statement.js';

const DEBIT = [
  'Debit',
  'Debits',
  'Debit Amount',
  'Amount Debit',
  'Withdrawal',
  'Withdrawals',
  'Withdrawal Amount',
  'Money Out',
  'Paid Out',
] as const;
const CREDIT = [
  'Credit',
  'Credits',
  'Credit Amount',
  'Amount Credit',
  'Deposit',
  'Deposits',
  'Deposit Amount',
  'Money In',
  'Paid In',
] as const;

const COLUMNS = {
  date: {
    names: [
      'Date',
      'Posted Date',
      'Posting Date',
      'Post Date',
      'Date Posted',
      'As Of Date',
      'Processed Date',
      'Transaction Date',
      'Effective Date',
    ],
  },
  /** A header needs one of these, so this may be the debit or credit column too. */
  amount: { names: ['Amount', 'Transaction Amount', 'Amount USD', ...DEBIT, ...CREDIT], figures: true },
  debit: { names: DEBIT, optional: true, figures: true },
  credit: { names: CREDIT, optional: true, figures: true },
  direction: {
    names: [
      'Debit/Credit',
      'Credit/Debit',
      'Debit or Credit',
      'Credit or Debit',
      'Credit Debit Indicator',
      'Debit Credit Indicator',
      'DR/CR',
      'CR/DR',
      'Transaction Type',
      'Type',
    ],
    optional: true,
  },
  checkNumber: {
    names: [
      'Check Number',
      'Check No',
      'Check Num',
      'Check',
      'Check or Slip #',
      'Chk #',
      'Serial Number',
      'Check/Serial #',
    ],
    optional: true,
  },
  description: {
    names: ['Description', 'Transaction Description', 'Payee', 'Name', 'Memo', 'Details'],
    optional: true,
  },
  status: { names: ['Status'], optional: true },
  balance: { names: ['Balance', 'Running Balance', 'Running Bal'], optional: true, figures: true },
  bankAccount: { names: ['Account Number', 'Account No', 'Account'], optional: true },
} satisfies Record<string, ColumnSpec>;
type Key = keyof typeof COLUMNS;

const MONEY_OUT = /^(d|dr|db|check|check paid|payment|fee|service charge)$|\b(debit|withdrawal)$/i;
const MONEY_IN = /^(c|cr|interest)$|\b(credit|deposit)$/i;
const CHECK_PAID = /^(?:check|chk)(?: paid)? ?(?:#|no\.?|number)? ?(\d+)$/i;
const BALANCE_LINE = /\b(beginning|opening|starting|previous|ending|closing|daily)( ledger)? balance\b|^balance\b/i;

/** `CR` on a statement is money in. */
function amountIn(row: Row<Key>, key: Key): Cents {
  const amount = row.amount(key, key === 'debit' ? 'negative' : 'positive');
  return amount === undefined ? ZERO : parseAmount(amount);
}

function fromTwoColumns(rows: readonly Row<Key>[]): Cents[] {
  const debits = rows.map((row) => (row.has('debit') ? amountIn(row, 'debit') : ZERO));
  // Some banks write every debit with a minus sign.
  const isMixed = debits.some((debit) => debit > 0);
  return rows.map((row, index) => {
    const [debit, credit] = [debits[index] ?? ZERO, row.has('credit') ? amountIn(row, 'credit') : ZERO];
    if (!row.has('debit') && !row.has('credit')) row.fault('amount', 'is empty, and the row has no amount. Fill it in');
    if (debit !== 0 && credit !== 0) row.fault('credit', 'is beside a debit. Give each its own row');
    if (debit < 0 && isMixed)
      row.fault(
        'debit',
        'is below zero, unlike other debits, so it could be money in or out. Write it with no sign, in the right column',
      );
    return debit === 0 ? credit : negate(absolute(debit));
  });
}

function risesAndFalls(rows: readonly Row<Key>[]): boolean {
  const balances = rows.flatMap((row) => {
    const reading = readNumber(row.written('balance').slice(0, 40));
    return ('value' in reading ? exactCents(reading.value) : undefined) ?? [];
  });
  const steps = balances.slice(1).map((balance, index) => Math.sign(balance - (balances[index] ?? 0)));
  return steps.includes(1) && steps.includes(-1);
}

function fromOneColumn(rows: readonly Row<Key>[]): Cents[] {
  const amounts = rows.map((row) => amountIn(row, 'amount'));
  if (amounts.some((amount) => amount < 0)) {
    rows.forEach((row, index) => {
      if ((amounts[index] ?? 0) > 0 && /^(d|dr|db|debit)$/i.test(row.written('direction')))
        row.fault('amount', 'is marked as a debit, but has the sign of money in. Write money out with a minus sign');
    });
    return amounts;
  }

  // With no signs, either each row says which way it went, or all of it is money in.
  if (rows.some((row) => MONEY_OUT.test(row.written('direction')))) {
    return rows.map((row, index) => {
      const [direction, amount] = [row.written('direction'), amounts[index] ?? ZERO];
      if (MONEY_OUT.test(direction)) return negate(amount);
      if (!MONEY_IN.test(direction))
        row.fault('direction', 'does not say which way the money went. Write Debit or Credit');
      return amount;
    });
  }
  const unexplained = rows.filter((row) => !MONEY_IN.test(row.written('direction')));
  const looksPaid = (row: Row<Key>): boolean =>
    checkNumberOf(row.written('checkNumber')) !== undefined || CHECK_PAID.test(row.written('description'));
  if (rows.every((row) => row.ok) && unexplained.length > 0 && (unexplained.some(looksPaid) || risesAndFalls(rows))) {
    refuseFile(
      'No amount is below zero, yet the file shows checks or a balance that falls. Write money out with a minus sign, or add a Debit/Credit column.',
    );
  }
  return amounts;
}

function amountsOf({ placeOf }: DataTable<Key>, rows: readonly Row<Key>[]): Cents[] {
  const hasOwnColumn = ![placeOf('debit'), placeOf('credit')].includes(placeOf('amount'));
  const hasBoth = placeOf('debit') !== undefined && placeOf('credit') !== undefined;
  if (hasOwnColumn && !hasBoth) return fromOneColumn(rows);
  // Where one heading of a pair is not known, its rows have no amount, and are refused rather than dropped.
  return fromTwoColumns(rows);
}

export async function readStatementTable(bytes: Buffer): Promise<StatementFile> {
  const table = await readTable<Key>(bytes, { columns: COLUMNS });
  const isPending = (row: Row<Key>): boolean =>
    /^pending/i.test(row.written('status')) || /^pending/i.test(row.written('date'));
  const isBalance = (row: Row<Key>): boolean =>
    !(row.has('amount') || row.has('debit') || row.has('credit')) && BALANCE_LINE.test(row.written('description'));
  const rows = table.rows.filter((row) => !isPending(row) && !isBalance(row));
  const dates = rows.map((row) => row.date('date'));
  const amounts = amountsOf(table, rows);

  const read = rows.map((row, index) => {
    const [description, amount] = [tidy(row.written('description')), amounts[index] ?? ZERO];
    const named = amount < 0 ? CHECK_PAID.exec(description)?.[1] : undefined;
    const checkNumber = checkNumberOf(row.optionalIdentifier('checkNumber') ?? named);
    const line: StatementLine = { date: dates[index] ?? '', amount, checkNumber, description };
    return { account: tidy(row.written('bankAccount')), line };
  });
  if (table.faults.length > 0) refuseRows(table.faults);

  const pending = table.rows.filter(isPending).length;
  if (pending > 0) {
    const message = `Pending transactions were left out (${pending}). They will come with a later statement.`;
    table.warnings.push({ code: 'PENDING_LEFT_OUT', message });
  }
  const parts = [...groupBy(read, ({ account }) => account)].map(([account, own]) => ({
    account,
    lines: own.map(({ line }) => line),
  }));
  return { format: 'table', parts, warnings: table.warnings };
}
