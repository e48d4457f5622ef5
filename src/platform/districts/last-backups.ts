// When each district last had a sound backup. It is a file of its own, since a backup may be another process's.

import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { moveIntoPlace } from '../../../db/durable.js';

export const LAST_BACKUPS_FILE = 'last-backups.txt';

/** By IRN. */
export function lastBackups(directory: string): Map<string, string> {
  try {
    const text = readFileSync(join(directory, LAST_BACKUPS_FILE), 'utf8');
    return new Map([...text.matchAll(/^(\d{6}) (\S+Z)$/gm)].map(([, irn = '', at = '']) => [irn, at]));
  } catch {
    return new Map();
  }
}

/** Of two that save in the same instant one may be lost, which only makes a backup seem older than it is. */
function save(directory: string, all: ReadonlyMap<string, string>): void {
  const file = join(directory, LAST_BACKUPS_FILE);
  const draft = `${file}.${process.pid}.part`;
  try {
    // The service must be able to read it, whichever user ran the backup.
    writeFileSync(
      draft,
      [...all]
        .map(([irn, at]) => `${irn} ${at}\n`)
        .sort()
        .join(''),
      { mode: 0o644 },
    );
    moveIntoPlace(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Gives a note for the operator if it could not be done, which does not spoil the backup. */
export function noteBackup(directory: string, irns: readonly string[], takenAt: string): string[] {
  const all = lastBackups(directory);
  for (const irn of irns) if (takenAt > (all.get(irn) ?? '')) all.set(irn, takenAt);
  try {
    save(directory, all);
    return [];
  } catch (error) {
    return [`The status table will not show this backup, since it could not be noted (${(error as Error).message}).`];
  }
}

/** So that a new district of this IRN is not taken to have one. */
export function forgetBackup(directory: string, irn: string): void {
  const all = lastBackups(directory);
  if (all.delete(irn)) save(directory, all);
}
