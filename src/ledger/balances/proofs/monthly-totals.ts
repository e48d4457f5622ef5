// The journal and the kept balances, each totalled by book and month. A large district's year has a quarter of a
// million such figures, so a month is an array with a slot for each, and only a figure that differs is given a name.
import { type Db, perConnection } from '../../../../db/connection.js';
import { ACCOUNT_KINDS, cashAccountOf } from '../../../core/account-codes.js';
import { getOrAdd, joined, present } from '../../../core/collections.js';
import type { Period } from '../../../core/dates.js';
import { BOOKS, type Book } from '../../../core/entries.js';
import type { Books } from '../../books.js';
import type { Account, Chart } from '../../chart/chart.js';
import { FLOWS, type Flow, flowOf, type Span } from '../balances.js';

/** An account's own balance, or one flow of a cash account. */
export interface Slot {
  account: Account;
  flow?: Flow;
}

/** Debits less credits by slot. They stay exact, since all of a district's debits sum to a safe integer. */
export interface Sides {
  journal: Float64Array;
  kept: Float64Array;
}

export const emptySides = (slots: number): Sides => ({
  journal: new Float64Array(slots),
  kept: new Float64Array(slots),
});

export interface Month extends Sides {
  book: Book;
  period: Period;
  /** 1 where an account has lines or a kept balance, even if they come to zero. */
  used: Uint8Array;
  /** The journal's, in the order of `cashAccounts`. */
  debits: Float64Array;
  credits: Float64Array;
}

/** Takes each column as one JSON array, which costs a third of what taking the rows one by one does. */
function reader<Where extends object, Row extends unknown[]>(
  columns: string[],
  rows: string,
): (db: Db, where: Where) => { [Column in keyof Row]: Row[Column][] } {
  const arrays = columns.map((column) => `json_group_array(${column})`);
  const select = perConnection((db) => db.$client.prepare<[Where], string[]>(`select ${arrays} from ${rows}`).raw());
  return (db, where) => present(select(db).get(where), 'An aggregate').map((text) => JSON.parse(text)) as never;
}

/** An account and a book as one number, since text costs more to pass and to look up. */
const KEY = `account_id * ${BOOKS.length} + case book ${BOOKS.map((book, at) => `when '${book}' then ${at}`).join(' ')} end`;
const idIn = (key: number): number => Math.floor(key / BOOKS.length);
const bookIn = (key: number): number => key % BOOKS.length;

const selectPeriods = perConnection((db) =>
  db.$client.prepare<Span, Period>('select distinct period from lines where period between :from and :to').pluck(),
);
// Grouping one month at a time is a quarter faster than grouping by the month too.
const readJournal = reader<{ period: Period }, [key: number | null, net: number, credits: number | null]>(
  [KEY, 'net', 'credits'],
  `(select account_id, book, sum(amount) as net, -sum(amount) filter (where amount < 0) as credits
    from lines where period = :period group by account_id, book)`,
);

// A cross join makes SQLite start from the accounts and seek to the months wanted, however long the history is.
const IN_SPAN = `account_id = id and book in (${BOOKS.map((book) => `'${book}'`)}) and period between :from and :to`;
const readKept = reader<Span, [key: number, period: Period, amount: number]>(
  [KEY, 'period', 'amount'],
  `accounts cross join balances on ${IN_SPAN}`,
);
const readKeptCash = reader<Span, [key: number, period: Period, flows: number[]]>(
  [KEY, 'period', `json_array(${FLOWS})`],
  `accounts cross join cash_balances on ${IN_SPAN} where kind = 'cash'`,
);

interface Place {
  /** A cash account's flows come straight after its own slot. */
  slot: number;
  /** Each slot that a line on it adds to. */
  rollsInto: number[];
  /** Which of `cashAccounts` it is under. */
  under: number;
}

interface Layout {
  slots: Slot[];
  cashAccounts: string[];
  /** By account id. */
  places: (Place | undefined)[];
}

const placeOf = ({ places }: Pick<Layout, 'places'>, id: number): Place =>
  places[id] ?? present<Place>(undefined, `Account ${id}`);

