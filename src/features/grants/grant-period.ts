// The warning for spending outside a grant's dates.

import { cashAccountOf, kindOf } from '../../core/account-codes.js';
import { groupBy, present } from '../../core/collections.js';
import type { CalendarDate } from '../../core/dates.js';
import { type Entry, linesIn } from '../../core/entries.js';
import {
  type Cents,
  displayAmount,
  formatAmount,
  parseAmount,
  subtract,
  sum,
  totalOf,
  ZERO,
} from '../../core/money.js';
import type { SealedDocument } from '../../ledger/audit/audit.js';
import { documentKind } from '../../ledger/extensions.js';
import type { Work } from '../../ledger/write/work.js';
import type { Disbursement } from '../../posting/payables/disbursements.js';
import { findOrder } from '../../posting/purchasing/order-store.js';
import { findGrant, type Grant } from './grants.js';
import { isGrantActivity } from './standing.js';

const isWithin = ({ start, end }: Grant, date: CalendarDate): boolean => date >= start && date <= end;

function paidOnTimelyOrders(work: Work, { type, body }: SealedDocument, grant: Grant, cashAccount: string): Cents {
  if (type !== 'disbursement') return ZERO;
  const { lines }: Disbursement = JSON.parse(body);
  return sum(
    lines.flatMap(({ account, amount, order }) => {
      const placed = order && cashAccountOf(account) === cashAccount && findOrder(work.db, order.number);
      return placed && isWithin(grant, placed.date) ? parseAmount(amount) : [];
    }),
  );
}

export function warnOutsideGrantPeriod(work: Work, entries: readonly Entry[]): void {
  const document = present(work.posted.at(-1), 'The document');
  // Neither a reversal nor a total that is brought in is dated on the day that money was spent.
  if (document.reverses !== null || documentKind(document.type).takesBack || document.type === 'year-to-date') return;
  for (const [date, ofDay] of groupBy(
    entries.filter(({ book }) => book === 'cash'),
    (entry) => entry.date,
  )) {
    const charged = linesIn(ofDay, 'cash').filter(({ account }) => kindOf(account) === 'expenditure');
    for (const [account, lines] of groupBy(charged, (line) => cashAccountOf(line.account))) {
      const grant = findGrant(work, account);
      if (!grant || isWithin(grant, date)) continue;
      const spent = totalOf(lines.filter((line) => isGrantActivity(line.account)));
      const amount = subtract(spent, paidOnTimelyOrders(work, document, grant, account));
      if (amount <= 0) continue;
      const when = date < grant.start ? `before it starts on ${grant.start}` : `after it ends on ${grant.end}`;
      work.warn('OUTSIDE_GRANT_PERIOD', {
        cause: `This charges ${displayAmount(amount)} to ${grant.title} (${account}) on ${date}, ${when}.`,
        figures: { account, amount: formatAmount(amount), date, earliest: grant.start, latest: grant.end },
      });
    }
  }
}
