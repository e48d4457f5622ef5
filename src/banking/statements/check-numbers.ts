// Which of a table's rows are checks, and their numbers, which many banks put under "Reference".
import { checkNumberIn } from '../../tables/column-values.js';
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
  /\b(id|account|acct|card|zip|code|seq|sequence|row|line|branch|bank|routing|float|quantity|count|trace|invoice|batch|digits|amount|fees?|gross|price|fund|year|date)\b|^trans\w* (number|no)$/;

/** One account's checks are numbered in a run. */
const NEARBY = 1000;

const textAt = ({ row }: Read, { place }: Column): string => row.texts[place] ?? '';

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
    const numberOf = (each: Read): string | undefined => checkNumberIn(textAt(each, column));
    const numbered = all.filter(numberOf);
    const [named, others] = [numbered.filter((each) => checks.has(each)), numbered.filter((each) => !checks.has(each))];
    const couldBeCheck = (each: Read): boolean =>
      each.line.amount < 0 &&
      codes.length === 0 &&
      !wordsOn(each).some(saysElectronic) &&
      Number(numberOf(each)) >= 100 &&
      (!named[0] || Math.abs(Number(numberOf(each)) - Number(numberOf(named[0]))) < NEARBY);
    const isConstant = numbered.length > 1 && new Set(numbered.map(numberOf)).size === 1;
    if (!isConstant && others.every(couldBeCheck)) return numbered;
    // A number that other rows have too is a check's only under such a heading, and on a row that says it is one.
    return isReference ? named : [];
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
      const numberOf = (each: Read): string | undefined => checkNumberIn(textAt(each, column));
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