function layOut(chart: Chart): Layout {
  const accounts = joined(ACCOUNT_KINDS.map((kind) => chart.ofKind(kind)));
  const slots: Slot[] = [];
  const places: Layout['places'] = new Array(accounts.reduce((most, { id }) => Math.max(most, id + 1), 0));
  const cashAccounts = new Map<string, number>();
  for (const account of accounts) {
    const under = getOrAdd(cashAccounts, cashAccountOf(account.code), () => cashAccounts.size);
    places[account.id] = { slot: slots.length, rollsInto: [slots.length], under };
    slots.push({ account, flow: undefined });
    if (account.kind === 'cash') for (const flow of FLOWS) slots.push({ account, flow });
  }
  for (const account of accounts) {
    const { id, appropriationId, cashAccountId } = account;
    const { rollsInto } = placeOf({ places }, id);
    const flow = flowOf(chart, account);
    if (appropriationId !== null) rollsInto.push(placeOf({ places }, appropriationId).slot);
    if (flow && cashAccountId !== null)
      rollsInto.push(placeOf({ places }, cashAccountId).slot + 1 + FLOWS.indexOf(flow));
  }
  return { slots, places, cashAccounts: [...cashAccounts.keys()] };
}

/** The months that have been asked for, each made when it first is. */
class Months {
  readonly all: Month[] = [];
  private readonly byPeriod = new Map<Period, (Month | undefined)[]>();

  constructor(private readonly layout: Layout) {}

  of(key: number, period: Period): Month {
    return this.byPeriod.get(period)?.[bookIn(key)] ?? this.add(bookIn(key), period);
  }

  private add(book: number, period: Period): Month {
    const { slots, cashAccounts } = this.layout;
    const { journal, kept } = emptySides(slots.length);
    const month: Month = {
      book: present(BOOKS[book], 'A book'),
      period,
      journal,
      kept,
      used: new Uint8Array(slots.length),
      debits: new Float64Array(cashAccounts.length),
      credits: new Float64Array(cashAccounts.length),
    };
    getOrAdd(this.byPeriod, period, () => BOOKS.map((): Month | undefined => undefined))[book] = month;
    this.all.push(month);
    return month;
  }
}

function addJournal(db: Db, period: Period, { places }: Layout, months: Months): void {
  const [keys, nets, creditSums] = readJournal(db, { period });
  for (let row = 0; row < keys.length; row += 1) {
    const key = keys[row] ?? null;
    const place = key === null ? undefined : places[idIn(key)];
    // A line that damage has put on no account, or in no book, is left out, and then shows as missing from its own.
    if (key === null || !place) continue;
    const { journal, used, debits, credits } = months.of(key, period);
    const { slot, rollsInto, under } = place;
    const net = nets[row] ?? 0;
    const credited = creditSums[row] ?? 0;
    used[slot] = 1;
    for (const each of rollsInto) journal[each] = (journal[each] ?? 0) + net;
    debits[under] = (debits[under] ?? 0) + (net + credited);
    credits[under] = (credits[under] ?? 0) + credited;
  }
}

function addKept(db: Db, span: Span, layout: Layout, months: Months): void {
  const [keys, periods, amounts] = readKept(db, span);
  for (let row = 0; row < keys.length; row += 1) {
    const key = keys[row] as number;
    const { kept, used } = months.of(key, periods[row] as Period);
    const { slot } = placeOf(layout, idIn(key));
    used[slot] = 1;
    kept[slot] = amounts[row] ?? 0;
  }
}

function addKeptCash(db: Db, span: Span, layout: Layout, months: Months): void {
  const [keys, periods, flows] = readKeptCash(db, span);
  keys.forEach((key, row) => {
    months.of(key, periods[row] as Period).kept.set(flows[row] ?? [], placeOf(layout, idIn(key)).slot + 1);
  });
}

export interface MonthlyTotals {
  slots: Slot[];
  cashAccounts: string[];
  /** Those that have any line or kept balance. */
  months: Month[];
}

export function monthlyTotals({ db, chart }: Books, span: Span): MonthlyTotals {
  const layout = layOut(chart);
  const months = new Months(layout);
  for (const period of selectPeriods(db).all(span)) addJournal(db, period, layout, months);
  addKept(db, span, layout, months);
  addKeptCash(db, span, layout, months);
  return { slots: layout.slots, cashAccounts: layout.cashAccounts, months: months.all };
}
