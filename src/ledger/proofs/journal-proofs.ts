// Proofs that read the journal's lines and set them against the kept balances.

import { type Db, perConnection } from '../../../db/connection.js';
import { ACCOUNT_KINDS, type AccountKind, cashAccountOf } from '../../core/account-codes.js';
import { getOrAdd, groupBy, present } from '../../core/collections.js';
import { addMonths, firstPeriod, fiscalYearOf, januaryOf, type Period } from '../../core/dates.js';
import { BOOKS, type Book } from '../../core/entries.js';
import { absolute, addTo, type Cents, negate, subtract, sum, totalsBy, ZERO } from '../../core/money.js';
import { BEGINNING, FLOWS, type Flow, keptCashTotals, keptTotals, RollUp, type Span } from '../balances.js';
import type { Books } from '../books.js';
import type { Account } from '../chart.js';
import type { Difference } from './proof.js';
import { compare, differencesBetween, mapTotals, type Proof, type Totals } from './proof.js';

type JournalRow = [accountId: number, period: Period, book: Book, net: Cents, debits: Cents];

const selectJournal = perConnection((db) =>
  db.$client
    .prepare<[Period, Period], JournalRow>(
      `select accounts.id, period, book, sum(amount), sum(max(amount, 0))
       from accounts cross join lines on account_id = accounts.id and period between ? and ?
       group by accounts.id, period, book`,
    )
    .raw(),
);
const selectKeptMonths = perConnection((db) =>
  db.$client
    .prepare<[Book, Period, Period], [accountId: number, period: Period, amount: Cents]>(
      `select accounts.id, period, amount
       from accounts cross join balances on account_id = accounts.id and book = ? and period between ? and ?`,
    )
    .raw(),
);
const selectKeptCashMonths = perConnection((db) =>
  db.$client.prepare<[Book, Period, Period], Record<Flow, Cents> & { id: number; period: Period }>(
    `select account_id as id, period, expenditure, revenue, equity from cash_balances
     where book = ? and period between ? and ?`,
  ),
);

/** The lines that a period's reports rest on: its fiscal and calendar years so far, and any opening balances. */
function spanToRead(books: Books, period: Period): Span {
  const from = [firstPeriod(fiscalYearOf(period)), januaryOf(period)].sort()[0] ?? BEGINNING;
  return { from: addMonths(from, -1) < firstPeriod(books.district.firstFiscalYear) ? BEGINNING : from, to: period };
}

class JournalTotals {
  readonly span: Span;
  readonly rows: JournalRow[];
  private readonly accounts: Map<number, Account>;

  constructor(
    private readonly books: Books,
    period: Period,
  ) {
    this.span = spanToRead(books, period);
    this.rows = selectJournal(books.db).all(this.span.from, this.span.to);
    this.accounts = new Map(
      ACCOUNT_KINDS.flatMap((kind) => books.chart.ofKind(kind)).map((account) => [account.id, account]),
    );
  }

  account(id: number): Account {
    return present(this.accounts.get(id), `Account ${id}`);
  }

  rollUp(rows: readonly JournalRow[]): RollUp {
    const rollUp = new RollUp(this.books.chart);
    for (const [accountId, , , net] of rows) rollUp.add(this.account(accountId), net);
    return rollUp;
  }

  /** One level of a roll-up, by code. */
  level(rollUp: RollUp, kind: AccountKind, flow: Flow): Totals {
    const byId =
      kind === 'cash'
        ? [...rollUp.cashAccounts].map(([id, flows]) => [id, flows[flow]] as const)
        : [...rollUp.accounts];
    return new Map(
      byId.filter(([id]) => this.account(id).kind === kind).map(([id, amount]) => [this.account(id).code, amount]),
    );
  }
}

const LEVELS: [flow: Flow, kind: AccountKind, words: string][] = [
  ['expenditure', 'expenditure', 'expended: journal against budget accounts'],
  ['expenditure', 'appropriation', 'expended: journal against appropriations'],
  ['expenditure', 'cash', 'expended: journal against cash accounts'],
  ['revenue', 'revenue', 'received: journal against revenue accounts'],
  ['revenue', 'cash', 'received: journal against cash accounts'],
];

