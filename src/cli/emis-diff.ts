import { Command } from 'commander';
import { type Cents, displayAmount, subtract } from '../core/money.js';
import { counted } from '../core/plurals.js';
import { kindsIn, LAYOUTS, RECORD_KINDS, type RecordKind, type Values } from '../features/emis/layouts.js';
import type { Positions } from '../features/emis/positions.js';
import { type Difference, differences } from '../features/emis/reader/diff.js';
import type { Reading, ReadRecord } from '../features/emis/reader/reading.js';
import { duplicateKeys, ofOtherYearOrDistrict } from '../features/emis/reader/record-faults.js';
import { faultLines, readPaths, recordsOption, shownValue, withPositionOptions } from './emis-files.js';
import { EXIT } from './failure.js';

interface Options extends Positions {
  records?: string[];
  ignoreText?: boolean;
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

/** Unless they are asked for, an exhibit that could not be read, and profiles that only one side has, are passed over. */
function passedOver(sides: readonly Reading[]): RecordKind[] {
  const withProfiles = sides.filter(({ records }) => records.some(({ kind }) => kind === 'profile'));
  return [
    ...new Set(sides.flatMap(({ unread = [] }) => unread)),
    ...(withProfiles.length === 1 ? ['profile' as const] : []),
  ];
}

async function diff(pathA: string, pathB: string, { records, ignoreText, ...positions }: Options): Promise<void> {
  const [a, b] = [await readPaths([pathA], positions), await readPaths([pathB], positions)];
  const apart = records ? [] : passedOver([a, b]);
  const kinds = records ? kindsIn(records) : RECORD_KINDS.filter((kind) => !apart.includes(kind));
  const chosen = (all: readonly ReadRecord[]): ReadRecord[] => all.filter(({ kind }) => kinds.includes(kind));
  const [inA, inB] = [chosen(a.records), chosen(b.records)];
  // A record that is unread, or that shares its key, leaves the comparison incomplete. Other faults do not.
  const doubts = [
    ...[...a.faults, ...b.faults].filter(({ lost, kind }) => lost && (!kind || kinds.includes(kind))),
    ...[inA, inB].flatMap((each) => [...duplicateKeys(each), ...ofOtherYearOrDistrict(each)]),
  ];
  const others = [...a.faults, ...b.faults].filter(({ lost }) => !lost).length;
  const found = [
    ...['fiscalYear', 'districtIrn'].flatMap((field) => {
      const [left, right] = [a.records[0]?.values[field], b.records[0]?.values[field]];
      return left && right && left !== right ? [`The ${bothSides(field, left, right)}`] : [];
    }),
    ...differences(inA, inB, { ignoreText }).map(inWords),
  ];
  const isUnread = [a, b].some(({ unread = [] }) => unread.some((kind) => kinds.includes(kind)));
  const isAllApart = apart.length > 0 && inA.length + inB.length === 0;
  const agree = found.length === 0 && doubts.length === 0 && !isUnread && !isAllApart;

  const lines = [
    `A: ${pathA}, ${counted(inA.length, 'record')}`,
    `B: ${pathB}, ${counted(inB.length, 'record')}`,
    ...(others > 0 ? [`Passed over ${counted(others, 'layout fault')}, which "fundbook emis check" lists.`] : []),
    ...a.notes,
    ...b.notes,
    ...apart.map((kind) => `${LAYOUTS[kind].title} records are not compared, since they were not read from both.`),
    '',
    ...faultLines(doubts),
    ...found,
    agree ? 'The two agree.' : `${counted(found.length, 'difference')}.`,
    ...(isUnread || isAllApart ? ['The comparison is incomplete, because of what was not read.'] : []),
    ...(doubts.length > 0 ? [`The comparison is incomplete, because of ${counted(doubts.length, 'fault')}.`] : []),
  ];
  console.log(lines.join('\n'));
  if (!agree) process.exitCode = EXIT.blocked;
}

export function emisDiffCommand(): Command {
  return withPositionOptions(new Command('diff'))
    .description('compare two H files by key, in either form and any order; needs no server')
    .argument('<a>', 'a file, or a folder of CSV files')
    .argument('<b>', 'another')
    .addOption(recordsOption('all'))
    .option('--ignore-text', 'compare codes and amounts, and not names or descriptions')
    .addHelpText('after', '\nExit codes: 0 they agree, 2 they differ or a record cannot be compared, 1 anything else.')
    .action(diff);
}
