// How a feature declares work that is done in the background, off the write path.

import type { Books } from '../../ledger/books.js';
import type { Access } from '../access/callers.js';
import type { Districts } from '../districts/districts.js';
import type { JobPool } from '../threads/pool.js';

/** Stands in for the IRN of a task that is of no one district. */
export const INSTALLATION = '';

export interface Wanted {
  /** Never used again for another task, since a state is found by it. */
  key: string;
  /** When it changes, the task runs at once, even while it is backing off. */
  version?: string;
}

export interface Services {
  districts: Districts;
  access: Access;
  jobs: JobPool;
}

/** One run of one task. */
export interface Run<State> extends Services {
  irn: string;
  key: string;
  /** What it last kept. */
  state: State | undefined;
  /** How many runs in a row have failed before this one. */
  failures: number;
  /** Stores its state at once, so that a later failure or a restart goes on from there. */
  keep(state: State): void;
  /** Ends a row of failures, for a run that takes many steps and may fail at a later one. */
  worked(): void;
  /** Aborted when the service stops, or the task is no longer wanted. */
  signal: AbortSignal;
}

export interface Duty<State = unknown> {
  /** It is stored, and labels the metrics. */
  name: string;
  /** Whether the operator has set up what it needs. While not, its tasks keep their state and wait. */
  isOn(): boolean;
  /** What is wrong with the operator's settings for it, which keeps the service from starting. */
  setUpFault?(directory: string): string | undefined;
  /** A district's tasks, as its books stand. It is asked after every commit, so it must be quick. */
  tasksOf?(books: Books): Wanted[];
  /** The installation's own, which are asked for at the start and on `Background.look(INSTALLATION)`. */
  tasksOfInstallation?(services: Services): Wanted[];
  /** Its tasks also run after each commit in their district, unless they are backing off. */
  followsCommits?: boolean;
  /** The most of its tasks that run together. */
  atOnce?: number;
  /** Gives the time of its next run, if it has one. If it throws, it is run again after a pause that grows. */
  run(run: Run<State>): Promise<Date | undefined>;
}

export const duty = <State>(declared: Duty<State>): Duty<State> => declared;

/** A failure whose message is for users. A `Refusal`'s is shown too, and any other error is only logged. */
export class TaskFailure extends Error {}

/** A `setUpFault`, for settings whose reader throws if they cannot be used. */
export function faultOf(read: () => unknown): string | undefined {
  try {
    read();
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}
