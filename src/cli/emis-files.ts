// What the commands about H files share.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InvalidArgumentError, Option } from 'commander';
import { type Cents, displayAmount } from '../core/money.js';
import { type Layouts, layoutsWith, PARTS, positionsFault, type Values } from '../emis/layouts.js';
import type { FileFault, Reading } from '../emis/reader/reading.js';
import { onOneLine } from '../reports/render/cells.js';
import { Failure } from './failure.js';

function parseParts(text: string): string[] {
  const parts = text.split(',').map((part) => part.trim());
  if (parts.some((part) => !PARTS.includes(part))) throw new InvalidArgumentError(`Give some of ${PARTS.join(',')}.`);
  return parts;
}

export const recordsOption = (): Option =>
  new Option('--records <kinds>', `some of ${PARTS.join(',')} (default: all)`).argParser(parseParts);

function parsePositions(text: string): Layouts {
  const [, nameFrom, nameTo, amountFrom] = /^(\d+)-(\d+),(\d+)$/.exec(text)?.map(Number) ?? [];
  if (nameFrom === undefined || nameTo === undefined || amountFrom === undefined)
    throw new InvalidArgumentError("Give the name's bytes and the amount's first byte, such as 36-65,66.");
  const fault = positionsFault({ nameFrom, nameTo, amountFrom });
  if (fault) throw new InvalidArgumentError(fault);
  return layoutsWith({ nameFrom, nameTo, amountFrom });
}

export const exhibitOption = (): Option =>
  new Option('--exhibit1 <bytes>', "where Exhibit 1's name and amount stand (default: 36-65,66)").argParser(
    parsePositions,
  );

function contentsOf(path: string): [file: string, bytes: Buffer][] {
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

/** Some files as one set of records. A folder stands for the CSV files in it. */
export async function readPaths(paths: readonly string[], layouts?: Layouts): Promise<Reading> {
  // Loaded here, so that the other commands start quickly.
  const { readRecords } = await import('../emis/reader/read.js');
  const readings = paths.flatMap(contentsOf).map(([file, bytes]) => readRecords(file, bytes, layouts));
  const [records, faults] = [readings.flatMap((each) => each.records), readings.flatMap((each) => each.faults)];
  if (records.length === 0 && faults.length === 0)
    throw new Failure(`There are no H records in ${paths.join(', ')}. Name an H file, or a folder of its CSV files.`);
  return { records, faults };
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
