// Everything is copied and checked before anything in the data directory changes, and nothing there is ever deleted.

import { chmodSync, copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { moveIntoPlace, timeStamp } from '../../../db/durable.js';
import { hashOfFile, MANIFEST, type Manifest } from './backup.js';
import { copyDatabase, irnOfFile, SHARED_FILES, setAside } from './files.js';
import { keysUsedIn, missingKeys, missingKeysOfUsers, restoreKeys } from './keys.js';
import { lockDirectory } from './lock.js';
import { Registry } from './registry.js';
import { verifyFile } from './verify.js';

export interface RestoreOptions {
  district?: string;
  replace?: boolean;
}

export interface Staged {
  name: string;
  draft: string;
  head?: string;
}

/** What was restored, the folder that holds whatever it replaced, and a note of each key still missing. */
export interface Restored {
  restored: Omit<Staged, 'draft'>[];
  setAside?: string;
  notes: string[];
}

export function giveUp(cause: string, remedy: string): never {
  throw new Error(`${cause}${cause.endsWith('\n') ? '' : ' '}Nothing was restored. ${remedy}`);
}

const ANOTHER = 'Use another backup, or restore the other districts one at a time with --district.';

function listedIn(backup: string): Manifest['files'] {
  try {
    const { files }: Manifest = JSON.parse(readFileSync(join(backup, MANIFEST), 'utf8'));
    if (files.every(({ name, faults }) => (irnOfFile(name) || SHARED_FILES.includes(name)) && Array.isArray(faults)))
      return files;
  } catch {
    // Missing and unreadable come to the same thing.
  }
  return giveUp(`${backup} has no readable ${MANIFEST}, so it is not a finished backup.`, 'Check the path.');
}

async function stageBackup(backup: string, stage: string, district: string | undefined): Promise<Staged[]> {
  const chosen = listedIn(backup).filter(({ name }) => district === undefined || irnOfFile(name) === district);
  const staged: Staged[] = [];
  for (const { name, sha256, faults } of chosen) {
    const [source, draft] = [join(backup, name), join(stage, name)];
    if (faults.length > 0) giveUp(`${name} failed when it was backed up: ${faults[0]}`, ANOTHER);
    if (!existsSync(source)) giveUp(`${source} is missing.`, ANOTHER);
    copyFileSync(source, draft);
    chmodSync(draft, 0o600);
    if ((await hashOfFile(draft)) !== sha256) giveUp(`${source} has changed since it was backed up.`, ANOTHER);
    const irn = irnOfFile(name);
    const verdict = irn ? await verifyFile(draft, { irn }) : undefined;
    if (verdict?.faults.length) giveUp(`${source} does not verify: ${verdict.faults[0]}`, ANOTHER);
    staged.push({ name, draft, head: verdict?.head });
  }
  return staged;
}

/** One district's file by itself, such as the copy from before a migration. */
async function stageFile(source: string, stage: string, district: string | undefined): Promise<Staged[]> {
  const draft = join(stage, 'district.sqlite');
  const remedy = 'Use another backup.';
  await copyDatabase(source, draft).catch((error: Error) =>
    giveUp(`Cannot copy ${source} (${error.message}).`, remedy),
  );
  chmodSync(draft, 0o600);
  const { irn, head, faults } = await verifyFile(draft, { irn: district });
  if (faults.length > 0) giveUp(`${source} does not verify: ${faults[0]}`, remedy);
  return [{ name: `${irn}.sqlite`, draft, head }];
}

/** Takes the data directory, and lends a folder in it for the drafts. */
export async function withStage<Result>(directory: string, work: (stage: string) => Promise<Result>): Promise<Result> {
  const unlock = lockDirectory(directory);
  const stage = join(directory, '.restoring');
  try {
    rmSync(stage, { recursive: true, force: true });
    mkdirSync(stage);
    return await work(stage);
  } finally {
    rmSync(stage, { recursive: true, force: true });
    unlock();
  }
}

export function requireRoom(directory: string, names: readonly string[], replace: boolean | undefined): void {
  const taken = names.filter((name) => existsSync(join(directory, name)));
  if (taken.length > 0 && !replace)
    giveUp(`${directory} already holds ${taken.join(', ')}.`, 'Choose an empty --data, or add --replace.');
}

export const replacedFolder = (directory: string): string => join(directory, 'replaced', timeStamp());

export function install(
  directory: string,
  staged: readonly Staged[],
  folder: string = replacedFolder(directory),
): Restored {
  const registry = new Registry(directory);
  for (const { name, draft } of staged) {
    setAside(directory, name, folder);
    moveIntoPlace(draft, join(directory, name));
    const irn = irnOfFile(name);
    if (irn) registry.set(irn).save();
  }
  return {
    restored: staged.map(({ name, head }) => ({ name, head })),
    setAside: existsSync(folder) ? folder : undefined,
    notes: [
      ...staged.flatMap(({ name }) => irnOfFile(name) ?? []).flatMap((irn) => missingKeys(directory, irn)),
      ...missingKeysOfUsers(directory),
    ],
  };
}

export async function restore(
  backup: string,
  directory: string,
  { district, replace }: RestoreOptions = {},
): Promise<Restored> {
  if (!existsSync(backup)) giveUp(`There is no backup at ${backup}.`, 'Check the path.');
  return withStage(directory, async (stage) => {
    const isWhole = statSync(backup).isDirectory();
    const staged = await (isWhole ? stageBackup : stageFile)(backup, stage, district);
    if (staged.length === 0) giveUp(`${backup} holds no district ${district}.`, 'Check --district.');
    requireRoom(
      directory,
      staged.map(({ name }) => name),
      replace,
    );
    // First, so that a crash leaves no district without its key.
    restoreKeys(
      isWhole ? backup : dirname(backup),
      directory,
      staged.flatMap(({ draft }) => keysUsedIn(draft)),
    );
    return install(directory, staged);
  });
}
