// The operating account as its bank sees it. There is no bank, so each statement is worked back from the books.
import { stringify } from 'csv-stringify/sync';
import { groupBy, present, sortedBy } from '../core/collections.js';
import { addDays, addMonths, type CalendarDate, firstPeriod, isJune, lastDay, type Period } from '../core/dates.js';
import { GL } from '../core/gl-codes.js';
import { add, type Cents, formatAmount, negate, subtract, totalOf, ZERO } from '../core/money.js';
import { notInBooksName } from '../core/reconciling.js';
import { type BookItem, bookItems, isOpen } from '../features/banking/book-items.js';
import { importStatement } from '../features/banking/import-statement.js';
import { postMatch } from '../features/banking/matches.js';
import { makeFile } from '../features/banking/positive-pay-files.js';
import { glBalances, putReconciliation } from '../features/banking/reconciliations.js';
import { readForBank } from '../features/banking/statements/read.js';
import { listTransactions } from '../features/banking/transactions.js';
import type { Books } from '../ledger/books.js';
import { dollars, type Story, type Submit } from './story.js';

const { bank } = GL;

interface Line {
  date: CalendarDate;
  description: string;
  checkNumber?: string;
  amount: Cents;
  /** None, for what the books lack. */
  items: BookItem[];
}

export interface DemoStatement {
  csv: string;
  endingBalance: Cents;
  lines: Line[];
  /** In the books, and not yet at the bank. */
  outstanding: BookItem[];
}

function nextBankingDay(date: CalendarDate): CalendarDate {
  return [0, 6].includes(new Date(date).getUTCDay()) ? nextBankingDay(addDays(date, 1)) : date;
}

/** A check takes from four to nine days to come back. */
const seenOn = ({ date, check }: BookItem): CalendarDate =>
  nextBankingDay(addDays(date, check ? 4 + (Number(check.number) % 6) : 0));

function describe({ check, type, party, amount }: BookItem): string {
  if (check) return 'Check paid';
  if (!party) return type === 'payroll-settlement' ? 'Transfer to payroll account' : 'Online transfer';
  return `${amount > 0 ? 'Deposit' : 'ACH debit'} ${party}`;
}

/** What one payer sends in a day is one deposit, which no single receipt matches. */
function linesOf(items: readonly BookItem[]): Line[] {
  const together = groupBy(items, ({ id, type, party, date }) => (type === 'receipt' ? `${date} ${party}` : id));
  return [...together.values()].map((own) => {
    const first = present(own[0], 'An item');
    const description = describe(first).toUpperCase();
    return { date: seenOn(first), description, checkNumber: first.check?.number, amount: totalOf(own), items: own };
  });
}

const ledgerBalance = (books: Books, period: Period, code: string): Cents =>
  glBalances(books, period).find((each) => each.code === code)?.amount ?? ZERO;

/** The statement of the first month that has not been imported. June's has a fee that the books lack. */
export function statementOf(books: Books, period: Period): DemoStatement {
  const end = lastDay(period);
  const open = bookItems(books.db, bank).filter((item) => isOpen(item) && item.date <= end);
  const outstanding = open.filter((item) => seenOn(item) > end);
  const fee = { date: nextBankingDay(`${period}-26`), description: 'ANNUAL SERVICE CHARGE', amount: dollars(-185) };
  const fees = isJune(period) ? [{ ...fee, items: [] }] : [];
  const lines = sortedBy<Line>([...linesOf(open.filter((item) => seenOn(item) <= end)), ...fees], ({ date }) => date);
  const endingBalance = add(subtract(ledgerBalance(books, period, bank), totalOf(outstanding)), totalOf(fees));

  let balance = subtract(endingBalance, totalOf(lines));
  const rows = lines.map(({ date, description, checkNumber = '', amount }) => {
    balance = add(balance, amount);
    return [date, description, checkNumber, formatAmount(amount), formatAmount(balance)];
  });
  const csv = stringify([['Date', 'Description', 'Check Number', 'Amount', 'Balance'], ...rows]);
  return { csv, endingBalance, lines, outstanding };
}

async function importAndMatch(submit: Submit, books: () => Books, { csv, lines }: DemoStatement): Promise<void> {
  await submit(importStatement, await readForBank(Buffer.from(csv), { bank }));
  for (const { id, date, amount } of listTransactions(books().db, { bank, matched: false }).items) {
    const line = lines.find((each) => each.date === date && formatAmount(each.amount) === amount);
    await submit(postMatch, { bank, transactions: [id], items: line?.items.map((item) => item.id) });
  }
}

function reconcile(submit: Submit, books: Books, period: Period, statement: DemoStatement): Promise<unknown> {
  const { endingBalance, lines, outstanding } = statement;
  const unposted = totalOf(lines.filter(({ items }) => items.length === 0));
  const invested = ledgerBalance(books, period, '210');
  return submit(putReconciliation, {
    period,
    depositories: [{ name: 'Invented Trust Bank', amount: formatAmount(endingBalance) }],
    inTransit: formatAmount(totalOf(outstanding.filter(({ amount }) => amount > 0))),
    outstandingChecks: formatAmount(negate(totalOf(outstanding.filter(({ amount }) => amount < 0)))),
    adjustments: unposted === 0 ? [] : [{ name: notInBooksName(bank), amount: formatAmount(negate(unposted)) }],
    investments:
      invested === 0 ? [] : [{ kind: 'other', name: 'Imaginary investment pool', amount: formatAmount(invested) }],
    clearance: glBalances(books, period)
      .filter(({ clearance }) => clearance)
      .map(({ name, amount }) => ({ name, amount: formatAmount(amount) })),
  });
}

/**
 * June's statement is left for the reader to import, but is reconciled, as the H file needs. It stays balanced through
 * the demo's last payroll, which is not settled and so moves nothing out of the operating account.
 */
export function planBanking(story: Story, books: () => Books): void {
  for (let month = 0; month < 12; month += 1) {
    const period = addMonths(firstPeriod(story.fiscalYear), month);
    story.on(lastDay(period), async (submit) => {
      const statement = statementOf(books(), period);
      if (!isJune(period)) {
        await submit(makeFile, { bank });
        await importAndMatch(submit, books, statement);
      }
      await reconcile(submit, books(), period, statement);
    });
  }
}
