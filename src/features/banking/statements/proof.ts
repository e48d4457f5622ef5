// Holding one account's rows to the file's own balances, which show wrong signs, missing rows and pending ones.

import { mismatch } from '../../../core/amount-figures.js';
import { explained, type Reason, type Warning } from '../../../core/errors.js';
import { add, cents, displayAmount, totalOf } from '../../../core/money.js';
import { usedAs } from './column-uses.js';
import type { RowState } from './row-states.js';
import { FIRST, LAST, type Step, type Walk, walkBalances } from './running-balance.js';
import { figureOf, type Sheet, type SheetRow } from './sheet.js';
import type { StatementLine } from './statement.js';
import { type BalanceKind, balanceNamedIn } from './wording.js';

export interface ReadRow {
  row: SheetRow;
  line: StatementLine;
  state: RowState;
}

type Texts = Pick<SheetRow, 'number' | 'texts'>;

export const isKept = ({ state }: Pick<ReadRow, 'state'>): boolean => ['posted', 'unsaid', 'unknown'].includes(state);

/** The one row that gives the whole file's opening or closing balance. */
function soleRow(rows: readonly Texts[], kind: BalanceKind): Texts | undefined {
  const named = rows.filter(({ texts }) => texts.some((text) => balanceNamedIn(text) === kind));
  return named.length === 1 ? named[0] : undefined;
}

/** Where the balances fit, the states of the rows are changed to what they show. */
function walkColumn(
  balanceOn: (row: Texts) => number | undefined,
  rows: readonly ReadRow[],
  summaries: readonly Texts[],
): Walk {
  const ends = (['opening', 'closing'] as const).flatMap((kind): Step[] => {
    const row = soleRow(summaries, kind);
    return row
      ? [{ row: row.number, when: kind === 'opening' ? FIRST : LAST, amount: 0, balance: balanceOn(row) }]
      : [];
  });
  const steps = new Map(
    rows.map((each) => {
      const { row, line } = each;
      return [each, { row: row.number, when: line.date, amount: line.amount, balance: balanceOn(row) }];
    }),
  );
  const hasBalance = (each: ReadRow): boolean => steps.get(each)?.balance !== undefined;
  const walk = (counts: (each: ReadRow) => boolean): Walk =>
    walkBalances([...ends, ...[...steps].flatMap(([each, step]) => (counts(each) ? [step] : []))]);
  const isDoubtful = (each: ReadRow): boolean => ['unsaid', 'unknown'].includes(each.state) && !hasBalance(each);

  const plain = walk(isKept);
  if (!plain.broken) {
    // Where every day has its balance but the newest rows have none, the bank has yet to post those.
    const tail = new Set(plain.tail.map(({ row }) => row));
    const daysOf = (some: readonly ReadRow[]): Set<string> => new Set(some.map(({ line }) => line.date));
    const [late, earlier] = [true, false].map((isLate) =>
      rows.filter((each) => isKept(each) && tail.has(each.row.number) === isLate),
    ) as [ReadRow[], ReadRow[]];
    const balanced = daysOf(earlier.filter(hasBalance));
    const isShown = plain.links > 0 || (daysOf(late).size === 1 && !balanced.has(late[0]?.line.date ?? ''));
    if (isShown && balanced.size > 0 && balanced.size === daysOf(earlier).size)
      for (const each of late.filter(isDoubtful)) each.state = 'pending';
    return plain;
  }

  // Some banks count a pending or returned transaction in the balance.
  const withUnposted = walk((each) => isKept(each) || hasBalance(each));
  if (!withUnposted.broken) {
    for (const each of rows) if (each.state === 'reversed' && hasBalance(each)) each.state = 'posted';
    return withUnposted;
  }
  const withoutBlanks = walk((each) => isKept(each) && !isDoubtful(each));
  if (withoutBlanks.broken) return plain;
  for (const each of rows.filter(isDoubtful)) each.state = 'pending';
  return withoutBlanks;
}

/** A column of figures that moves by each row's amount is a balance, whatever it is headed. */
export function findBalance(sheet: Sheet, rows: readonly ReadRow[]): void {
  if (usedAs(sheet, 'balance').length > 0) return;
  const found = usedAs(sheet, 'unused').find(({ place }) => {
    const figures = rows.filter(isKept).flatMap(({ row, line }) => {
      const figure = figureOf(row.texts[place] ?? '');
      return figure === undefined ? [] : [{ figure, size: Math.abs(line.amount) }];
    });
    const moves = figures.filter(({ figure, size }, index) => {
      const before = figures[index - 1];
      const isCopy = Math.abs(figure) === size || figure === 0;
      return before && !isCopy && size > 100 && [size, before.size].includes(Math.abs(figure - before.figure));
    });
    return moves.length > 0 && moves.length * 2 >= figures.length - 1;
  });
  if (found) found.use = 'balance';
}

export function prove(
  sheet: Sheet,
  rows: readonly ReadRow[],
  summaries: readonly Texts[],
): { isProved: boolean; obstacle?: Reason } {
  let obstacle: Reason | undefined;
  for (const column of usedAs(sheet, 'balance')) {
    const written = rows.filter(isKept).flatMap(({ row }) => figureOf(row.texts[column.place] ?? '') ?? []);
    // One figure on every row is the balance on the day of the download.
    if (written.length > 1 && new Set(written).size === 1) continue;
    const balanceOn = ({ texts }: Texts): number | undefined => figureOf(texts[column.place] ?? '');
    const { broken, links } = walkColumn(balanceOn, rows, summaries);
    if (!broken) return { isProved: links > 0 };
    // Some banks write 0.00 where they give no balance.
    const withoutZeros =
      written.filter(Boolean).length > 1 &&
      written.some((balance) => balance === 0) &&
      walkColumn((row) => balanceOn(row) || undefined, rows, summaries);
    if (withoutZeros && !withoutZeros.broken) return { isProved: withoutZeros.links > 0 };
    // What is available also moves with holds, which are no rows.
    if (/avail|collected/.test(column.words)) continue;
    const [shown, expected] = [broken.step.balance ?? 0, broken.expected].map((each) => displayAmount(cents(each)));
    obstacle ??= {
      cause: `Row ${broken.step.row} gives the balance as ${shown} under "${column.heading}", but the amounts bring it to ${expected}. A row is missing or not yet posted, or money out lacks its minus sign.`,
      remedy: 'Download the whole statement again. To import only some rows, delete that column.',
    };
  }
  return { isProved: false, obstacle };
}

/** A summary's opening and closing balances may be of a longer span than the rows, so a difference only warns. */
export function summaryWarnings(lines: readonly StatementLine[], summaries: readonly Texts[]): Warning[] {
  const [opening, closing] = (['opening', 'closing'] as const).map((kind) =>
    soleRow(summaries, kind)
      ?.texts.flatMap((text) => (/[.,]\d\d\D?$/.test(text) ? (figureOf(text) ?? []) : []))
      .at(-1),
  );
  if (opening === undefined || closing === undefined || opening + totalOf(lines) === closing) return [];
  const message = {
    cause: `The file's balance goes from ${displayAmount(opening)} to ${displayAmount(closing)}, but its transactions add up to ${displayAmount(totalOf(lines))}.`,
    remedy: 'Make sure that none is missing, and that money out has a minus sign.',
    figures: mismatch(add(opening, totalOf(lines)), closing),
  };
  return [explained('TOTAL_DIFFERS', '', message)];
}