function toDateProofs(db: Db, journal: JournalTotals, period: Period): Proof[] {
  const starts = { MTD: period, YTD: januaryOf(period), FYTD: firstPeriod(fiscalYearOf(period)) };
  return Object.entries(starts).flatMap(([name, from]) => {
    const span = { from, to: period };
    const rollUp = journal.rollUp(journal.rows.filter(([, month, book]) => book === 'cash' && month >= from));
    return LEVELS.map(([flow, kind, words]) => {
      const kept = kind === 'cash' ? keptCashTotals(db, [flow], 'cash', span) : keptTotals(db, kind, 'cash', span);
      const shown = (totals: Totals): Totals => (flow === 'revenue' ? mapTotals(totals, negate) : totals);
      return compare(`${name} ${words}`, shown(journal.level(rollUp, kind, flow)), shown(kept));
    });
  });
}

/** Catches what the to-date proofs cannot: other books, balance-sheet accounts, and an amount in the wrong month. */
function monthByMonthProof(db: Db, journal: JournalTotals, book: Book): Proof {
  const left = new Map<string, Cents>();
  const right = new Map<string, Cents>();
  const subject = (id: number, period: Period, flow?: Flow): string =>
    `${journal.account(id).code}${flow ? ` ${flow}` : ''} in ${period}`;

  const inBook = journal.rows.filter((row) => row[2] === book);
  for (const [period, rows] of groupBy(inBook, (row) => row[1])) {
    const { accounts, cashAccounts } = journal.rollUp(rows);
    for (const [id, amount] of accounts) left.set(subject(id, period), amount);
    for (const [id, flows] of cashAccounts) for (const flow of FLOWS) left.set(subject(id, period, flow), flows[flow]);
  }
  const { from, to } = journal.span;
  const kept = selectKeptMonths(db).all(book, from, to);
  for (const [id, period, amount] of kept) right.set(subject(id, period), amount);
  for (const row of selectKeptCashMonths(db).all(book, from, to)) {
    for (const flow of FLOWS) right.set(subject(row.id, row.period, flow), row[flow]);
  }

  // The totals shown are without signs, which would cancel, and without roll-ups, which would count a line twice.
  return {
    check: `The ${book} book month by month: journal against kept balances`,
    left: sum(inBook.map(([, , , net]) => absolute(net))),
    right: sum(
      kept.filter(([id]) => journal.account(id).kind !== 'appropriation').map(([, , amount]) => absolute(amount)),
    ),
    differences: differencesBetween(left, right),
  };
}

function debitsAgainstCredits(journal: JournalTotals): Proof {
  const debits = new Map<string, Cents>();
  const credits = new Map<string, Cents>();
  const cashAccounts = new Map<number, string>();
  for (const [id, period, book, net, debited] of journal.rows) {
    const subject = `${getOrAdd(cashAccounts, id, () => cashAccountOf(journal.account(id).code))} in ${period}, ${book} book`;
    addTo(debits, subject, debited);
    addTo(credits, subject, subtract(debited, net));
  }
  return compare('Debits against credits, in each cash account', debits, credits);
}

export function journalProofs(books: Books, period: Period): Proof[] {
  const journal = new JournalTotals(books, period);
  return [
    ...toDateProofs(books.db, journal, period),
    ...BOOKS.map((book) => monthByMonthProof(books.db, journal, book)),
    debitsAgainstCredits(journal),
  ];
}

/** The cash book's FYTD debits less credits on each account that takes lines: in the journal, and as kept. */
export function accountProofs(books: Books, period: Period): Difference[] {
  const span = { from: firstPeriod(fiscalYearOf(period)), to: period };
  const journal = new JournalTotals(books, period);
  const lines = journal.rows.filter(([, month, book]) => book === 'cash' && month >= span.from);
  const left = totalsBy(
    lines.map(([id, , , amount]) => ({ code: journal.account(id).code, amount })),
    (line) => line.code,
  );
  const right = new Map(
    (['expenditure', 'revenue', 'balance-sheet'] as const).flatMap((kind) => [
      ...keptTotals(books.db, kind, 'cash', span),
    ]),
  );
  return [...new Set([...left.keys(), ...right.keys()])]
    .sort()
    .map((subject) => ({ subject, left: left.get(subject) ?? ZERO, right: right.get(subject) ?? ZERO }));
}
