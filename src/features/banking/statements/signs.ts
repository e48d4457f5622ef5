// Which way each row's money went. Banks show it by a sign, by two columns, by a word or by a code.
import { absolute, type Cents, negate, parseAmount, ZERO } from '../../../core/money.js';
import { sideOf } from '../../../platform/tables/column-values.js';
import { cellWords, usedAs } from './column-uses.js';
import type { Column, Sheet, SheetRow } from './sheet.js';
import { type Sign, signOfBaiCode, signOfType } from './wording.js';

/** `CR` on a statement is money in. */
function amountIn({ cells }: SheetRow, key: 'amount' | 'debit' | 'credit'): Cents {
  const amount = cells.amount(key, key === 'debit' ? 'negative' : 'positive');
  return amount === undefined ? ZERO : parseAmount(amount);
}

export interface Signs {
  /** Notes a fault where the row does not show it. */
  amountOf(row: SheetRow): Cents;
  /** Nothing in the file marks any money as going out. */
  isUnmarked: boolean;
  /** The column that calls a row a debit or a credit, against its sign. */
  belies?(row: SheetRow, amount: Cents): Column | undefined;
}

/** Reads cells to learn how the file is written, without noting their faults. */
export function withoutFaults<Result>({ faults }: Sheet, read: () => Result): Result {
  const before = faults.length;
  const result = read();
  faults.length = before;
  return result;
}

function fromTwoColumns(sheet: Sheet, posted: readonly SheetRow[]): Signs {
  const side = (row: SheetRow, key: 'debit' | 'credit'): Cents => (row.cells.has(key) ? amountIn(row, key) : ZERO);
  // Some banks write every debit with a minus sign.
  const isMixed = withoutFaults(sheet, () => posted.some((row) => side(row, 'debit') > 0));
  function amountOf(row: SheetRow): Cents {
    const [{ cells }, debit, credit] = [row, side(row, 'debit'), side(row, 'credit')];
    // Where one heading of a pair is not known, its rows have no amount, and are refused rather than dropped.
    if (!cells.has('debit') && !cells.has('credit'))
      cells.fault(sheet.places.debit === undefined ? 'credit' : 'debit', {
        cause: 'is empty, and the row has no amount.',
        remedy: 'Fill it in.',
      });
    if (debit !== 0 && credit !== 0)
      cells.fault('credit', { cause: 'is beside a debit.', remedy: 'Give each its own row.' });
    if (debit < 0 && isMixed)
      cells.fault('debit', {
        cause: 'is below zero, unlike other debits, so it could be money in or out.',
        remedy: 'Write it with no sign, in the right column.',
      });
    return debit === 0 ? credit : negate(absolute(debit));
  }
  return { amountOf, isUnmarked: false, belies: beliesIn(usedAs(sheet, 'direction')) };
}

const signIn = (row: SheetRow, column: Column): Sign | undefined =>
  column.use === 'bai-code' ? signOfBaiCode(Number(cellWords(row, column))) : signOfType(cellWords(row, column));

/** Only a plain debit or credit can belie a sign, since a "Deposit" may be one that was taken back. */
function beliesIn(columns: readonly Column[]): Signs['belies'] {
  const isPlain = (text: string, { use, words }: Column): boolean =>
    use === 'bai-code' ? /bai/.test(words) : !!sideOf(text) && !/^(dep|with)/i.test(text) && text !== '-';
  return (row, amount) =>
    columns.find((column) => isPlain(cellWords(row, column), column) && signIn(row, column) === -Math.sign(amount));
}

export function signsOf(sheet: Sheet, posted: readonly SheetRow[]): Signs {
  if (sheet.places.amount === undefined) return fromTwoColumns(sheet, posted);
  // A plain "debit" is surer than a code, and a code than a type.
  const columns = (['direction', 'bai-code', 'type'] as const).flatMap((use) => usedAs(sheet, use));
  const written = (row: SheetRow): Cents => amountIn(row, 'amount');
  if (withoutFaults(sheet, () => posted.some((row) => written(row) < 0)))
    return { amountOf: written, isUnmarked: false, belies: beliesIn(columns) };

  // With no signs, either each row says which way it went, or all of it is money in.
  const signOf = (row: SheetRow): Sign | undefined => columns.map((column) => signIn(row, column)).find(Boolean);
  const tells = (row: SheetRow, column: Column): boolean =>
    signIn(row, column) === -1 || (column.use === 'direction' && cellWords(row, column) !== '' && !signOf(row));
  const telling = columns.find((column) => posted.some((row) => tells(row, column)));
  if (!telling) return { amountOf: written, isUnmarked: !posted.every(signOf) };
  function amountOf(row: SheetRow): Cents {
    const [amount, sign] = [written(row), signOf(row)];
    const rival = columns.find(
      (column) => column.use === 'direction' && sideOf(cellWords(row, column)) && signIn(row, column) !== sign,
    );
    if (rival)
      row.cells.fault(String(rival.place), {
        cause: 'goes against another column of its row.',
        remedy: 'Keep the right one.',
      });
    else if (!sign && amount !== 0)
      row.cells.fault(String(telling?.place), {
        cause: 'does not say which way the money went.',
        remedy: 'Write Debit or Credit.',
      });
    return sign === -1 ? negate(amount) : amount;
  }
  return { amountOf, isUnmarked: false };
}
