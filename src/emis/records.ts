// A fiscal year's books as QC records, on the cash basis.

import { cashAccountOf, dimensionsOf } from '../core/account-codes.js';
import { sortedBy } from '../core/collections.js';
import { lastPeriod } from '../core/dates.js';
import { ZERO } from '../core/money.js';
import type { Books } from '../ledger/books.js';
import { listUnits } from '../ledger/district.js';
import * as formulas from '../ledger/figures.js';
import { type CashAccountFacts, lockedYear } from '../ledger/locked-years.js';
import { LAYOUTS, type QcRecord, type RecordKind, type Values } from './layouts.js';

type AccountRecordKind = Exclude<RecordKind, 'opu'>;

const AMOUNTS: Record<AccountRecordKind, Record<string, formulas.Formula>> = {
  cash: {
    initialCash: formulas.initialCash,
    received: formulas.fytdReceived,
    expended: formulas.fytdExpended,
    encumbered: formulas.encumbered,
    fundBalance: formulas.fundBalance,
  },
  expenditure: {
    carryover: formulas.carryover,
    appropriated: formulas.appropriated,
    expended: formulas.fytdExpended,
    encumbered: formulas.encumbered,
  },
  receipt: { estimated: formulas.estimated, received: formulas.fytdReceived },
};

export const hasAmounts = (record: QcRecord): boolean =>
  Object.values(record.values).some((value) => typeof value === 'number' && value !== 0);

function keyOf({ kind, values }: QcRecord): string {
  return LAYOUTS[kind].body.map((field) => (field.type === 'code' ? values[field.name] : '')).join('');
}

function describe(kind: AccountRecordKind, cashAccount: CashAccountFacts): Values {
  if (kind === 'cash') return { description: cashAccount.description, fundClass: cashAccount.fundClass ?? '' };
  return { debt: cashAccount.debtRetirement ? 'Y' : 'N', ...(kind === 'receipt' && { receivables: ZERO }) };
}

/** Each cash account as its year was locked with it, or else as it is. A class that was missing then can still be given. */
export function cashAccountsOf(books: Books, fiscalYear: number): (code: string) => CashAccountFacts {
  const kept = lockedYear(books.db, fiscalYear)?.cashAccounts;
  return (code) => {
    const [then, now] = [kept?.[code], books.chart.get(code)];
    return then ? { ...then, fundClass: then.fundClass ?? now.fundClass } : now;
  };
}

/** A record for each reported account that has amounts, sorted by key. */
function accountRecords(books: Books, fiscalYear: number, kind: AccountRecordKind): QcRecord[] {
  const factsOf = cashAccountsOf(books, fiscalYear);
  const figures = new formulas.Figures(books, kind === 'cash' ? 'cash' : 'detail', lastPeriod(fiscalYear));
  const records = figures.codes(kind === 'receipt' ? 'revenue' : kind).flatMap((code): QcRecord[] => {
    const cashAccount = factsOf(cashAccountOf(code));
    if (!cashAccount.reported) return [];
    const values: Values = { ...dimensionsOf(code), ...describe(kind, cashAccount) };
    for (const [name, formula] of Object.entries(AMOUNTS[kind])) values[name] = figures.of(formula, code);
    return [{ kind, subject: code, values }];
  });
  return sortedBy(records.filter(hasAmounts), keyOf);
}

/** A locked year keeps its units. One that its accounts need, and that was missing then, can still be given. */
function unitRecords(books: Books, fiscalYear: number, ofAccounts: readonly QcRecord[]): QcRecord[] {
  const kept = lockedYear(books.db, fiscalYear)?.units;
  const needed = new Set(ofAccounts.map((record) => record.values.opu));
  const units = listUnits(books.db).flatMap(
    (unit) => kept?.find(({ opu }) => opu === unit.opu) ?? (!kept || needed.has(unit.opu) ? unit : []),
  );
  return units.map(({ opu, irn, name, centralOffice }, index) => ({
    kind: 'opu',
    subject: opu,
    values: { line: String(index + 1).padStart(4, '0'), opu, irn, name, type: centralOffice ? 'C' : '' },
  }));
}

export function yearRecords(books: Books, fiscalYear: number): QcRecord[] {
  const ofAccounts = (['cash', 'expenditure', 'receipt'] as const).flatMap((kind) =>
    accountRecords(books, fiscalYear, kind),
  );
  return [...unitRecords(books, fiscalYear, ofAccounts), ...ofAccounts];
}
