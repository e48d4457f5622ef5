// What locking June keeps of a fiscal year, so that its H records never change afterwards.
import type { Db } from '../../../db/connection.js';
import { operationalUnits } from '../../../db/schema/index.js';
import type { Account } from '../chart/chart.js';
import { Setting } from '../settings.js';
import type { Work } from '../write/work.js';

export type CashAccountFacts = Pick<Account, 'description' | 'fundClass' | 'debtRetirement' | 'reported'>;

export interface LockedYear {
  cashAccounts: Record<string, CashAccountFacts>;
  units: (typeof operationalUnits.$inferSelect)[];
}

const lockedYears = new Setting<LockedYear>('locked-year');

export const lockedYear = (db: Db, fiscalYear: number): LockedYear | undefined =>
  lockedYears.get(db, String(fiscalYear));

export function keepYear(work: Work, fiscalYear: number): void {
  const cashAccounts = work.chart
    .ofKind('cash')
    .map(({ code, description, fundClass, debtRetirement, reported }) => [
      code,
      { description, fundClass, debtRetirement, reported },
    ]);
  const units = work.db.select().from(operationalUnits).orderBy(operationalUnits.opu).all();
  lockedYears.set(work, { cashAccounts: Object.fromEntries(cashAccounts), units }, String(fiscalYear));
}

/** For a year whose lock is taken off. Locking it again keeps it as it then stands. */
export const releaseYear = (work: Work, fiscalYear: number): void => lockedYears.remove(work, String(fiscalYear));
