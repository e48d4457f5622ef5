// What a data directory holds.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { ACCESS_FILE } from '../../db/access/connection.js';

/** The files that belong to no one district. */
export const SHARED_FILES = [ACCESS_FILE, 'operator-token.sha256'];

export const districtFile = (directory: string, irn: string): string => join(directory, `${irn}.sqlite`);
export const irnOfFile = (name: string): string | undefined => /^(\d{6})\.sqlite$/.exec(name)?.[1];

export function irnsIn(directory: string): string[] {
  return readdirSync(directory)
    .flatMap((name) => irnOfFile(name) ?? [])
    .sort();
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
