// A fiscal year's books as QC records.

import { lastPeriod } from '../../core/dates.js';
import type { Books } from '../../ledger/books.js';
import { listUnits } from '../../ledger/district.js';
import { lockedYear } from '../../ledger/periods/locked-years.js';
import { findReconciliation, type Reconciliation } from '../banking/reconciliations.js';
import { type AccountRecord, accountRecords } from './account-records.js';
import { caseRecords } from './cases.js';
import { exhibitRecords } from './exhibit.js';
import { requireYear } from './fiscal-year.js';
import { hasAmounts, type Layouts, type QcRecord, serial } from './layouts.js';
import { profileRecords } from './profile-records.js';
import { layoutsOf } from './settings.js';

export const isFiled = (record: AccountRecord): boolean => record.reported && hasAmounts(record);

/** A locked year keeps its units. One that its accounts need, and that was missing then, can still be given. */
export function unitRecords(books: Books, fiscalYear: number, ofAccounts: readonly QcRecord[]): QcRecord[] {
  const kept = lockedYear(books.db, fiscalYear)?.units;
  const needed = new Set(ofAccounts.map((record) => record.values.opu));
  const units = listUnits(books.db).flatMap(
    (unit) => kept?.find(({ opu }) => opu === unit.opu) ?? (!kept || needed.has(unit.opu) ? unit : []),
  );
  return units.map(({ opu, irn, name, centralOffice }, index) => ({
    kind: 'opu',
    subject: opu,
    values: { line: serial(index + 1, 4), opu, irn, name, type: centralOffice ? 'C' : '' },
  }));
}

/** All that a year's extracts and validation are made from, read at one moment. */
export interface Year {
  fiscalYear: number;
  layouts: Layouts;
  /** With those that are left out of the file. */
  accounts: AccountRecord[];
  reconciliation: Reconciliation | undefined;
  /** What can be filed, in order. */
  records: QcRecord[];
}

export function readYear(books: Books, fiscalYear: number): Year {
  requireYear(books, fiscalYear);
  const accounts = accountRecords(books, lastPeriod(fiscalYear));
  const filed = accounts.filter(isFiled);
  const reconciliation = findReconciliation(books, lastPeriod(fiscalYear));
  const units = unitRecords(books, fiscalYear, filed);
  const records = [
    ...units,
    ...filed,
    ...(reconciliation ? exhibitRecords(books, reconciliation) : []),
    ...caseRecords(books, fiscalYear),
    ...profileRecords(books, fiscalYear, units),
  ];
  return { fiscalYear, layouts: layoutsOf(books.db), accounts, reconciliation, records };
}
