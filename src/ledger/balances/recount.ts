// The kept balances, worked out again from the whole journal.

import type { Db } from '../../../db/connection.js';
import { inserter } from '../../../db/inserter.js';
import { accounts, balances, cashBalances } from '../../../db/schema/index.js';
import { getOrAdd } from '../../core/collections.js';
import type { Period } from '../../core/dates.js';
import type { Book } from '../../core/entries.js';
import { add, type Cents, displayAmount, ZERO } from '../../core/money.js';
import { Chart } from '../chart/chart.js';
import { extensions } from '../extensions.js';
import { keepDebits, keptDebits } from '../write/turnover.js';
import { FLOWS, RollUp } from './balances.js';
import { differencesBetween, type Totals } from './proofs/proof.js';

interface Kept {
  balances: (typeof balances.$inferSelect)[];
  cashBalances: (typeof cashBalances.$inferSelect)[];
  debits: Cents;
}

const insertBalance = inserter(balances);
const insertCashBalance = inserter(cashBalances);

function recount(db: Db): Kept {
  const chart = new Chart(db);
  const rows = db.$client
    .prepare<[], { code: string; book: Book; period: Period; net: Cents; debits: Cents }>(
      `select code, book, period, sum(amount) as net, sum(max(amount, 0)) as debits
       from lines cross join accounts on accounts.id = account_id group by period, account_id, book`,
    )
    .all();
  const months = new Map<string, { book: Book; period: Period; rollUp: RollUp }>();
  const kept: Kept = { balances: [], cashBalances: [], debits: ZERO };
  for (const { code, book, period, net, debits } of rows) {
    const { rollUp } = getOrAdd(months, `${book} ${period}`, () => ({ book, period, rollUp: new RollUp(chart) }));
    rollUp.add(chart.get(code), net);
    kept.debits = add(kept.debits, debits);
  }
  for (const { book, period, rollUp } of months.values()) {
    for (const [accountId, amount] of rollUp.accounts) kept.balances.push({ accountId, book, period, amount });
    for (const [accountId, flows] of rollUp.cashAccounts) kept.cashBalances.push({ accountId, book, period, ...flows });
  }
  return kept;
}

/** Each kept figure that the journal does not bear out, in words. */
export function balanceFaults(db: Db): string[] {
  const codes = new Map(
    db.select({ id: accounts.id, code: accounts.code }).from(accounts).values() as [number, string][],
  );
  function figures(kept: Kept): Totals {
    const place = ({ accountId, period, book }: { accountId: number; period: string; book: Book }): string =>
      `${codes.get(accountId)} in ${period}, ${book} book`;
    return new Map([
      ...kept.balances.map((row) => [place(row), row.amount] as const),
      ...kept.cashBalances.flatMap((row) => FLOWS.map((flow) => [`${place(row)}, ${flow}`, row[flow]] as const)),
      ['The sum of all debits', kept.debits],
    ]);
  }
  const stored: Kept = {
    balances: db.select().from(balances).all(),
    cashBalances: db.select().from(cashBalances).all(),
    debits: keptDebits(db),
  };
  const differences = differencesBetween(figures(recount(db)), figures(stored)).map(
    ({ subject, left, right }) =>
      `${subject}: the journal has ${displayAmount(left)}, and ${displayAmount(right)} is kept.`,
  );
  return [...differences, ...extensions().flatMap(({ kept }) => kept?.faults(db) ?? [])];
}

export function replaceKeptBalances(db: Db): void {
  const kept = recount(db);
  db.delete(balances).run();
  db.delete(cashBalances).run();
  for (const row of kept.balances) insertBalance(db, row);
  for (const row of kept.cashBalances) insertCashBalance(db, row);
  keepDebits(db, kept.debits);
  for (const extension of extensions()) extension.kept?.rebuild(db);
}
