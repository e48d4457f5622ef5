// Brings back what a replica holds. Like a backup, it is all fetched and checked before any of it is put in place.

import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ACCESS_FILE } from '../../../db/access/connection.js';
import { validateCopy } from '../districts/backup.js';
import { irnOfFile, irnsIn, setAside } from '../districts/files.js';
import { forgetBackup } from '../districts/last-backups.js';
import { Registry } from '../districts/registry.js';
import {
  giveUp,
  install,
  type Restored,
  type RestoreOptions,
  replacedFolder,
  requireRoom,
  type Staged,
  withStage,
} from '../districts/restore.js';
import type { ReplicaAddress } from './address.js';
import { fetchCopy } from './fetch-copy.js';
import {
  ARRIVED,
  type Copy,
  fetchRoll,
  newCopy,
  REPLICA_FOLDER,
  ROLL,
  type Roll,
  type Source,
  writeRoll,
} from './roll.js';

const AT_ONCE = 8;
const ANSWER_MS = 60_000;

export interface ReplicaRestoreOptions extends RestoreOptions {
  /** An instant, as ISO 8601 has it. */
  at?: string;
  /** IRNs, or the names of other files, that are not to be fetched. */
  without?: string[];
}

type Fetched = (Staged & { source: Source }) | { name: string; fault: string };

const labelOf = (name: string): string => irnOfFile(name) ?? name;

async function fetchFile(
  address: ReplicaAddress,
  stage: string,
  [name, copy]: [string, Copy],
  at: string | undefined,
): Promise<Fetched> {
  const draft = join(stage, name);
  try {
    let source: Source | undefined = { ...copy, at };
    while (source && !(await fetchCopy(address, source.name, draft, source))) source = source.earlier;
    if (!source) return { name, fault: `The replica lacks it${at ? ' at that time' : ''}.` };
    chmodSync(draft, 0o600);
    const { head, faults } = await validateCopy(name, draft);
    return faults.length > 0
      ? { name, fault: `It does not verify: ${faults[0]}` }
      : { name, draft, head, source: { name: source.name, at: source.at } };
  } catch (error) {
    return { name, fault: `It cannot be fetched (${(error as Error).message}).` };
  }
}

async function fetchAll(
  entries: [string, Copy][],
  fetch: (entry: [string, Copy]) => Promise<Fetched>,
): Promise<Fetched[]> {
  const fetched: Fetched[] = [];
  const waiting = entries.entries();
  const fetchSome = async (): Promise<void> => {
    for (const [index, entry] of waiting) fetched[index] = await fetch(entry);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, fetchSome));
  return fetched;
}

async function requireRoll(address: ReplicaAddress, stage: string, at?: string): Promise<Roll> {
  const roll = await fetchRoll(address, stage, { at, signal: AbortSignal.timeout(ANSWER_MS) });
  if (roll) return roll;
  return at
    ? giveUp(`The replica at ${address.shown} does not reach back to ${at}.`, 'Give a later time, or use a backup.')
    : giveUp(`There is no replica at ${address.shown}.`, 'Give the address that "fundbook serve --replica" had.');
}

/** Lets the restored directory write to the replica, so long as nobody else does so first, and under new names. */
function takeOver(directory: string, latest: Roll, sources: Map<string, Source>): void {
  const folder = join(directory, REPLICA_FOLDER);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { mode: 0o700 });
  const copies = Object.fromEntries([...sources].map(([name, earlier]) => [name, { ...newCopy(name), earlier }]));
  writeRoll(join(folder, ROLL), { copies, marks: latest.marks.slice(-1) });
  writeFileSync(join(folder, ARRIVED), '');
}

const booksIn = (directory: string): string[] => [...irnsIn(directory).map((irn) => `${irn}.sqlite`), ACCESS_FILE];

/** Leaves nothing that would be served, or replicated, in place of what the replica lists. */
function clearFor(directory: string, listed: readonly string[], folder: string): void {
  const irns = listed.flatMap((name) => irnOfFile(name) ?? []);
  // First, so that a district which is left out, or which a crash keeps from its place, is missed.
  const registry = new Registry(directory);
  for (const irn of irns) if (!registry.has(irn)) registry.set(irn);
  registry.save();
  const unlisted = irnsIn(directory).filter((irn) => !irns.includes(irn));
  for (const name of booksIn(directory)) setAside(directory, name, folder);
  for (const irn of unlisted) {
    registry.remove(irn);
    forgetBackup(directory, irn);
  }
  registry.save();
}

export function restoreFromReplica(
  address: ReplicaAddress,
  directory: string,
  { district, replace, at, without = [] }: ReplicaRestoreOptions,
): Promise<Restored> {
  return withStage(directory, async (stage) => {
    const latest = await requireRoll(address, stage);
    const { copies } = at ? await requireRoll(address, stage, at) : latest;
    const listed = Object.entries(copies).sort(([one], [other]) => one.localeCompare(other));
    const unknown = [district ?? [], without].flat().find((label) => !listed.some(([name]) => labelOf(name) === label));
    if (unknown) giveUp(`The replica does not list ${unknown}.`, 'Check the IRN. For one that was retired, add --at.');
    const chosen = listed.filter(([name]) =>
      district ? labelOf(name) === district : !without.includes(labelOf(name)),
    );
    requireRoom(directory, district ? chosen.map(([name]) => name) : booksIn(directory), replace);

    const fetched = await fetchAll(chosen, (entry) => fetchFile(address, stage, entry, at));
    const failed = fetched.filter((each) => 'fault' in each);
    if (failed.length > 0)
      giveUp(
        `Not every file came back.\n${failed.map(({ name, fault }) => `  ${labelOf(name)}: ${fault}\n`).join('')}`,
        district
          ? 'Try an earlier time with --at, or use a backup.'
          : `Try again, or an earlier time with --at. Or add --without ${failed.map(({ name }) => labelOf(name)).join(',')} and restore that from a backup.`,
      );

    const staged = fetched.filter((each) => 'draft' in each);
    if (district) return install(directory, staged);
    const folder = replacedFolder(directory);
    clearFor(directory, Object.keys(copies), folder);
    // One that is left out keeps the copy that it had, which may be its only one.
    const sources = new Map<string, Source>(listed.map(([name, copy]) => [name, { ...copy, at }]));
    for (const { name, source } of staged) sources.set(name, source);
    takeOver(directory, latest, sources);
    const restored = install(directory, staged, folder);
    const leftOut = without.map((label) => `${label} is still missing. Restore it from a backup.`);
    return { ...restored, notes: [...restored.notes, ...leftOut] };
  });
}
