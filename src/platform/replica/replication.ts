// Keeps Litestream running beside the service. No request ever waits for it, or for the replica.
import { mkdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Districts } from '../districts/districts.js';
import type { ReplicaAddress } from './address.js';
import { backOff, type ReplicatedFile } from './replicated-file.js';
import { ReplicatedFiles } from './replicated-files.js';
import { emptyReplica, ForeignReplica, fetchOwnRoll, type Roll } from './roll.js';
import { type ReplicaLog, Session } from './session.js';

const LOOK_MS = 1000;
const CHECK_MS = 60_000;
const ANSWER_MS = 30_000;
const FIRST_ANSWER_MS = 5000;
const LAST_SYNC_MS = 30_000;

/** Refuses a replica that is another's. One that does not answer soon is no reason to keep the books shut. */
export async function refuseForeignReplica(address: ReplicaAddress, directory: string): Promise<void> {
  await fetchOwnRoll(address, directory, AbortSignal.timeout(FIRST_ANSWER_MS)).catch((error) => {
    if (error instanceof ForeignReplica) throw error;
  });
}

const secondsSince = (time: number | undefined): number => (time === undefined ? 0 : (Date.now() - time) / 1000);

export class Replication {
  private readonly files: ReplicatedFiles;
  private readonly stopping = new AbortController();
  private readonly emptying = new Set<Promise<void>>();
  private mayBeginAnew = false;
  private timers: NodeJS.Timeout[] = [];
  private supervised: Promise<void> | undefined;
  private session: Session | undefined;
  private failure: string | undefined;
  private lookFailure: string | undefined;
  /** How many times Litestream has stopped, or could not be started. */
  failures = 0;

  constructor(
    private readonly directory: string,
    private readonly districts: Districts,
    private readonly address: ReplicaAddress,
    private readonly log: ReplicaLog,
  ) {
    this.files = new ReplicatedFiles(directory, districts);
    districts.follower = {
      letGo: (irn) => this.letGo(`${irn}.sqlite`),
      forget: (irn) => this.files.drop(`${irn}.sqlite`),
    };
  }

  /** A data directory that has had a replica takes an empty one only if it is said to be new. */
  start({ isNew = false }: { isNew?: boolean } = {}): void {
    this.mayBeginAnew = isNew;
    this.look();
    this.timers = [setInterval(() => this.look(), LOOK_MS), setInterval(() => void this.check(), CHECK_MS)];
    this.supervised = this.supervise();
  }

  /** What keeps any change from reaching the replica. */
  get problem(): string | undefined {
    const { all } = this.files;
    const absent = all.filter(({ isNeverCopied }) => isNeverCopied).map(({ name }) => name);
    const ofAbsent = `Missing from the data directory, and so not copied: ${absent.join(', ')}. Delete nothing in the replica until that is restored.`;
    const known = this.failure ?? this.lookFailure ?? all.find(({ problem }) => problem)?.problem;
    return known ?? (absent.length > 0 ? ofAbsent : undefined);
  }

  /** Brings the lag up to this moment. */
  noteChanges(): void {
    for (const file of this.files.all) {
      try {
        file.look();
      } catch {
        // The next regular look reports it.
      }
    }
  }

  /** The age of the oldest change that the replica lacks, in one district or anywhere. */
  lagSeconds(irn?: string): number {
    const files = irn === undefined ? this.files.all : [this.files.byName.get(`${irn}.sqlite`)];
    return Math.max(...files.map((file) => secondsSince(file?.lackingSince)));
  }

  get filesBehind(): number {
    return this.files.all.filter(({ lackingSince }) => lackingSince !== undefined).length;
  }

  /** For when the service has stopped writing. */
  async stop(): Promise<void> {
    if (!this.supervised) return;
    for (const timer of this.timers) clearInterval(timer);
    this.stopping.abort();
    await Promise.all([this.supervised, ...this.emptying]);
    await this.syncForTheLastTime().catch((error) => this.fail(error));
    this.districts.close();
    await this.session?.stop();
    await this.session?.ended;
    this.session = undefined;
    this.look();
    const behind = this.files.all.filter(({ lackingSince }) => lackingSince !== undefined).map(({ name }) => name);
    for (const file of this.files.all) file.close();
    this.keepStamps();
    if (behind.length === 0) this.log.info('The replica has everything.');
    else this.log.error(`The replica lacks the last changes to ${behind.join(', ')}. The next start sends them.`);
  }

