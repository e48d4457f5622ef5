// Taking back figures that were set. Setting the old ones again would not do: they would still be fixed on that date.

import { eq } from 'drizzle-orm';
import { commitments } from '../../../../db/schema/index.js';
import type { Reversal } from '../../../api/documents.js';
import type { CalendarDate } from '../../../core/dates.js';
import type { Line } from '../../../core/entries.js';
import { atLeastZero, type Cents, least, negate, totalOf, totalsBy, ZERO } from '../../../core/money.js';
import type { StoredDocument } from '../../../ledger/documents/documents.js';
import { type Posted, postedView } from '../../../ledger/documents/views.js';
import { post } from '../../../ledger/write/journal.js';
import { command, type Work } from '../../../ledger/write/work.js';
import { codesOn } from '../changed-accounts.js';
import { linkDocument } from '../records.js';
import { requireUndoable, reversalDraft } from '../undoing.js';
import { commitmentEntries } from './commitment-rule.js';
import { commitmentFrom, commitmentRows, recordCommitments, stillSets } from './encumbrances.js';

/** How much a figure that was set still adds to its account's commitment on a date. */
function addedBy(work: Work, original: StoredDocument, set: Line, date: CalendarDate): Cents {
  const rows = commitmentRows(work, set.account, date);
  const others = rows.filter((row) => row.documentId !== original.id && stillSets(work.db, row));
  const isReplaced = others.some((row) =>
    row.date === original.date ? row.documentId > original.id : row.date > original.date && row.date <= date,
  );
  if (isReplaced) return ZERO;
  if (date > original.date || others.some((row) => row.date === original.date)) return set.amount;
  // Backdated changes were cut off on this date, and now run on.
  return totalOf(rows.filter((row) => row.date === original.date && row.runId === null));
}

export const reverseCommitments = command('payroll-encumbrance.reverse', (work, request: Reversal): Posted => {
  const { date } = request;
  const original = requireUndoable(work, 'payroll-encumbrance', request, 'It lapsed on June 30, so nothing is needed.');
  const sets = work.db.select().from(commitments).where(eq(commitments.documentId, original.id)).all();
  const follow = codesOn(work, date);
  const added = totalsBy(
    sets.filter((row) => row.sets),
    (row) => follow(row.account),
  );
  const changes = [...added].flatMap(([account, amount]) => {
    const { left, change } = commitmentFrom(work, account, date);
    // What runs have released of it since is not there to take back.
    return change(negate(least(addedBy(work, original, { account, amount }, date), atLeastZero(left))), {});
  });
  const document = post(work, { ...reversalDraft(original, request), entries: commitmentEntries(changes) });
  linkDocument(work.db, document);
  recordCommitments(work.db, document.id, changes);
  return postedView(document);
});
