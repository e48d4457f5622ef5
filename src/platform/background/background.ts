// Runs every duty's tasks: when one is due, when its district has changed, and again after a failure.

import { Refusal } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { type Duty, INSTALLATION, type Services, TaskFailure, type Wanted } from './duty.js';
import { type Task, TaskStore } from './task-store.js';

/** Commits that come close together are looked at once. */
const GATHER_MS = 50;
/** The clock may be set, or the machine suspended, while a timer runs. */
const LONGEST_SLEEP_MS = 30_000;

export interface Standing<State> {
  state: State | undefined;
  /** Why its last run failed, if it did. */
  failure: string | null;
  failures: number;
  dueAt: Date | null;
}

const pauseAfter = (failures: number): number =>
  1000 * Math.min(LIMITS.firstRetrySeconds * 2 ** (failures - 1), LIMITS.longestRetrySeconds);

const stateOf = <State>({ state }: Task): State | undefined => (state === null ? undefined : JSON.parse(state));

export class Background {
  /** By duty, since the start. */
  readonly failedRuns = new Map<string, number>();
  private readonly store: TaskStore;
  private readonly changed = new Set<string>();
  /** To run whatever their due time. A restart loses these, and so it looks at every district. */
  private readonly woken = new Set<Task>();
  private readonly running = new Map<Task, { stop: AbortController; ended: Promise<void> }>();
  private timer: { at: number; handle: NodeJS.Timeout } | undefined;
  private isStarted = false;

  constructor(
    readonly duties: readonly Duty[],
    private readonly services: Services,
    private readonly log: (error: unknown) => void,
  ) {
    this.store = new TaskStore(services.districts.directory, log);
    services.districts.onCommit((irn) => this.look(irn));
  }

  start(): void {
    this.isStarted = true;
    for (const irn of [INSTALLATION, ...this.store.irns, ...this.services.districts.irns()]) this.look(irn);
  }

  /** Has the duties asked again what there is to do in a district. */
  look(irn: string): void {
    if (!this.isStarted) return;
    this.changed.add(irn);
    this.tickIn(GATHER_MS);
  }

  standing<State>(duty: Duty<State>, irn: string, key: string): Standing<State> {
    const task = this.store.of(irn, duty.name).find((each) => each.key === key);
    if (!task) return { state: undefined, failure: null, failures: 0, dueAt: null };
    const { failure, failures, dueAt } = task;
    return { state: stateOf(task), failure, failures, dueAt: dueAt === null ? null : new Date(dueAt) };
  }

  failing({ name }: Duty): number {
    return this.store.all().filter((task) => task.duty === name && task.failures > 0).length;
  }

  /** Does all that is due by the districts' clock, and resolves when nothing is left. */
  async settle(): Promise<void> {
    for (this.tick(); this.running.size + this.changed.size > 0; this.tick())
      if (this.changed.size === 0) await Promise.race([...this.running.values()].map(({ ended }) => ended));
  }

  async close(): Promise<void> {
    this.isStarted = false;
    this.changed.clear();
    clearTimeout(this.timer?.handle);
    for (const { stop } of this.running.values()) stop.abort();
    await Promise.all([...this.running.values()].map(({ ended }) => ended));
    this.store.close();
  }

  private now(): number {
    return this.services.districts.clock().getTime();
  }

  private tickIn(ms: number): void {
    const at = performance.now() + ms;
    if (!this.isStarted || (this.timer && this.timer.at <= at)) return;
    clearTimeout(this.timer?.handle);
    this.timer = { at, handle: setTimeout(() => this.tick(), ms).unref() };
  }

  /** It looks at one district and then yields, since opening hundreds would hold up the postings. */
  private tick(): void {
    clearTimeout(this.timer?.handle);
    this.timer = undefined;
    if (!this.isStarted) return;
    const on = this.duties.filter((each) => each.isOn());
    const [irn] = this.changed;
    const { pace } = this.services.districts;
    if (irn !== undefined && pace.restMs() === 0) {
      this.changed.delete(irn);
      for (const each of on) this.plan(each, irn);
    }
    const next = this.beginDue(on);
    this.tickIn(this.changed.size > 0 ? pace.restMs() : Math.min(next - this.now(), LONGEST_SLEEP_MS));
  }