  private async supervise(): Promise<void> {
    const { signal } = this.stopping;
    const stopped = new Promise<undefined>((resolve) => signal.addEventListener('abort', () => resolve(undefined)));
    for (let inARow = 0; !signal.aborted; ) {
      const began = Date.now();
      try {
        const session = await this.begin(signal);
        const failure = await Promise.race([session.ended, stopped]);
        if (failure) throw failure;
      } catch (error) {
        if (signal.aborted) return;
        inARow = Date.now() - began > CHECK_MS ? 1 : inARow + 1;
        this.fail(error, ` Trying again in ${backOff(inARow) / 1000} s. Postings go on, but are not replicated.`);
        await sleep(backOff(inARow), undefined, { signal }).catch(() => undefined);
      }
    }
  }

  private async begin(signal: AbortSignal): Promise<Session> {
    const fetch = (also: AbortSignal[] = []): Promise<Roll | undefined> => {
      // A timer of our own, since the signal of a timeout may be collected while only `any` refers to it.
      const late = new AbortController();
      const timer = setTimeout(() => late.abort(), ANSWER_MS);
      const answer = fetchOwnRoll(this.address, this.directory, AbortSignal.any([late.signal, ...also]));
      return answer.finally(() => clearTimeout(timer));
    };
    // Later, a folder that is not there is more likely to be a disk that is not mounted.
    if (this.address.folder && (this.files.isNew || this.mayBeginAnew))
      mkdirSync(this.address.folder, { recursive: true, mode: 0o700 });
    const found = await fetch([signal]);
    while (this.emptying.size > 0) await Promise.all(this.emptying);
    if (!found && this.files.hasArrived && !this.mayBeginAnew) throw emptyReplica(this.address);
    if (found && this.mayBeginAnew)
      this.log.error('The replica is not new. Leave out --new-replica, which would take an unmounted disk for one.');
    const session = new Session(this.files, this.address, this.log, fetch, found);
    this.mayBeginAnew = false;
    this.session = session;
    void session.ended.then(() => {
      if (this.session === session) this.session = undefined;
    });
    this.failure = undefined;
    this.log.info(`Replicating to ${this.address.shown}`);
    this.look();
    return session;
  }

  private fail(error: unknown, more = ''): void {
    this.failures += 1;
    this.failure = (error as Error).message;
    this.log.error(this.failure + more);
  }

  /** No step that fails keeps the others from being taken, or the lag would stand still. */
  private look(): void {
    let cause: string | undefined;
    const attempt = (step: () => void): void => {
      try {
        step();
      } catch (error) {
        cause ??= (error as Error).message;
      }
    };
    attempt(() => this.files.update());
    for (const file of this.files.all)
      attempt(() => {
        if (!file.look()) void this.letGo(file.name);
        else if (!this.session && file.isLogLong) this.release(file);
      });
    attempt(() => this.session?.syncChanged());
    const failure = cause && `Replication is held up (${cause}). Check the data directory's disk.`;
    if (failure && this.lookFailure === undefined) this.log.error(failure);
    this.lookFailure = failure;
  }

  /** With nobody to copy it, a log must not grow for ever. */
  private release(file: ReplicatedFile): void {
    if (this.stopping.signal.aborted) return;
    const done = file
      .pinAfresh(() => false)
      .catch(() => file.unpin())
      .then(() => void this.emptying.delete(done));
    this.emptying.add(done);
  }

  /** Litestream would go on reading whatever comes to be at the file's path. The other files' pins outlast it. */
  private async letGo(name: string): Promise<void> {
    const file = this.files.all.find((each) => each.name === name);
    const killed = this.session?.kill();
    file?.unpin();
    await killed;
  }

  private async check(): Promise<void> {
    await this.session?.check();
    this.keepStamps();
  }

  private keepStamps(): void {
    try {
      this.files.saveStamps();
    } catch (error) {
      this.log.error(`The next start may copy every file again (${(error as Error).message}).`);
    }
  }

  private async syncForTheLastTime(): Promise<void> {
    const signal = AbortSignal.timeout(LAST_SYNC_MS);
    // Whatever stopped the service may have stopped Litestream too.
    const session = this.session ?? (await this.begin(signal));
    signal.addEventListener('abort', () => void session.kill());
    const syncAll = async (): Promise<void> => {
      for (const file of this.files.all) file.tryAtOnce();
      do {
        this.look();
        await Promise.all([session.settled(), sleep(50)]);
      } while (this.session && this.files.all.some(({ isDue, problem }) => isDue && !problem));
    };
    await syncAll();
    await session.check();
    await syncAll();
  }
}
