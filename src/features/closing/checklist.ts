// What a treasurer checks before closing a month, worked out from the books. Only BALCHK blocks the close.

import { type Static, Type } from 'typebox';
import { MONTHLY_CHECKS, YEAR_END_CHECKS } from '../../api/checklist.js';
import type { Period } from '../../core/dates.js';
import { isJune } from '../../core/dates.js';
import { formatAmount } from '../../core/money.js';
import { Fields, Figure, Nullable, OneOf } from '../../core/wire.js';
import type { Books } from '../../ledger/books.js';
import { lockedForGood } from '../../ledger/periods/locks.js';
import { PeriodView, periodView, requirePeriod } from '../../ledger/periods/periods.js';

export const Checklist = Fields({
  ...PeriodView.properties,
  canClose: Type.Boolean(),
  canReopen: Type.Boolean({ description: 'It is closed, or locked only by naming a month that had not ended' }),
  rows: Type.Array(
    Fields({
      check: Type.String(),
      title: Type.String(),
      state: OneOf(['ok', 'attention', 'blocked']),
      figures: Type.Array(Fields({ subject: Type.String(), amount: Nullable(Figure) })),
      remedy: Nullable(Type.String()),
      report: Type.String({ description: 'The report that has the detail' }),
    }),
  ),
});
export type Checklist = Static<typeof Checklist>;

export function checklist(books: Books, period: Period): Checklist {
  requirePeriod(books, period);
  const checks = isJune(period) ? [...MONTHLY_CHECKS, ...YEAR_END_CHECKS] : MONTHLY_CHECKS;
  const rows = checks.map(({ check, title, remedy, report, blocks, find }): Checklist['rows'][number] => {
    const found = find(books, period);
    const wrong = found.some((finding) => !finding.fine);
    const figures = found.map(({ subject, amount }) => ({
      subject,
      amount: amount === undefined ? null : formatAmount(amount),
    }));
    return {
      check,
      title,
      state: wrong ? (blocks ? 'blocked' : 'attention') : 'ok',
      figures,
      remedy: wrong ? remedy : null,
      report,
    };
  });
  const month = periodView(books, period);
  const canReopen = month.state === 'locked' ? period > (lockedForGood(books) ?? '') : month.state === 'closed';
  return { ...month, canClose: rows.every((row) => row.state !== 'blocked'), canReopen, rows };
}
