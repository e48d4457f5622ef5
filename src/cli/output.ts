import { mkdirSync, renameSync, rmSync, type Stats, statSync, writeFileSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { Failure } from './failure.js';

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() ?? false;

/** Where `--out` is a file unless it is plainly a folder. */
export const namesFolder = (out: string): boolean => /[/\\]$/.test(out) || isFolder(out);

/** Where a new `--out` is a folder unless its name has an ending, such as .txt. */
export const meansFolder = (out: string): boolean =>
  namesFolder(out) || (!statOf(out) && !/^\.[a-z]/i.test(extname(out)));

/** Writes every file beside its place first and then moves them in, so that nobody reads half of one. */
export function writeWhole(files: ReadonlyMap<string, Buffer | string>): void {
  const drafts = new Map([...files.keys()].map((path) => [path, `${path}.${process.pid}.part`]));
  const written: string[] = [];
  try {
    for (const [path, draft] of drafts) {
      mkdirSync(dirname(path), { recursive: true });
      written.push(draft);
      writeFileSync(draft, files.get(path) ?? '', { flush: true });
    }
    for (const [path, draft] of drafts) renameSync(draft, path);
  } catch (error) {
    for (const draft of written) rmSync(draft, { force: true });
    throw new Failure(`Cannot write the output (${(error as Error).message}). Choose another place with --out.`);
  }
}
