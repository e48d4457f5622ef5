import type { Db } from '../../db/connection.js';
import { Faults, type Warning, type WarningCode } from '../core/errors.js';
import type { SealedDocument } from './audit.js';
import { Books } from './books.js';
import type { Chart } from './chart.js';

/** The books while one command changes them, with all that the command has found and done so far. */
export class Work extends Books {
  readonly faults = new Faults();
  readonly warnings: Warning[] = [];
  readonly posted: SealedDocument[] = [];
  /** What a change of set-up replaced, for the audit record. */
  replaced: unknown;

  constructor(
    db: Db,
    now: Date,
    chart: Chart,
    readonly actor: string,
  ) {
    super(db, now, chart);
  }

  warn(code: WarningCode, message: string): void {
    this.warnings.push({ code, message });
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
  /** The part of a result that may be kept for retries, where some of it is secret. */
  withoutSecrets?(result: Result): Result;
}

export function command<Input, Result extends object>(
  name: string,
  run: (work: Work, input: Input) => Result,
  options: Pick<Command<Input, Result>, 'reference' | 'summary' | 'withoutSecrets'> = {},
): Command<Input, Result> {
  return { name, run, ...options };
}
