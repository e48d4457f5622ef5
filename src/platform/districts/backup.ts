// A backup is a directory: a copy of each file, and a manifest that is written last.

import { createHash } from 'node:crypto';
import {
  chmodSync,
  copyFileSync,
  createReadStream,
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ACCESS_FILE } from '../../../db/access/connection.js';
import { openSnapshot } from '../../../db/connection.js';
import { moveIntoPlace, SIDE_FILES, syncToDisk } from '../../../db/durable.js';
import { DENIED, isDenied } from '../../core/denied.js';
import { VERSION } from '../../core/version.js';
import { chosenIrns, copyDatabase, irnOfFile, SHARED_FILES } from './files.js';
import { backUpKeys, keysUsedIn } from './keys.js';
import { noteBackup } from './last-backups.js';
import { absence, fileFaults, type Verdict, verifyFile } from './verify.js';

export const MANIFEST = 'manifest.json';

/** A file that could not be copied has no hash. With `noRoom`, that was no fault of the file's. */
export type BackedUp = Verdict & { name: string; sha256?: string; noRoom?: true };

export interface Manifest {
  release: string;
  takenAt: string;
  files: BackedUp[];
  /** Of each key that its secrets need and that it does not hold. */
  notes?: string[];
}

export async function hashOfFile(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  return hash.digest('hex');
}

export async function validateCopy(name: string, path: string): Promise<Verdict> {
  const irn = irnOfFile(name);
  if (irn) return verifyFile(path, { irn });
  if (name !== ACCESS_FILE) return { faults: [] };
  const db = openSnapshot(path);
  try {
    return { faults: fileFaults(db) };
  } finally {
    db.$client.close();
  }
}

async function isForWantOfRoom({ code = '' }: NodeJS.ErrnoException, source: string): Promise<boolean> {
  // SQLite says this of a quota, and also of a source that cannot be read.
  if (code === 'SQLITE_IOERR') return hashOfFile(source).then(Boolean, () => false);
  return ['SQLITE_FULL', 'ENOSPC', 'EDQUOT', 'EFBIG'].includes(code);
}

async function backUpFile(directory: string, out: string, name: string): Promise<BackedUp> {
  const [source, target] = [join(directory, name), join(out, name)];
  const irn = irnOfFile(name);
  const absent = irn && (await absence(directory, irn));
  if (absent) return { name, ...absent };
  try {
    if (irn || name === ACCESS_FILE) await copyDatabase(source, target);
    else copyFileSync(source, target);
    chmodSync(target, 0o600);
    syncToDisk(target);
    return { name, ...(await validateCopy(name, target)), sha256: await hashOfFile(target) };
  } catch (error) {
    for (const suffix of ['', ...SIDE_FILES]) rmSync(target + suffix, { force: true });
    return {
      name,
      faults: [`It was not copied (${(error as Error).message}).`],
      remedy: isDenied(error) ? DENIED : 'Check the free space at --out, and run "fundbook verify".',
      ...((await isForWantOfRoom(error as Error, source)) && { noRoom: true }),
    };
  }
}

/** Copies and checks each file. One that fails does not keep the others from being backed up. */
export async function backUp(directory: string, out: string, irn?: string): Promise<Manifest> {
  const names = chosenIrns(directory, irn).map((each) => `${each}.sqlite`);
  if (irn === undefined) names.push(...SHARED_FILES.filter((name) => existsSync(join(directory, name))));
  try {
    mkdirSync(out, { recursive: true, mode: 0o700 });
  } catch (error) {
    throw new Error(
      `Cannot make ${out} (${(error as Error).message}). Give --out a place that this user may write to.`,
    );
  }
  if (readdirSync(out).length > 0) throw new Error(`${out} is not empty. Give each backup a new directory with --out.`);

  const manifest: Manifest = { release: VERSION, takenAt: new Date().toISOString(), files: [] };
  for (const name of names) manifest.files.push(await backUpFile(directory, out, name));
  const draft = join(out, `${MANIFEST}.part`);
  const used = names.flatMap((name) => keysUsedIn(join(out, name)));
  try {
    // After the districts, so that a key which was made meanwhile is not missed.
    manifest.notes = backUpKeys(directory, out, used, irn === undefined);
    writeFileSync(draft, `${JSON.stringify(manifest, null, 2)}\n`);
    moveIntoPlace(draft, join(out, MANIFEST));
    syncToDisk(dirname(resolve(out)));
  } catch (error) {
    throw new Error(
      `Cannot finish ${out} (${(error as Error).message}), so it is no backup. Delete it, and make room.`,
    );
  }
  const sound = manifest.files.flatMap(({ name, faults }) => (faults.length === 0 && irnOfFile(name)) || []);
  manifest.notes.push(...noteBackup(directory, sound, manifest.takenAt));
  return manifest;
}
