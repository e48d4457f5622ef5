// Which of a table's rows are checks, and their numbers, which many banks put under "Reference".
import { checkNumberIn } from '../../../platform/tables/column-values.js';
import { usedAs } from './column-uses.js';
import type { Column, Sheet, SheetRow } from './sheet.js';
import { asCheck, checkNumberOf, type StatementLine } from './statement.js';
import { BAI_CHECKS_PAID, checkNamedIn, saysCheck, saysElectronic } from './wording.js';

interface Read {
  row: SheetRow;
  line: StatementLine;
}

const REFERENCES = [
  /\b(check|chk|cheque|serial|customer)\b/,
  /^(?!.*\b(bank|fi)\b).*\bref/,
  /^(number|num|no)$|\b(doc|document|item)\b/,
];
const OTHER_NUMBERS =
  /\b(id|account|acct|card|zip|code|seq|sequence|row|line|branch|bank|routing|float|quantity|count|trace|invoice|batch|digits|amount|fees?|gross|price|fund|year|date|confirmation)\b|^trans\w* (number|no)$/;

/** One account's checks are numbered in a run. */
const NEARBY = 1000;

const textAt = ({ row }: Read, { place }: Column): string => row.texts[place] ?? '';

/** A spreadsheet may have shown it as a figure. A copy of the amount is no number. */
function numberAt(each: Read, column: Column): string | undefined {
  const text = textAt(each, column);
  if (Number(text) * 100 === Math.abs(each.line.amount)) return undefined;
  return checkNumberIn(text.replace(/[.,]0$/, '').replace(/^\d{1,3}([,. ]\d{3})+$/, (all) => all.replace(/\D/g, '')));
}

export function markChecks(sheet: Sheet, all: readonly Read[]): void {
  const [types, codes, own] = [
    usedAs(sheet, 'type', 'direction'),
    usedAs(sheet, 'bai-code'),
    usedAs(sheet, 'check-number'),
  ];
  const wordsOn = (each: Read): string[] => [each.line.description, ...types.map((column) => textAt(each, column))];
  const paid = all.filter(({ line }) => line.amount < 0);
  const checks = new Set(
    paid.filter(
      (each) =>
        wordsOn(each).some(saysCheck) || codes.some((code) => BAI_CHECKS_PAID.includes(Number(textAt(each, code)))),
    ),
  );

  /** The rows whose number in this column is that of a check. */
  function numberedIn(column: Column, isReference: boolean): Read[] {
    const numberOf = (each: Read): number => Number(numberAt(each, column));
    const numbered = all.filter(numberOf);
    const [named, others] = [numbered.filter((each) => checks.has(each)), numbered.filter((each) => !checks.has(each))];
    const isNear = (each: Read, other: Read): boolean => Math.abs(numberOf(each) - numberOf(other)) < NEARBY;
    const likely = others.filter(
      (each) =>
        each.line.amount < 0 &&
        codes.length === 0 &&
        !wordsOn(each).some(saysElectronic) &&
        numberOf(each) >= 100 &&
        (named[0] ? isNear(each, named[0]) : isReference || numberOf(each) < 1_000_000),
    );
    if (numbered.length > 1 && new Set(numbered.map(numberOf)).size === 1) return isReference ? named : [];
    if (likely.length === others.length) return numbered;
    if (!isReference) return [];
    // Other rows have numbers too, so a row must say that it is a check, or be in a run of numbers that only payments have.
    const [first] = likely;
    const isRun =
      first &&
      likely.length + named.length > 1 &&
      others.filter((each) => isNear(each, first)).length === likely.length &&
      likely.every((each) => isNear(each, first));
    return isRun || /check|chk/.test(column.words) ? [...named, ...likely] : named;
  }

  for (const each of all) {
    const column = own.find((candidate) => textAt(each, candidate) !== '');
    const written = column && each.row.cells.identifier(String(column.place));
    const named = each.line.amount < 0 ? wordsOn(each).map(checkNamedIn).find(Boolean) : undefined;
    each.line.checkNumber = checkNumberOf(written) ?? checkNumberOf(named);
  }
  if (!own.some((column) => all.some((each) => checkNumberOf(textAt(each, column))))) {
    const open = [...usedAs(sheet, 'unused'), ...types];
    const references = REFERENCES.flatMap((pattern) => open.filter(({ words }) => pattern.test(words)));
    for (const column of new Set([...references, ...open.filter(({ words }) => !OTHER_NUMBERS.test(words))])) {
      const numbered = numberedIn(column, references.includes(column));
      const numberOf = (each: Read): string | undefined => numberAt(each, column);
      // A description that names another number shows that these are the bank's own.
      if (
        numbered.length === 0 ||
        numbered.some((each) => (each.line.checkNumber ?? numberOf(each)) !== numberOf(each))
      )
        continue;
      for (const each of numbered) each.line.checkNumber = numberOf(each);
      if (column.use === 'unused') column.use = 'check-number';
      break;
    }
  }
  for (const each of checks) each.line = asCheck(each.line);
}
