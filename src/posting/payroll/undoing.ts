// What the reversals of a void, a reissue, a redistribution and an encumbrance have in common.
import type { Reversal } from '../../api/documents.js';
import { fiscalYearOf } from '../../core/dates.js';
import type { DocumentType } from '../../core/documents.js';
import { requireDocument, type StoredDocument, validateNotReversed } from '../../ledger/documents/documents.js';
import { validateDate } from '../../ledger/periods/posting-dates.js';
import type { Draft } from '../../ledger/write/journal.js';
import type { Work } from '../../ledger/write/work.js';
import { isLaterYear } from '../reversal-rule.js';
import { datedWords } from '../reversals.js';

/** It is undone once, on its own date or later in its fiscal year. `afterItsYear` says what to do in a later one. */
export function requireUndoable(
  work: Work,
  type: DocumentType,
  { id, date }: Reversal,
  afterItsYear: string,
): StoredDocument {
  const original = requireDocument(work.db, id, type);
  validateNotReversed(work.db, original);
  if (date < original.date) {
    work.faults.add('DATE_OUT_OF_RANGE', 'date', {
      cause: `${datedWords(original)}, after ${date}.`,
      remedy: 'Use that date or a later one.',
      figures: { earliest: original.date },
    });
  } else if (isLaterYear(date, original.date)) {
    const year = fiscalYearOf(original.date);
    work.faults.add('DATE_OUT_OF_RANGE', 'date', {
      cause: `${datedWords(original)}, so it can be reversed only in fiscal year ${year}.`,
      remedy: afterItsYear,
      figures: { fiscalYear: String(year) },
    });
  } else validateDate(work, date, 'date');
  work.faults.stop();
  return original;
}

export function reversalDraft(
  { id: reverses, number, party }: StoredDocument,
  { id, date, memo }: Reversal,
): Omit<Draft, 'entries'> {
  return { type: 'reversal', date, number, party, memo: memo ?? `Undoes ${id}`, body: { memo }, reverses };
}
