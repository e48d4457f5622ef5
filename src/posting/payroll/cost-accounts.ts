import type { CalendarDate } from '../../core/dates.js';
import { checkOpen, checkPostable, deriveAccount } from '../../ledger/account-checks.js';
import type { Work } from '../../ledger/work.js';
import type { Cost, PlacedCost } from './distribution.js';
import type { Terms } from './terms.js';

/** Checks the accounts of one payment. Those derived from a bad one would only repeat its fault. */
export function checkCostAccounts(work: Work, costs: readonly PlacedCost[], date: CalendarDate): void {
  const faultsBefore = work.faults.count;
  for (const { account, path, derived } of costs) if (!derived) checkPostable(work, account, date, path);
  if (work.faults.count > faultsBefore) return;
  for (const { account, path, derived } of costs) if (derived) checkOpen(work, account, date, path);
}

export function createBenefitAccounts(work: Work, terms: Terms, costs: readonly Cost[]): void {
  for (const { account, item, derived } of costs) {
    if (derived && item !== undefined && !work.chart.find(account))
      deriveAccount(work, account, `${terms.item(item).name}, employer share`);
  }
}
