import type { CalendarDate } from '../../../core/dates.js';
import { deriveAccount, validateOpen, validatePostable } from '../../../ledger/chart/account-rules.js';
import type { Work } from '../../../ledger/write/work.js';
import type { Cost, Distribution } from '../distribution.js';
import type { Terms } from '../setup/terms.js';
import type { PlacedCost } from './distribute.js';

/**
 * Gives a check of one payment's accounts. Those derived from a bad one would only repeat its fault.
 * An account that has passed is not looked at again, but each use of a bad one gets its fault.
 */
export function costAccountValidator(work: Work, date: CalendarDate): (costs: readonly PlacedCost[]) => void {
  const [postable, open] = [new Set<string>(), new Set<string>()];
  return (costs) => {
    const faultsBefore = work.faults.count;
    for (const {
      cost: { account, follows },
      path,
    } of costs)
      if (!follows && !postable.has(account) && validatePostable(work, account, date, path)) postable.add(account);
    if (work.faults.count > faultsBefore) return;
    for (const {
      cost: { account, follows },
      path,
    } of costs)
      if (follows && !open.has(account) && validateOpen(work, account, date, path)) open.add(account);
  };
}

export function createBenefitAccounts(work: Work, terms: Terms, costs: readonly Cost[]): void {
  for (const { account, item, follows } of costs) {
    if (follows && item !== undefined && !work.chart.find(account))
      deriveAccount(work, account, `${terms.item(item).name}, employer share`);
  }
}

/** The clearing account, and each cash account that retains one of these items, must be open. */
export function validateHolders(work: Work, terms: Terms, { items }: Distribution, date: CalendarDate): void {
  const retaining = [...new Set(items.map(({ item }) => item))].flatMap((item) => terms.findItem(item)?.retainIn ?? []);
  for (const holder of new Set([terms.setup.clearingAccount, ...retaining])) validateOpen(work, holder, date, '');
}
