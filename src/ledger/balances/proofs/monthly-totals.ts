// The journal and the kept balances, each totalled by book and month. A large district's year has a quarter of a
// million such figures, so a month is an array with a slot for each, and only a figure that differs is given a name.
import { type Db, perConnection } from '../../../../db/connection.js';
import { ACCOUNT_KINDS, cashAccountOf } from '../../../core/account-codes.js';
import { getOrAdd, present } from '../../../core/collections.js';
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
  /** The journal's debits and credits in each. */
  cashAccounts: Map<string, { debits: number; credits: number }>;
}

/** Takes each column as one JSON array, which costs a third of what taking the rows one by one does. */
function reader<Where extends object, Row extends unknown[]>(
  names: string[],
  rows: string,
): (db: Db, where: Where, take: (...row: Row) => void) => void {
  const arrays = names.map((name) => `json_group_array(${name})`);
  const select = perConnection((db) => db.$client.prepare<[Where], string[]>(`select ${arrays} from (${rows})`).raw());
  return (db, where, take) => {
    const columns: unknown[][] = present(select(db).get(where), 'An aggregate').map((text) => JSON.parse(text));
    const cells: unknown[] = [];
    for (let row = 0; row < (columns[0]?.length ?? 0); row += 1) {
      for (let cell = 0; cell < columns.length; cell += 1) cells[cell] = columns[cell]?.[row];
      take(...(cells as Row));
    }
  };
}

const selectPeriods = perConnection((db) =>
  db.$client.prepare<Span, Period>('select distinct period from lines where period between :from and :to').pluck(),
);
// Grouping one month at a time is a quarter faster than grouping by the month too.
const readJournal = reader<{ period: Period }, [id: number, book: Book, net: number, debits: number]>(
  ['account_id', 'book', 'net', 'debits'],
  `select account_id, book, sum(amount) as net, sum(max(amount, 0)) as debits
   from lines where period = :period group by account_id, book`,
);

// A cross join makes SQLite start from the accounts and seek to the months wanted, however long the history is.
const IN_SPAN = `account_id = id and book in (${BOOKS.map((book) => `'${book}'`)}) and period between :from and :to`;
const readKept = reader<Span, [id: number, book: Book, period: Period, amount: number]>(
  ['id', 'book', 'period', 'amount'],
  `select id, book, period, amount from accounts cross join balances on ${IN_SPAN}`,
);
const readKeptCash = reader<Span, [id: number, book: Book, period: Period, ...flows: number[]]>(
  ['id', 'book', 'period', ...FLOWS],
  `select id, book, period, ${FLOWS} from accounts cross join cash_balances on ${IN_SPAN} where kind = 'cash'`,
);

interface Place {
  account: Account;
  cashAccount: string;
  /** A cash account's flows come straight after its own slot. */
  slot: number;
  /** Each slot that a line on it adds to. */
  rollsInto: number[];
}

function layOut(chart: Chart): { slots: Slot[]; places: Map<number, Place>; placeOf(id: number): Place } {
  const slots: Slot[] = [];
  const places = new Map<number, Place>();
  const placeOf = (id: number): Place => places.get(id) ?? present<Place>(undefined, `Account ${id}`);
  for (const account of ACCOUNT_KINDS.flatMap((kind) => chart.ofKind(kind))) {
    places.set(account.id, {
      account,
      cashAccount: cashAccountOf(account.code),
      slot: slots.length,
      rollsInto: [slots.length],
    });
    slots.push({ account }, ...(account.kind === 'cash' ? FLOWS.map((flow) => ({ account, flow })) : []));
  }
  for (const { account, rollsInto } of places.values()) {
    const [{ appropriationId, cashAccountId }, flow] = [account, flowOf(chart, account)];
    if (appropriationId !== null) rollsInto.push(placeOf(appropriationId).slot);
    if (flow && cashAccountId !== null) rollsInto.push(placeOf(cashAccountId).slot + 1 + FLOWS.indexOf(flow));
  }
  return { slots, places, placeOf };
}

export interface MonthlyTotals {
  slots: Slot[];
  /** Those that have any line or kept balance. */
  months: Month[];
}

export function monthlyTotals({ db, chart }: Books, span: Span): MonthlyTotals {
  const { slots, places, placeOf } = layOut(chart);
  const byBook = new Map<Book, Map<Period, Month>>();
  function addMonth(book: Book, period: Period): Month {
    const { journal, kept } = emptySides(slots.length);
    const month: Month = { book, period, journal, kept, used: new Uint8Array(slots.length), cashAccounts: new Map() };
    getOrAdd(byBook, book, () => new Map()).set(period, month);
    return month;
  }
  const monthOf = (book: Book, period: Period): Month => byBook.get(book)?.get(period) ?? addMonth(book, period);

  for (const period of selectPeriods(db).all(span)) {
    readJournal(db, { period }, (id, book, net, debits) => {
      const place = places.get(id);
      // A line that damage has put on no account is left out, and then shows as missing from its own.
      if (!place) return;
      const { journal, used, cashAccounts } = monthOf(book, period);
      const { cashAccount, slot, rollsInto } = place;
      used[slot] = 1;
      for (const each of rollsInto) journal[each] = (journal[each] ?? 0) + net;
      const side = getOrAdd(cashAccounts, cashAccount, () => ({ debits: 0, credits: 0 }));
      side.debits += debits;
      side.credits += debits - net;
    });
  }
  readKept(db, span, (id, book, period, amount) => {
    const { kept, used } = monthOf(book, period);
    const { slot } = placeOf(id);
    used[slot] = 1;
    kept[slot] = amount;
  });
  readKeptCash(db, span, (id, book, period, ...flows) => monthOf(book, period).kept.set(flows, placeOf(id).slot + 1));
  return { slots, months: [...byBook.values()].flatMap((months) => [...months.values()]) };
}
