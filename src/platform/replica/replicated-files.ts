// The files of a data directory that are replicated, and the roll that lists them.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Districts } from '../districts/districts.js';
import { irnOfFile, SHARED_FILES } from '../districts/files.js';
import { linksIn } from './litestream.js';
import { type Alone, type Progress, ReplicatedFile } from './replicated-file.js';
import { ARRIVED, type Copy, marked, newCopy, REPLICA_FOLDER, ROLL, type Roll, readRoll, writeRoll } from './roll.js';

/** Only the main thread writes to a file that is no district's. */
const atOnce: Alone = { atOnce: (work) => work() };

export const aloneWith = (districts: Districts, irn: string): Alone => ({
  atOnce: (work) => districts.alone(irn, work),
  onLoan: async (work) => (districts.isLent(irn) ? undefined : districts.lend(irn, work)),
});

/** Without them, each file is copied again, and its lag is counted from its last change. */
function readStamps(path: string): Record<string, Progress | undefined> {
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch {
    return {};
  }
}

export class ReplicatedFiles {
  readonly folder: string;
  readonly byName = new Map<string, ReplicatedFile>();
  readonly rollFile: ReplicatedFile;
  private readonly stampsFile: string;
  private readonly stamps: Record<string, Progress | undefined>;
  private roll: Roll;
  private isSaved = true;

  constructor(
    private readonly directory: string,
    private readonly districts: Districts,
  ) {
    this.folder = join(directory, REPLICA_FOLDER);
    // Litestream opens a file by a URL, and does not escape its path.
    if (/[?#%]/.test(resolve(directory)))
      throw new Error('Litestream cannot work in a data directory whose path has ?, # or %. Rename it.');
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    this.rollFile = new ReplicatedFile(join(this.folder, ROLL), ROLL, atOnce);
    try {
      this.roll = readRoll(this.rollFile.path);
    } catch (error) {
      throw new Error(
        `${this.rollFile.path} cannot be read (${(error as Error).message}). If its permissions are in order, delete ${this.folder}, which holds no books, and give a new, empty replica.`,
      );
    }
    this.stampsFile = join(this.folder, 'stamps.json');
    this.stamps = readStamps(this.stampsFile);
  }

  get all(): ReplicatedFile[] {
    return [this.rollFile, ...this.byName.values()];
  }

  get isNew(): boolean {
    return this.roll.marks.length === 0;
  }

  get hasArrived(): boolean {
    return existsSync(join(this.folder, ARRIVED));
  }

  /** Those that the replica's roll will name once it has been synced, and does not yet. */
  get awaitingRoll(): ReplicatedFile[] {
    return this.isSaved ? this.all.filter(({ unlistedSince }) => unlistedSince !== undefined) : [];
  }

  /** The replica has a roll of ours, which names these. */
  noteArrival(listed: readonly ReplicatedFile[]): void {
    if (!this.hasArrived) writeFileSync(join(this.folder, ARRIVED), '', { flush: true });
    for (const file of listed) file.unlistedSince = undefined;
    // The others came while it was on its way.
    if (this.awaitingRoll.length > 0) this.rollFile.stamp = undefined;
  }

  /** Adds new districts, and drops those that were retired. One whose file is only missing stays. */
  update(): void {
    const shared = SHARED_FILES.filter((name) => name.endsWith('.db'));
    const names = new Set([...shared, ...this.districts.irns().map((irn) => `${irn}.sqlite`)]);
    for (const name of Object.keys(this.roll.copies)) if (!names.has(name)) this.drop(name);
    for (const name of names) {
      if (this.byName.has(name)) continue;
      const known = this.roll.copies[name];
      const { name: copy } = known ?? this.enrol(name, newCopy(name));
      const progress = known ? this.stamps[copy] : { unlistedSince: Date.now() };
      const irn = irnOfFile(name);
      const alone = irn ? aloneWith(this.districts, irn) : atOnce;
      this.byName.set(name, new ReplicatedFile(join(this.directory, name), copy, alone, progress));
    }
    this.save();
  }

  drop(name: string): void {
    const { [name]: dropped, ...copies } = this.roll.copies;
    this.byName.get(name)?.unpin();
    this.byName.delete(name);
    this.roll = { ...this.roll, copies };
    this.isSaved = false;
    if (dropped) rmSync(join(linksIn(this.folder), `.${dropped.name}-litestream`), { recursive: true, force: true });
  }

  /** For a replica that is empty. Litestream must not be running. */
  startAfresh(): void {
    rmSync(join(this.folder, ARRIVED), { force: true });
    for (const name of Object.keys(this.roll.copies)) this.drop(name);
    this.rollFile.unpin();
    rmSync(linksIn(this.folder), { recursive: true, force: true });
    this.update();
  }

  /** Claims the replica, whose roll is `found`. A copy that has been filled needs no stand-in any more. */
  mark(found: Roll | undefined): void {
    for (const [name, { copy, wasSynced }] of this.byName) if (wasSynced) this.enrol(name, { name: copy });
    for (const [name, file] of this.byName)
      if (found?.copies[name]?.name !== file.copy) file.unlistedSince ??= Date.now();
    if (found) this.noteArrival([]);
    this.roll = marked(this.roll, found);
    this.isSaved = false;
    this.save();
  }

  saveStamps(): void {
    const stamps = [...this.byName.values()].map(({ copy, stamp, behindSince, unlistedSince }) => [
      copy,
      { stamp, behindSince, unlistedSince },
    ]);
    writeFileSync(this.stampsFile, JSON.stringify(Object.fromEntries(stamps)));
  }

  private enrol(name: string, copy: Copy): Copy {
    this.roll.copies[name] = copy;
    this.isSaved = false;
    return copy;
  }

  private save(): void {
    if (!this.isSaved) writeRoll(this.rollFile.path, this.roll);
    this.isSaved = true;
  }
}
