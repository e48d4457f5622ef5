// The journal in hledger's plain-text format, so that another program can check our totals.
import { balanceSheetAccount, cashAccountOf, kindOf } from '../../core/account-codes.js';
import { getOrAdd } from '../../core/collections.js';
import { addMonths, firstDay, firstPeriod, lastDay, lastPeriod } from '../../core/dates.js';
import { formatDocumentId } from '../../core/documents.js';
import { type Line, summed } from '../../core/entries.js';
import { GL, type GlType } from '../../core/gl-codes.js';
import { formatAmount } from '../../core/money.js';
import type { Books } from '../../ledger/books.js';
import { journalLines } from '../../ledger/documents/journal-lines.js';
import { balancesIn } from '../../reports/catalogue/trial-balance.js';
import { booksOnBasis, type ReportOptions } from '../../reports/options.js';
import { onOneLine } from '../../reports/render/cells.js';

const TOP_LEVEL: Record<GlType | 'expenditure' | 'revenue', string> = {
  bank: 'assets',
  asset: 'assets',
  'due-from': 'assets',
  liability: 'liabilities',
  'due-to': 'liabilities',
  equity: 'equity',
  expenditure: 'expenses',
  revenue: 'revenues',
};

/** A semicolon would start a comment, in which a tag such as `date:` has a meaning. */
const asDescription = (text: string): string => onOneLine(text).replaceAll(';', ',');

/** One fiscal year, led by its July 1 balances, in which earlier years stand in fund balance. */
export function* hledgerJournal(books: Books, fiscalYear: number, basis: ReportOptions['basis']): Iterable<string> {
  const [july, inBooks] = [firstPeriod(fiscalYear), booksOnBasis(basis)];
  const names = new Map<string, string>();
  const nameOf = (code: string): string =>
    `${TOP_LEVEL[books.chart.glTypeOf(code) ?? (kindOf(code) as 'expenditure' | 'revenue')]}:${code}`;
  const posting = ({ account, amount }: Line): string =>
    `    ${getOrAdd(names, account, () => nameOf(account).padEnd(48))}  $${formatAmount(amount)}\n`;
  const closed = ({ account, amount }: Line): Line => ({
    account: books
      .recoding(fiscalYear)
      .shown(
        kindOf(account) === 'balance-sheet' ? account : balanceSheetAccount(cashAccountOf(account), GL.fundBalance),
      ),
    amount,
  });

  yield `; ${asDescription(books.district.name)}, fiscal year ${fiscalYear}, ${basis ?? 'cash'} basis\n`;
  yield `\n${firstDay(july)} Balances brought forward\n`;
  yield* summed(inBooks.flatMap((book) => balancesIn(books, book, addMonths(july, -1))).map(closed)).map(posting);

  let entryId = 0;
  for (const line of journalLines(books, {
    from: firstDay(july),
    to: lastDay(lastPeriod(fiscalYear)),
    books: inBooks,
  })) {
    if (line.entryId !== entryId) {
      const words = [line.type, line.number, line.party, line.memo].filter(Boolean).join(' ');
      yield `\n${line.date} (${formatDocumentId(line.documentId)}) ${asDescription(words)}  ; entry:${line.entryId}, book:${line.book}\n`;
    }
    entryId = line.entryId;
    yield posting(line);
  }
}
