// The kept balances: written with every entry, so that no summary reads the journal.
import { and, between, eq, type SQL, sql } from 'drizzle-orm';
import type { SQLiteColumn } from 'drizzle-orm/sqlite-core';
import { type Db, perConnection } from '../../../db/connection.js';
import { accounts, balances, cashBalances } from '../../../db/schema/index.js';
import type { AccountKind } from '../../core/account-codes.js';
import { getOrAdd } from '../../core/collections.js';
import { type Period, periodOf } from '../../core/dates.js';
import type { Book, Entry } from '../../core/entries.js';
import { add, addTo, type Cents, ZERO } from '../../core/money.js';
import type { Account, Chart } from '../chart/chart.js';

/** The three kinds of line that change a fund balance. */
export const FLOWS = ['expenditure', 'revenue', 'equity'] as const;
export type Flow = (typeof FLOWS)[number];
export type Flows = Record<Flow, Cents>;

/** The months from one to another, both included. */
export interface Span {
  from: Period;
  to: Period;
}

/** Sorts before every month. */
export const BEGINNING: Period = '0000-00';
export const through = (to: Period): Span => ({ from: BEGINNING, to });

const noFlows = (): Flows => ({ expenditure: ZERO, revenue: ZERO, equity: ZERO });

export function flowOf(chart: Chart, account: Account): Flow | undefined {
  if (account.kind === 'expenditure' || account.kind === 'revenue') return account.kind;
  return chart.glTypeOf(account.code) === 'equity' ? 'equity' : undefined;
}

const addToBalance = perConnection((db) =>
  db.$client.prepare<[number, Book, Period, Cents]>(
    `insert into balances (account_id, book, period, amount) values (?, ?, ?, ?)
     on conflict do update set amount = amount + excluded.amount`,
  ),
);
const addToCashBalance = perConnection((db) =>
  db.$client.prepare<[number, Book, Period, Cents, Cents, Cents]>(
    `insert into cash_balances (account_id, book, period, expenditure, revenue, equity) values (?, ?, ?, ?, ?, ?)
     on conflict do update set expenditure = expenditure + excluded.expenditure,
       revenue = revenue + excluded.revenue, equity = equity + excluded.equity`,
  ),
);

/** What some lines add to each account and appropriation, and to each cash account, by id. */
export class RollUp {
  readonly accounts = new Map<number, Cents>();
  readonly cashAccounts = new Map<number, Flows>();

  constructor(private readonly chart: Chart) {}

  add(account: Account, amount: Cents): void {
    addTo(this.accounts, account.id, amount);
    if (account.appropriationId !== null) addTo(this.accounts, account.appropriationId, amount);
    const flow = flowOf(this.chart, account);
    if (flow && account.cashAccountId !== null) {
      const flows = getOrAdd(this.cashAccounts, account.cashAccountId, noFlows);
      flows[flow] = add(flows[flow], amount);
    }
  }
}

export function keepBalances(db: Db, chart: Chart, { book, date, lines }: Entry): void {
  const rollUp = new RollUp(chart);
  for (const line of lines) rollUp.add(chart.get(line.account), line.amount);
  const period = periodOf(date);
  for (const [id, amount] of rollUp.accounts) addToBalance(db).run(id, book, period, amount);
  for (const [id, flows] of rollUp.cashAccounts) {
    addToCashBalance(db).run(id, book, period, flows.expenditure, flows.revenue, flows.equity);
  }
}

export const sumOf = (column: SQLiteColumn): SQL<Cents> => sql<Cents>`coalesce(sum(${column}), 0)`;

function withinSpan(table: typeof balances | typeof cashBalances): SQL | undefined {
  return and(
    eq(table.accountId, accounts.id),
    eq(table.book, sql.placeholder('book')),
    between(table.period, sql.placeholder('from'), sql.placeholder('to')),
  );
}

// A cross join makes SQLite start from the accounts and seek to the months wanted, however long the history is.
const totalsOf = (which: SQL) =>
  perConnection((db) =>
    db
      .select({ code: accounts.code, amount: sumOf(balances.amount) })
      .from(accounts)
      .crossJoin(balances)
      .where(and(which, withinSpan(balances)))
      .groupBy(accounts.id)
      .prepare(),
  );
const selectTotals = totalsOf(eq(accounts.kind, sql.placeholder('kind')));
// The plus keeps SQLite from starting at the kind.
const selectSomeTotals = totalsOf(
  sql`+${accounts.kind} = ${sql.placeholder('kind')} and ${accounts.code} in (select value from json_each(${sql.placeholder('codes')}))`,
);
const selectCashTotals = perConnection((db) =>
  db
    .select({
      code: accounts.code,
      expenditure: sumOf(cashBalances.expenditure),
      revenue: sumOf(cashBalances.revenue),
      equity: sumOf(cashBalances.equity),
    })
    .from(accounts)
    .crossJoin(cashBalances)
    .where(and(eq(accounts.kind, 'cash'), withinSpan(cashBalances)))
    .groupBy(accounts.id)
    .prepare(),
);

/** Debits less credits over a span, by code, for the accounts of one kind that have any. */
export function keptTotals(
  db: Db,
  kind: Exclude<AccountKind, 'cash'>,
  book: Book,
  span: Span,
  only?: readonly string[],
): Map<string, Cents> {
  const select = only ? selectSomeTotals : selectTotals;
  return new Map(select(db).values({ kind, book, ...span, codes: JSON.stringify(only) }) as [string, Cents][]);
}

/** Debits less credits over a span, by cash account, for the lines of some flows. */
export function keptCashTotals(db: Db, flows: readonly Flow[], book: Book, span: Span): Map<string, Cents> {
  const totals = new Map<string, Cents>();
  for (const row of selectCashTotals(db).all({ book, ...span })) {
    for (const flow of flows) addTo(totals, row.code, row[flow]);
  }
  return totals;
}

const MANY = { cashAccounts: 250, cashBalances: 10_000 };
const selectIsFew = perConnection((db) =>
  db.$client
    .prepare<[], number>(
      `select not exists (select 1 from accounts where kind = 'cash' limit 1 offset ${MANY.cashAccounts})
         and not exists (select 1 from cash_balances limit 1 offset ${MANY.cashBalances})`,
    )
    .pluck(),
);

/** Whether every cash account's figures can be read in a few milliseconds. */
export const hasFewCashBalances = ({ db }: { db: Db }): boolean => selectIsFew(db).get() === 1;
