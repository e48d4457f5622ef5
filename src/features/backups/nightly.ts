// Backs up the installation every day, and deletes its own older backups once a newer one has verified.

import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { constants, setPriority } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { PACKAGE_ROOT } from '../../../db/connection.js';
import { OHIO_TIME_ZONE } from '../../core/dates.js';
import { keysIn } from '../../ledger/secrets/keys.js';
import { Calendar } from '../../platform/background/calendar.js';
import { duty, faultOf, type Run, TaskFailure } from '../../platform/background/duty.js';
import { type BackedUp, MANIFEST } from '../../platform/districts/backup.js';
import { areBackupsOn, type BackupPlan, backupPlan, FOLDER_VARIABLE, isFolder } from './plan.js';

/** A backup that this service began. Nothing that is not one of these is ever deleted. */
export interface Made {
  path: string;
  at: string;
  /** Missing while it is being made, or if that was cut short. */
  verified?: boolean;
  /** What was wrong with one that was finished and did not verify. */
  fault?: string;
}

export const TASK = 'daily';

const isFinished = ({ path }: Made): boolean => existsSync(join(path, MANIFEST));
const remove = ({ path }: Made): Promise<void> => rm(path, { recursive: true, force: true });

function filesOf({ path }: Made): BackedUp[] | undefined {
  try {
    return JSON.parse(readFileSync(join(path, MANIFEST), 'utf8')).files;
  } catch {
    return undefined;
  }
}

/** A backup's own copy of this state has it as only begun, and so has a service that was restored from it. */
function withVerdict(made: Made): Made {
  const files = made.verified === undefined ? filesOf(made) : undefined;
  if (!files) return made;
  const failed = files.filter(({ faults }) => faults.length > 0).map(({ name }) => name);
  if (failed.length === 0) return { ...made, verified: true };
  return { ...made, verified: false, fault: `${made.path} has no sound copy of ${failed.join(', ')}.` };
}

/**
 * The command itself, in a process of its own: verifying takes long, and a thread that is inside SQLite cannot be
 * stopped safely. Gives what it said was wrong, if it failed.
 */
async function runBackup(data: string, out: string, signal: AbortSignal): Promise<string | undefined> {
  const command = [join(PACKAGE_ROOT, 'dist', 'src', 'cli', 'main.js'), 'backup', '--data', data, '--out', out];
  const child = spawn(process.execPath, command, { stdio: ['ignore', 'ignore', 'pipe'], signal });
  try {
    if (child.pid) setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // It has ended already, or the host does not allow it. The backup is as good.
  }
  const [said, [code, killedBy]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  if (code === 0) return undefined;
  return (
    said
      .trim()
      .split('\n')
      .at(-1)
      ?.replace(/^fundbook: /, '') || `The backup was ended by ${killedBy}.`
  );
}

/** The newest that holds each key. A key that the data directory has lost may be nowhere else. */
const keyHolders = (made: readonly Made[]): Made[] => [
  ...new Map(made.flatMap((each) => keysIn(each.path).map(({ id }) => [id, each] as const))).values(),
];

/** Keeps the newest verified ones that are still there and every key, and deletes the rest of its own in this folder. */
async function pruned(made: readonly Made[], { folder, keep }: BackupPlan): Promise<Made[]> {
  const here = made.filter(({ path }) => dirname(path) === folder);
  const newest = here.filter((each) => each.verified && isFinished(each)).slice(-keep);
  const needed = new Set([...newest, ...keyHolders(here)]);
  const kept = here.filter((each) => needed.has(each));
  for (const each of here) if (!kept.includes(each)) await remove(each);
  return kept;
}

async function backUpOnce(run: Run<Made[]>, known: readonly Made[], data: string, plan: BackupPlan): Promise<Made[]> {
  // It is not made here, since a disk that is not mounted would then pass unnoticed.
  if (!isFolder(plan.folder))
    throw new TaskFailure(`There is no folder ${plan.folder}. Make or mount it, or correct ${FOLDER_VARIABLE}.`);
  const earlier: Made[] = [];
  // What has no manifest is no backup, and would fill the disk if each try left one.
  for (const each of known) {
    if (each.verified === undefined && !isFinished(each)) await remove(each);
    else earlier.push(each);
  }
  const at = run.districts.clock().toISOString();
  const begun = { path: join(plan.folder, `${at.replace(/:|\.\d+/g, '')}-${randomBytes(2).toString('hex')}`), at };
  run.keep([...earlier, begun]);
  const fault = await runBackup(data, begun.path, run.signal);
  const isFull = filesOf(begun)?.some(({ noRoom }) => noRoom);
  if (fault && (isFull || !isFinished(begun))) {
    await remove(begun);
    run.keep(earlier);
    throw new TaskFailure(isFull ? `The backup could not be written to ${plan.folder}. Make room there.` : fault);
  }
  const made = [...earlier, { ...begun, verified: !fault, fault }];
  run.keep(made);
  if (fault) return made;
  const kept = await pruned(made, plan);
  run.keep(kept);
  return kept;
}

export const backupDuty = duty<Made[]>({
  name: 'backups',
  isOn: areBackupsOn,
  setUpFault: (data) => (areBackupsOn() ? faultOf(() => backupPlan(data)) : undefined),
  tasksOfInstallation: ({ districts }) => {
    if (districts.directory === undefined) return [];
    // The first start that finds a district is a new version, so that its backup does not wait for the night.
    return [{ key: TASK, version: JSON.stringify([backupPlan(districts.directory), districts.irns().length > 0]) }];
  },
  async run(run) {
    const { directory = '', clock } = run.districts;
    const plan = backupPlan(directory);
    const calendar = new Calendar(plan.at, '* * *', OHIO_TIME_ZONE);
    const lastOf = (made: readonly Made[]): Made | undefined =>
      made.findLast(({ path, verified }) => verified !== undefined && dirname(path) === plan.folder);
    const known = (run.state ?? []).map(withVerdict);
    run.keep(known);
    let last = lastOf(known);
    // The first is made at once, so that a folder which does not work is found while the operator is there.
    const isDue = !last || calendar.next(new Date(last.at)) <= clock();
    if (isDue && run.districts.irns().length > 0) last = lastOf(await backUpOnce(run, known, directory, plan));
    // It goes on failing until the next is due. Another copy of a damaged district at each try would fill the disk.
    if (last?.fault) throw new TaskFailure(last.fault);
    return calendar.next(clock());
  },
});
