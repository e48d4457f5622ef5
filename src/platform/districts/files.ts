// What a data directory holds.

import { existsSync, mkdirSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { ACCESS_FILE } from '../../../db/access/connection.js';
import { SIDE_FILES, syncToDisk, timeStamp } from '../../../db/durable.js';
import { forgetBackup } from './last-backups.js';
import { Registry } from './registry.js';

/** The files that belong to no one district. */
export const SHARED_FILES = [ACCESS_FILE, 'operator-token.sha256'];

export const districtFile = (directory: string, irn: string): string => join(directory, `${irn}.sqlite`);
export const irnOfFile = (name: string): string | undefined => /^(\d{6})\.sqlite$/.exec(name)?.[1];

/** The districts that have a file, and those that should have. */
export function irnsIn(directory: string, registry: Registry = new Registry(directory)): string[] {
  const names = existsSync(directory) ? readdirSync(directory) : [];
  return [...new Set([...registry.irns, ...names.flatMap((name) => irnOfFile(name) ?? [])])].sort();
}

/** Moves a file into a folder, with what SQLite keeps beside it, and says whether there was anything to move. */
export function setAside(directory: string, name: string, folder: string): boolean {
  const found = ['', ...SIDE_FILES].map((suffix) => name + suffix).filter((each) => existsSync(join(directory, each)));
  if (found.length === 0) return false;
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  for (const each of found) renameSync(join(directory, each), join(folder, each));
  syncToDisk(folder);
  return true;
}

/** Sets a district's file aside, if it has one, and gives its new path within the directory. */
export function retireFile(directory: string, irn: string): string | undefined {
  const name = `${irn}.sqlite`;
  forgetBackup(directory, irn);
  let folder = join('retired', timeStamp());
  // A district that is made and removed twice in a moment must not lose its first file.
  while (existsSync(join(directory, folder, name))) folder += '+';
  return setAside(directory, name, join(directory, folder)) ? join(folder, name) : undefined;
}

/** The districts that a command is to work on: one, or all. To find none is a mistake, never a success. */
export function chosenIrns(directory: string, irn: string | undefined): string[] {
  if (!existsSync(directory)) throw new Error(`There is no directory ${directory}. Check --data.`);
  const chosen = irnsIn(directory).filter((each) => each === (irn ?? each));
  if (chosen.length > 0) return chosen;
  throw new Error(
    irn === undefined
      ? `${directory} holds no district. Check --data.`
      : `${directory} holds no district ${irn}. Check --district and --data.`,
  );
}

/** Copies a database page for page as it stood at one moment, while others write to it, into a file with no log. */
export async function copyDatabase(source: string, target: string): Promise<void> {
  const client = new Database(source, { readonly: true });
  try {
    // In one step, since a copy made in several starts again whenever another process commits.
    await client.backup(target, { progress: () => 2 ** 31 - 1 });
  } finally {
    client.close();
  }
  const copy = new Database(target);
  try {
    copy.pragma('journal_mode = DELETE');
  } finally {
    copy.close();
  }
}
