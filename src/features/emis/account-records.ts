// The cash, expenditure and receipt records, on the cash basis.

import { cashAccountOf, dimensionsOf } from '../../core/account-codes.js';
import { sortedBy } from '../../core/collections.js';
import { fiscalYearOf, type Period } from '../../core/dates.js';
import { ZERO } from '../../core/money.js';
import * as formulas from '../../ledger/balances/figures.js';
import type { Books } from '../../ledger/books.js';
import { type CashAccountFacts, lockedYear } from '../../ledger/periods/locked-years.js';
import { ACCOUNT_RECORD_KINDS, type AccountRecordKind, LAYOUTS, type QcRecord, type Values } from './layouts.js';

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

export type AccountRecord = QcRecord & { kind: AccountRecordKind; reported: boolean };

/** A record for every account as at a month's end, each kind sorted by key, whether or not it goes in a file. */
export function accountRecords(books: Books, period: Period): AccountRecord[] {
  const factsOf = cashAccountsOf(books, fiscalYearOf(period));
  return ACCOUNT_RECORD_KINDS.flatMap((kind) => {
    const figures = new formulas.Figures(books, kind === 'cash' ? 'cash' : 'detail', period);
    const amounts = Object.entries(AMOUNTS[kind]);
    const keyed = figures.codes(kind === 'receipt' ? 'revenue' : kind).map((code) => {
      const cashAccount = factsOf(cashAccountOf(code));
      const values: Values = Object.assign(dimensionsOf(code), describe(kind, cashAccount));
      for (const [name, formula] of amounts) values[name] = figures.of(formula, code);
      const record = { kind, subject: code, values, reported: Boolean(cashAccount.reported) };
      return { record, key: keyOf(record) };
    });
    return sortedBy(keyed, ({ key }) => key).map(({ record }) => record);
  });
}
