// The keys of a whole data directory: at the first start, in a backup and in a restore.

import { basename, join } from 'node:path';
import { isNotNull } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/better-sqlite3';
import { ACCESS_FILE } from '../../../db/access/connection.js';
import { authenticators } from '../../../db/access/schema.js';
import type { Db } from '../../../db/connection.js';
import { lookInto } from '../../../db/migrate.js';
import {
  environmentFault,
  KEY_VARIABLE,
  type Key,
  keysFor,
  keysIn,
  newKey,
  saveKey,
} from '../../ledger/secrets/keys.js';
import { sealedBy } from '../../ledger/secrets/sealed.js';
import { keysUsed, PUT_KEY_BACK } from '../../ledger/secrets/secrets.js';
import { districtFile, irnsIn } from './files.js';

function keysOfUsers(db: Db): string[] {
  const rows = db.select().from(authenticators).where(isNotNull(authenticators.lastStep)).all();
  return [...new Set(rows.flatMap(({ sealedSecret }) => sealedBy(sealedSecret) ?? []))];
}

/** Of a district's file or the users'. One that cannot be read is reported by whatever opens it next. */
export function keysUsedIn(file: string): string[] {
  try {
    return lookInto(file, (client) =>
      basename(file) === ACCESS_FILE ? keysOfUsers(drizzle(client)) : keysUsed.all(drizzle(client)),
    );
  } catch {
    return [];
  }
}

const without = (ids: readonly string[], keys: readonly Key[]): string[] =>
  ids.filter((id) => !keys.some((key) => key.id === id));

/** A line for each key that a district has used, and that is not at hand. */
export const missingKeys = (directory: string, irn: string): string[] =>
  without(keysUsedIn(districtFile(directory, irn)), keysFor(directory)).map(
    (id) =>
      `District ${irn} has secrets encrypted with key ${id}, which is not here. Unless the service has it, ${PUT_KEY_BACK}, or have the district enter them again.`,
  );

/** The same for the users' one-time codes. */
export const missingKeysOfUsers = (directory: string): string[] =>
  without(keysUsedIn(join(directory, ACCESS_FILE)), keysFor(directory)).map(
    (id) =>
      `Users' one-time codes are encrypted with key ${id}, which is not here. Unless the service has it, ${PUT_KEY_BACK}, or have them sign in with a recovery code and set their codes up again.`,
  );

/** Makes the first key, unless a district or a user has used one. Gives back whatever the operator must be told. */
export function prepareKey(directory: string): string[] {
  const fault = environmentFault();
  if (fault) return [fault];
  const missing = [
    ...irnsIn(directory).flatMap((irn) => missingKeys(directory, irn)),
    ...missingKeysOfUsers(directory),
  ];
  if (missing.length > 0 || keysFor(directory).length > 0) return missing;
  try {
    saveKey(directory, newKey());
    return [];
  } catch (error) {
    return [
      `No key for secrets could be made (${(error as Error).message}). Check the free space and the permissions.`,
    ];
  }
}

/** Only files are copied: whoever gives a key in the environment means to keep it off the disk. */
export function backUpKeys(directory: string, out: string, used: readonly string[], all: boolean): string[] {
  const keys = keysIn(directory).filter(({ id }) => all || used.includes(id));
  for (const key of keys) saveKey(out, key);
  return without([...new Set(used)], keys).map(
    (id) =>
      `Key ${id} is not in this backup, and the secrets that it encrypted cannot be read without it. If it is the one in ${KEY_VARIABLE}, keep a copy of that somewhere safe.`,
  );
}

/** Adds the keys that the restored files need and the data directory lacks. None is replaced or removed. */
export function restoreKeys(backup: string, directory: string, used: readonly string[]): void {
  // This command's environment may not be the service's, so only files count.
  const wanted = without(used, keysIn(directory));
  for (const key of keysIn(backup)) if (wanted.includes(key.id)) saveKey(directory, key);
}