  private wantedBy(duty: Duty, irn: string): Wanted[] {
    if (irn === INSTALLATION) return duty.tasksOfInstallation?.(this.services) ?? [];
    const books = duty.tasksOf && this.services.districts.find(irn);
    return (books && duty.tasksOf?.(books)) ?? [];
  }

  private plan(duty: Duty, irn: string): void {
    let wanted: Wanted[];
    try {
      wanted = this.wantedBy(duty, irn);
    } catch (error) {
      // A district that is missing or damaged keeps its tasks, which fail and back off until it is back.
      if (!(error instanceof Refusal)) this.log(error);
      for (const task of this.store.of(irn, duty.name))
        if (duty.followsCommits && task.failures === 0) this.woken.add(task);
      return;
    }
    const left = new Map(this.store.of(irn, duty.name).map((task) => [task.key, task]));
    for (const { key, version = '' } of wanted) {
      const known = left.get(key);
      left.delete(key);
      const fresh = { duty: duty.name, irn, key, version, dueAt: null, failures: 0, failure: null, state: null };
      const task = known ?? this.store.add(fresh);
      const isNew = !known || known.version !== version;
      if (isNew) this.store.change(task, { version, dueAt: this.now() });
      if (isNew || (duty.followsCommits && task.failures === 0)) this.woken.add(task);
    }
    for (const task of left.values()) {
      this.running.get(task)?.stop.abort();
      this.woken.delete(task);
      this.store.remove(task);
    }
  }

  /** Gives the time at which the next falls due. One that waits only for its turn begins when another ends. */
  private beginDue(on: readonly Duty[]): number {
    const [now, all] = [this.now(), this.store.all()];
    let next = Number.POSITIVE_INFINITY;
    for (const duty of on) {
      const own = all.filter((task) => task.duty === duty.name);
      let room = (duty.atOnce ?? own.length) - own.filter((task) => this.running.has(task)).length;
      for (const task of own.sort((left, right) => (left.dueAt ?? now) - (right.dueAt ?? now))) {
        const dueAt = this.woken.has(task) ? now : (task.dueAt ?? Number.POSITIVE_INFINITY);
        if (dueAt > now) next = Math.min(next, dueAt);
        else if (!this.running.has(task) && room-- > 0) this.begin(duty, task);
      }
    }
    return next;
  }

  private begin(duty: Duty, task: Task): void {
    const stop = new AbortController();
    this.woken.delete(task);
    const ended = this.attempt(duty, task, stop.signal).finally(() => {
      this.running.delete(task);
      this.tickIn(0);
    });
    this.running.set(task, { stop, ended });
  }

  private async attempt(duty: Duty, task: Task, signal: AbortSignal): Promise<void> {
    const { irn, key, failures, version } = task;
    const keep = (state: unknown): void => this.store.change(task, { state: JSON.stringify(state) });
    const worked = (): void => this.store.change(task, { failures: 0, failure: null });
    try {
      const next = await duty.run({ ...this.services, irn, key, failures, state: stateOf(task), keep, worked, signal });
      // A version that came meanwhile has made it due, and a restart must still find it so.
      const dueAt = task.version === version ? (next?.getTime() ?? null) : task.dueAt;
      this.store.change(task, { dueAt, failures: 0, failure: null });
    } catch (error) {
      if (signal.aborted) return;
      const isForUsers = error instanceof TaskFailure || error instanceof Refusal;
      if (!isForUsers) this.log(error);
      const told = error instanceof Refusal ? error.faults[0] : undefined;
      const said = told ? `${told.cause} ${told.remedy}` : (error as Error).message;
      const failure = isForUsers ? said : "Something went wrong in the service. The operator's log says what.";
      this.failedRuns.set(duty.name, (this.failedRuns.get(duty.name) ?? 0) + 1);
      if (task.version === version) this.woken.delete(task);
      const inRow = task.failures + 1;
      this.store.change(task, { dueAt: this.now() + pauseAfter(inRow), failures: inRow, failure });
    }
  }
}
