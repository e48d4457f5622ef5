// The only code that writes to the journal.

import { inserter, listInserter } from '../../../db/inserter.js';
import { documents, entries, lines } from '../../../db/schema/index.js';
import { type CalendarDate, periodOf } from '../../core/dates.js';
import type { DocumentType } from '../../core/documents.js';
import type { Entry, Line, PostedEntry } from '../../core/entries.js';
import type { SealedDocument } from '../audit/audit.js';
import { keepBalances } from '../balances/balances.js';
import { findDocument } from '../documents/documents.js';
import { recordTransfers, type TransferChanges } from '../documents/open-transfers.js';
import { documentKind, extensions } from '../extensions.js';
import { openingDate, validateDate, validateNothingClosed } from '../periods/posting-dates.js';
import { controlBudget } from './budget-control.js';
import { warnIfDatedAhead, warnOfClosedAccruals } from './date-warnings.js';
import { warnOfDeficits } from './fund-balance-warning.js';
import { assertInvariants } from './invariants.js';
import { requireOwnPosting } from './narrowing.js';
import { debitsWith, keepDebits } from './turnover.js';
import type { Work } from './work.js';

export interface Draft extends TransferChanges {
  type: DocumentType;
  entries: readonly Entry[];
  date: CalendarDate;
  /** The request, kept as it came. */
  body: object;
  number?: string | null;
  party?: string | null;
  memo?: string;
  digest?: string;
  /** The document that this one undoes. */
  reverses?: number;
  /** It may be dated before the first fiscal year. */
  broughtIn?: boolean;
  /** What pending requisitions would encumber, where that is to count against the budget too. */
  spokenFor?: readonly Entry[];
  /** Another system tested it against a budget, which these books may not have yet. */
  controlledElsewhere?: boolean;
}

const insertDocument = inserter(documents);
const insertEntry = inserter(entries);
const insertLines = listInserter(lines);

function withoutZeros(drafted: readonly Entry[]): Entry[] {
  const isZero = (line: Line): boolean => line.amount === 0;
  return drafted
    .map((entry) =>
      entry.lines.some(isZero) ? { ...entry, lines: entry.lines.filter((line) => !isZero(line)) } : entry,
    )
    .filter((entry) => entry.lines.length > 0);
}

function validateDates(work: Work, draft: Draft, toPost: readonly Entry[]): void {
  for (const { date, book } of toPost) {
    if (draft.broughtIn && date <= openingDate(work.district)) validateNothingClosed(work, 'date');
    else validateDate(work, date, 'date', book);
    work.faults.stop();
  }
}

function writeEntry(work: Work, documentId: number, entry: Entry): PostedEntry {
  const { book, date, reverses } = entry;
  const period = periodOf(date);
  const entryId = insertEntry(work.db, { documentId, date, book, reverses });
  insertLines(
    work.db,
    entry.lines.map(({ account, amount }, index) => ({
      entryId,
      position: index + 1,
      accountId: work.chart.forLine(account).id,
      book,
      period,
      amount,
    })),
  );
  keepBalances(work.db, work.chart, entry);
  return { id: entryId, date, book, reverses, lines: entry.lines, lapse: entry.lapse };
}

/** Stores a document with its entries. It first refuses the request if the command has found any fault. */
export function post(work: Work, draft: Draft): SealedDocument {
  work.faults.stop();
  const toPost = withoutZeros(draft.entries);
  validateDates(work, draft, toPost);
  const kind = documentKind(draft.type);
  const { opens, reopens, settles } = draft;
  assertInvariants({ kind, entries: toPost, opens, reopens, settles }, (account) => work.chart.glTypeOf(account));
  const undone = draft.reverses === undefined ? undefined : findDocument(work.db, draft.reverses);
  const about = undone ? documentKind(undone.type) : kind;
  const undoes = undone !== undefined || kind.takesBack === true;
  if (!draft.controlledElsewhere) controlBudget(work, toPost, about.alreadyPaid === true, draft.spokenFor);
  if (!about.datedAhead) warnIfDatedAhead(work, draft, undoes);
  warnOfClosedAccruals(work, toPost);
  work.faults.stop();
  const debits = debitsWith(work.db, toPost, undoes);

  const row = {
    type: draft.type,
    date: draft.date,
    number: draft.number ?? null,
    party: draft.party ?? null,
    memo: draft.memo ?? null,
    body: JSON.stringify(draft.body),
    digest: draft.digest ?? null,
    reverses: draft.reverses ?? null,
    recordedBy: work.caller.name,
    recordedAt: work.at,
  };
  const id = insertDocument(work.db, row);
  const document = Object.assign(row, { id, entries: toPost.map((entry) => writeEntry(work, id, entry)) });
  requireOwnPosting(work, id);
  recordTransfers(work.db, document, draft);
  keepDebits(work.db, debits);
  work.posted.push(document);
  warnOfDeficits(work, toPost);
  for (const { afterPosting } of extensions()) afterPosting?.(work, toPost);
  return document;
}
