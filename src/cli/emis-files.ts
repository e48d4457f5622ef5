// What the commands about H files share.

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { groupBy } from '../core/collections.js';
import { messageOf } from '../core/errors.js';
import { type Cents, displayAmount } from '../core/money.js';
import { type ExhibitPositions, PARTS, type ProfilePositions, type Values } from '../features/emis/layouts.js';
import { exhibitFault, type Positions, profileFault } from '../features/emis/positions.js';
import type { FileFault, Reading } from '../features/emis/reader/reading.js';
import { onOneLine } from '../reports/render/cells.js';
import { Failure } from './failure.js';
import { isFolder } from './output.js';

function parseParts(text: string): string[] {
  const parts = text.split(',').map((part) => part.trim());
  if (parts.some((part) => !PARTS.includes(part))) throw new InvalidArgumentError(`Give some of ${PARTS.join(',')}.`);
  return parts;
}

export const recordsOption = (unlessGiven: string): Option =>
  new Option('--records <kinds>', `some of ${PARTS.join(',')} (default: ${unlessGiven})`).argParser(parseParts);

function parseExhibit(text: string): ExhibitPositions {
  const [, nameFrom, nameTo, amountFrom] = /^(\d+)-(\d+),(\d+)$/.exec(text)?.map(Number) ?? [];
  if (nameFrom === undefined || nameTo === undefined || amountFrom === undefined)
    throw new InvalidArgumentError("Give the name's bytes and the amount's first byte, such as 36-65,66.");
  const fault = exhibitFault({ nameFrom, nameTo, amountFrom });
  if (fault) throw new InvalidArgumentError(messageOf(fault));
  return { nameFrom, nameTo, amountFrom };
}

function parseProfiles(text: string): ProfilePositions {
  const [, numberFrom, numberTo] = /^(\d+)-(\d+)$/.exec(text)?.map(Number) ?? [];
  if (numberFrom === undefined || numberTo === undefined)
    throw new InvalidArgumentError("Give the number's bytes, such as 53-62.");
  const fault = profileFault({ numberFrom, numberTo });
  if (fault) throw new InvalidArgumentError(messageOf(fault));
  return { numberFrom, numberTo };
}

export const withPositionOptions = (command: Command): Command =>
  command
    .option(
      '--exhibit1 <bytes>',
      "where Exhibit 1's name and amount stand, such as 36-65,66 (default: where they are found)",
      parseExhibit,
    )
    .option('--profiles <bytes>', "where a DN record's number stands (default: 53-62)", parseProfiles);

/** A folder stands for the CSV files in it. */
export function contentsOf(path: string): [file: string, bytes: Buffer][] {
  try {
    const files = statSync(path).isDirectory()
      ? readdirSync(path)
          .filter((name) => /^[^.].*\.csv$/i.test(name))
          .sort()
          .map((name) => join(path, name))
      : [path];
    return files.map((file) => [file, readFileSync(file)]);
  } catch (error) {
    throw new Failure(`Cannot read ${path} (${(error as Error).message}). Check the path.`);
  }
}

/** The files of each extract in a folder, by its name: a fixed-length file is one, and so are a district's CSV files. */
export function extractsIn(folder: string): Map<string, string[]> {
  const names = isFolder(folder) ? readdirSync(folder).sort() : [];
  const extractOf = (name: string): string =>
    /\.txt$/i.test(name) ? name : `${/^\d{6}-\d{4}H/.exec(name)?.[0] ?? ''}*.csv`;
  const own = names.filter((name) => /^([^.].*\.csv|\d{6}-\d{4}H.*\.txt)$/i.test(name));
  return new Map(
    [...groupBy(own, extractOf)].map(([extract, files]) => [extract, files.map((name) => join(folder, name))]),
  );
}

/** Some files as one set of records. */
export async function readPaths(paths: readonly string[], positions: Positions): Promise<Reading> {
  // Loaded here, so that the other commands start quickly.
  const { readRecords } = await import('../features/emis/reader/read.js');
  const readings = paths.flatMap(contentsOf).map(([file, bytes]) => readRecords(file, bytes, positions));
  const [records, faults] = [readings.flatMap((each) => each.records), readings.flatMap((each) => each.faults)];
  const notes = readings.flatMap((each) => each.notes).map(onOneLine);
  if (records.length + faults.length + notes.length === 0)
    throw new Failure(`There are no H records in ${paths.join(', ')}. Name an H file, or a folder of its CSV files.`);
  return { records, faults, notes, unread: readings.flatMap((each) => each.unread ?? []) };
}

export function faultLines(faults: readonly FileFault[]): string[] {
  return faults
    .toSorted((left, right) => left.file.localeCompare(right.file) || (left.line ?? 0) - (right.line ?? 0))
    .map(({ file, line, place, message }) =>
      onOneLine(`${[file, line && `line ${line}`, place].filter(Boolean).join(', ')}: ${message}`),
    );
}

export const shownValue = (value: Values[string]): string =>
  typeof value === 'number' ? displayAmount(value as Cents) : onOneLine(value ?? '');
