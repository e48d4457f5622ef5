// What every command is given: idempotency, its faults in order, its warnings, and an audit record.

import type { Db } from '../../../db/connection.js';
import { canonicalParts, sha256OfParts } from '../../core/canonical.js';
import { present } from '../../core/collections.js';
import { inRequestOrder, Refusal, type Warning } from '../../core/errors.js';
import type { Caller } from '../../core/roles.js';
import { recordAudit } from '../audit/audit.js';
import type { Books } from '../books.js';
import type { Chart } from '../chart/chart.js';
import { fingerprinted, maskDetail, secretsOf } from '../secrets/commands.js';
import { withMasks } from '../secrets/fields.js';
import { maskSealed } from '../secrets/sealed.js';
import { gateOfWrites, type Held } from './holding.js';
import { type Claim, firstAnswer, type KeptClaim, keepAnswer } from './idempotency.js';
import type { Progress } from './progress.js';
import { asFirstGiven, forAudit, forRetries } from './stored-warnings.js';
import { type Command, Work } from './work.js';

/** The version of a thing that a request means to replace, as its headers give it. */
export interface Expected {
  ifMatch?: string;
  ifNoneMatch?: string;
}

/** Who asks for a command, and on what terms. */
export interface Sender {
  caller: Caller;
  dryRun?: boolean;
  idempotencyKey?: string;
  progress?: Progress;
  /** Refuses a sender who has lost the right while the request was arriving or waiting. */
  admit?(books: Books): void;
  /** Runs in the transaction just before the command, and so not for a retry. It may refuse. */
  before?(books: Books, input: unknown): void;
}

export interface Submission<Input = unknown, Result extends object = object> extends Sender {
  command: Command<Input, Result>;
  input: Input;
}

export interface Outcome<Result extends object = object> {
  answer: Result & { warnings: Warning[] };
  /** The answer is a kept one. */
  replayed: boolean;
  /** The request was known by its reference, so it stored nothing, even when first sent with this key. */
  repeat: boolean;
  /** It waits for approval, and so its answer is a `Held`, whatever its command would give. */
  held?: boolean;
  /** The result with its secrets sealed, where the answer has masks. It tells one version from the next. */
  sealed?: Result;
}

// Kept answers are found by the hash of this form, so it never changes.
function* requestText(name: string, input: unknown): Iterable<string> {
  yield `[${JSON.stringify(name)},`;
  yield* canonicalParts(input);
  yield ']';
}

function claimsOf(books: Books, { command, input, idempotencyKey }: Submission): Claim[] {
  const reference = command.reference?.(input);
  if (idempotencyKey === undefined && reference === undefined) return [];
  const [requestHash = '', ...otherHashes] = fingerprinted(books, command.name, input).map((form) =>
    sha256OfParts(requestText(command.name, command.summary?.(form) ?? form)),
  );
  const claims: Claim[] = [];
  if (idempotencyKey !== undefined) claims.push({ scope: 'key', key: idempotencyKey, requestHash, otherHashes });
  if (reference !== undefined) claims.push({ scope: 'reference', key: reference, requestHash, otherHashes });
  return claims;
}

function replay(db: Db, { command, input }: Submission, claims: readonly Claim[]): Outcome | undefined {
  for (const [index, claim] of claims.entries()) {
    const kept = firstAnswer(db, claim);
    if (!kept) continue;
    const repeat = kept.repeat || kept.scope === 'reference';
    // An older release kept its answers unmasked.
    const answer: Outcome['answer'] = withMasks(JSON.parse(kept.body), secretsOf(command.name).answer);
    for (const unused of claims.slice(0, index)) keepAnswer(db, { ...unused, repeat, body: JSON.stringify(answer) });
    answer.warnings = [...answer.warnings.map(asFirstGiven), ...(command.sinceThen?.(db, input) ?? [])];
    return { answer, replayed: true, repeat };
  }
  return undefined;
}

function run(work: Work, { command, input }: Submission): object {
  try {
    const result = command.run(work, input);
    work.faults.stop();
    return result;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    // A file's faults are in the order of its rows already.
    const isOfFile = error.code === 'INVALID_FILE';
    const faults = isOfFile ? error.faults : inRequestOrder(error.faults, input);
    throw new Refusal(JSON.parse(maskSealed(JSON.stringify(faults))), isOfFile ? error.code : undefined);
  }
}

const heldOutcome = (answer: Held, replayed: boolean): Outcome => ({ answer, replayed, repeat: false, held: true });

/** Runs one command in a transaction that the caller holds, and undoes if this throws. */
export function execute(db: Db, chart: Chart, submission: Submission, now: Date): Outcome {
  const { command, input, caller } = submission;
  const work = new Work(db, now, chart, caller);
  work.progress = submission.progress;
  submission.admit?.(work);
  const claims = claimsOf(work, submission);
  const replayed = replay(db, submission, claims);
  if (replayed) return replayed;
  const gate = gateOfWrites();
  const waiting = gate?.retried(db, claims);
  if (waiting) return heldOutcome(waiting, true);

  submission.before?.(work, input);
  if (!command.alwaysHeld && !gate?.isOn(db)) return executeUnheld(work, submission, claims);

  // Only what a command posts can tell whether a rule names it, so it is tried, and undone if one does.
  db.$client.exec('savepoint trial');
  const result = run(work, submission);
  const hold = present(gate, 'The approvals feature').holdFor(work, command, input);
  if (hold && !submission.dryRun) {
    db.$client.exec('rollback to trial; release trial');
    chart.forgetAll();
    return heldOutcome(hold.keep(new Work(db, now, chart, caller), claims), false);
  }
  db.$client.exec('release trial');
  if (hold?.notice) work.warn('NEEDS_APPROVAL', hold.notice);
  return record(work, submission, claims, result);
}

/** Runs a command that needs no approval, or has had it. */
export function executeUnheld(work: Work, submission: Submission, claims: readonly KeptClaim[]): Outcome {
  return record(work, submission, claims, run(work, submission));
}

function record(work: Work, submission: Submission, claims: readonly KeptClaim[], sealed: object): Outcome {
  const { command, input, caller } = submission;
  const { db } = work;
  const secret = secretsOf(command.name);
  const result = withMasks(sealed, secret.answer);
  const newKey = work.secretsIfUsed?.keep(submission);
  if (newKey) work.warn('NEW_SECRETS_KEY', newKey);
  const { posted, replaced, warnings } = work;

  const detail = {
    request:
      command.summary?.(withMasks(input, secret.input)) ??
      (posted.length === 1 || command.inItsDocument ? undefined : input),
    replaced,
    approval: work.approval,
    warnings: warnings.length > 0 ? warnings.map(forAudit) : undefined,
  };
  recordAudit(
    db,
    {
      at: work.at,
      actor: caller.name,
      action: command.name,
      detail: maskDetail(command.name, JSON.stringify(detail)),
    },
    posted,
  );
  if (claims.length > 0) {
    const body = maskSealed(
      JSON.stringify({
        ...(command.withoutSecrets?.(result) ?? result),
        warnings: warnings.map(forRetries),
      }),
    );
    for (const { scope, key, requestHash } of claims) keepAnswer(db, { scope, key, requestHash, repeat: false, body });
  }
  return {
    answer: { ...result, warnings },
    replayed: false,
    repeat: false,
    ...(secret.answer.length > 0 && { sealed }),
  };
}
