import { Command } from 'commander';
import { type Cents, displayAmount, subtract } from '../core/money.js';
import { counted } from '../core/plurals.js';
import { kindsIn, LAYOUTS, type Layouts, type Values } from '../emis/layouts.js';
import { duplicateKeys, strays } from '../emis/reader/check.js';
import { type Difference, differences } from '../emis/reader/diff.js';
import type { ReadRecord } from '../emis/reader/reading.js';
import { exhibitOption, faultLines, readPaths, recordsOption, shownValue } from './emis-files.js';
import { EXIT } from './failure.js';

interface Options {
  records?: string[];
  ignoreText?: boolean;
  exhibit1?: Layouts;
}

function bothSides(field: string, a: Values[string], b: Values[string]): string {
  if (typeof a !== 'number') return `${field} is "${shownValue(a)}" in A and "${shownValue(b)}" in B`;
  return `${field} is ${shownValue(a)} in A and ${shownValue(b)} in B (B less A: ${displayAmount(subtract(b as Cents, a))})`;
}

function inWords(difference: Difference): string {
  const { kind, subject, values } = difference.record;
  const name = `${LAYOUTS[kind].title} ${shownValue(subject)}`;
  if ('field' in difference) return `${name}: ${bothSides(difference.field, difference.a, difference.b)}`;
  const amounts = Object.entries(values).filter(([, value]) => typeof value === 'number' && value !== 0);
  const shown = amounts.map(([field, value]) => `, ${field} ${shownValue(value)}`).join('');
  return `${name}: only in ${difference.onlyIn}${shown}`;
}

async function diff(pathA: string, pathB: string, { records, ignoreText, exhibit1 }: Options): Promise<void> {
  const [a, b] = [await readPaths([pathA], exhibit1), await readPaths([pathB], exhibit1)];
  const chosen = (all: readonly ReadRecord[]): ReadRecord[] =>
    all.filter(({ kind }) => kindsIn(records).includes(kind));
  const [inA, inB] = [chosen(a.records), chosen(b.records)];
  // A record that is unread, or that shares its key, leaves the comparison incomplete. Other faults do not.
  const doubts = [
    ...[...a.faults, ...b.faults].filter(({ lost }) => lost),
    ...[inA, inB].flatMap((each) => [...duplicateKeys(each), ...strays(each)]),
  ];
  const others = [...a.faults, ...b.faults].filter(({ lost }) => !lost).length;
  const found = [
    ...['fiscalYear', 'districtIrn'].flatMap((field) => {
      const [left, right] = [a.records[0]?.values[field], b.records[0]?.values[field]];
      return left && right && left !== right ? [`The ${bothSides(field, left, right)}`] : [];
    }),
    ...differences(inA, inB, { ignoreText }).map(inWords),
  ];
  const agree = found.length === 0 && doubts.length === 0;

  const lines = [
    `A: ${pathA}, ${counted(inA.length, 'record')}`,
    `B: ${pathB}, ${counted(inB.length, 'record')}`,
    ...(others > 0 ? [`Passed over ${counted(others, 'layout fault')}, which "fundbook emis check" lists.`] : []),
    '',
    ...faultLines(doubts),
    ...found,
    agree ? 'The two agree.' : `${counted(found.length, 'difference')}.`,
    ...(doubts.length > 0 ? [`The comparison is incomplete, because of ${counted(doubts.length, 'fault')}.`] : []),
  ];
  console.log(lines.join('\n'));
  if (!agree) process.exitCode = EXIT.blocked;
}

export function emisDiffCommand(): Command {
  return new Command('diff')
    .description('compare two H files by key, in either form and any order; needs no server')
    .argument('<a>', 'a file, or a folder of CSV files')
    .argument('<b>', 'another')
    .addOption(recordsOption())
    .option('--ignore-text', 'compare codes and amounts, and not names or descriptions')
    .addOption(exhibitOption())
    .addHelpText('after', '\nExit codes: 0 they agree, 2 they differ or a record cannot be compared, 1 anything else.')
    .action(diff);
}
