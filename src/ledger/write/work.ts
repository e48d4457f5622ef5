import type { Db } from '../../../db/connection.js';
import { present } from '../../core/collections.js';
import { type Explanation, explained, Faults, Refusal, type Warning } from '../../core/errors.js';
import type { Caller } from '../../core/roles.js';
import { isSlip, type WarningCode } from '../../core/warnings.js';
import type { SealedDocument } from '../audit/audit.js';
import { Books } from '../books.js';
import type { Chart } from '../chart/chart.js';
import { sealInput } from '../secrets/commands.js';
import { asBlocked, blockedSlips } from './blocking.js';
import type { Progress } from './progress.js';

/** What a command does that an approval rule may name, though it is no type of document. */
export interface Act {
  type: string;
  party?: string;
  memo?: string;
  /** The document that it comes to, whose date, amount and accounts are its own. */
  document?: SealedDocument;
}

/** The books while one command changes them, with all that the command has found and done so far. */
export class Work extends Books {
  readonly faults = new Faults();
  readonly warnings: Warning[] = [];
  readonly posted: SealedDocument[] = [];
  readonly acts: Act[] = [];
  /** For a write that was held, who has approved it. */
  approval: { id: number; approvedBy: string[] } | undefined;
  /** What a change of set-up replaced, for the audit record. */
  replaced: unknown;
  /** Where a long command says how far it has come, if its sender is watching. */
  progress: Progress | undefined;
  /** The moment, as it is stored. */
  readonly at = this.now.toISOString();
  private mayBlock = true;

  constructor(
    db: Db,
    now: Date,
    chart: Chart,
    readonly caller: Caller,
  ) {
    super(db, now, chart);
  }

  /** A slip that the district blocks is a fault at `path` instead. */
  warn<Code extends WarningCode>(code: Code, why: Explanation<NoInfer<Code>>, path = ''): void {
    this.note(explained(code, path, why));
  }

  /** The same, for a warning that is made already. */
  note(warning: Warning): void {
    const { code } = warning;
    if (this.mayBlock && isSlip(code) && blockedSlips.get(this.db)?.includes(code))
      this.faults.include(asBlocked(code, warning));
    else this.warnings.push(warning);
  }

  /** Runs one command for another, and puts its faults and warnings at their places in the other's request. */
  relabelled<Result>(placeOf: (path: string) => string, run: () => Result): Result {
    const placed = <Said extends { path: string }>(said: Said): Said => ({ ...said, path: placeOf(said.path) });
    const before = this.warnings.length;
    try {
      const result = run();
      this.faults.stop();
      for (const warning of this.warnings.splice(before)) this.warnings.push(placed(warning));
      return result;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new Refusal([...new Set([...this.faults.take(), ...error.faults])].map(placed));
    }
  }

  /** For what has happened whatever the books say, such as a payroll: its slips are only ever warnings. */
  unblocked<Result>(run: () => Result): Result {
    const before = this.mayBlock;
    this.mayBlock = false;
    try {
      return run();
    } finally {
      this.mayBlock = before;
    }
  }
}

/** A change to the books. It only ever runs on the write path, which stores all of it or none. */
export interface Command<Input, Result extends object> {
  name: string;
  run(work: Work, input: Input): Result;
  /** A name in the request that makes it safe to repeat without an Idempotency-Key. */
  reference?(input: Input): string;
  /** What stands for a large input, such as a file's hash, in the audit trail and when a retry is recognised. */
  summary?(input: Input): object;
  /** Its own document holds the request, whatever else it posts, so the audit record need not. */
  inItsDocument?: boolean;
  /** What may be kept for retries, of a result that shows something once and never again, such as a new token. */
  withoutSecrets?(result: Result): Result;
  /** What a retry must be told besides its first answer, where that no longer stands. */
  sinceThen?(db: Db, input: Input): Warning[];
  /** It waits for approval even where no rule names it. */
  alwaysHeld?: boolean;
  /** The input to keep while it waits for approval, if that must say more, or hide more, than the one that came. */
  whileHeld?(work: Work, input: Input): object;
}

const COMMANDS = new Map<string, Command<never, object>>();

/** For whatever carries a command as plain data, such as the steps of an import. */
export const commandNamed = (name: string): Command<object, object> =>
  present(COMMANDS.get(name), `The command ${name}`) as Command<object, object>;

export function command<Input, Result extends object>(
  name: string,
  run: (work: Work, input: Input) => Result,
  options: Omit<Command<Input, Result>, 'name' | 'run'> = {},
): Command<Input, Result> {
  if (COMMANDS.has(name)) throw new Error(`Two commands are named ${name}`);
  const made: Command<Input, Result> = {
    name,
    run: (work, input) => run(work, sealInput(work, name, input)),
    ...options,
  };
  COMMANDS.set(name, made);
  return made;
}
