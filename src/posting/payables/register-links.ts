// Tying a register's checks, or a list's invoices, to the vendors and orders that it names.

import { and, gte, lte } from 'drizzle-orm';
import { imports, orders } from '../../../db/schema/index.js';
import type { Step } from '../../api/imports.js';
import { getOrAdd, groupBy, joined } from '../../core/collections.js';
import { explained, type Warning } from '../../core/errors.js';
import { lettersAndDigits } from '../../core/likeness.js';
import { type Cents, formatAmount, least, parseAmount, subtract, totalOf } from '../../core/money.js';
import type { Books } from '../../ledger/books.js';
import { notErased } from '../../ledger/documents/erased.js';
import { findOrder, linesOf, movementsOf } from '../../posting/purchasing/order-store.js';
import { findVendor } from '../../posting/purchasing/vendors.js';
import { newVendor } from '../purchasing/vendor-import.js';
import { allVendors } from '../purchasing/vendors.js';
import type { Listed, ListedLine } from '../registers/rows.js';
import type { Disbursement } from './disbursements.js';

type PaidLine = Disbursement['lines'][number] & { row: number };
type Named = Omit<ListedLine, 'source'>;
type Linked = Pick<Listed, 'row' | 'date' | 'party' | 'vendor' | 'voidedOn'> & { lines: Named[] };
type OpenLine = { line: number; account: string; left: Cents };

const unpadded = (number: string): string => number.replace(/^0+(?=.)/, '').toUpperCase();

/** Gives the number as the books have it, since a spreadsheet strips leading zeros and other systems add them. */
export function speller(load: () => { number: string }[]): (number: string) => string {
  let known: Map<string, { number: string }[]> | undefined;
  return (number) => {
    known ??= groupBy(load(), (each) => unpadded(each.number));
    const [only, other] = getOrAdd(known, unpadded(number), () => [{ number }]);
    return only && !other ? only.number : number;
  };
}

export class RegisterLinks {
  readonly newVendors = new Map<string, Step>();
  private readonly open = new Map<number, OpenLine[]>();
  private readonly vendorNumber = speller(() => allVendors(this.books.db));
  private readonly orderNumber = speller(() =>
    this.books.db.select({ number: orders.number }).from(orders).where(notErased(orders.documentId)).all(),
  );

  constructor(
    private readonly books: Books,
    private readonly warnings: Warning[],
    private readonly of: 'check' | 'invoice' = 'check',
  ) {}

  vendorOf({ row, vendor: written, party }: Omit<Linked, 'lines' | 'date'>): string | undefined {
    if (written === undefined) return undefined;
    const number = this.vendorNumber(written);
    const vendor = findVendor(this.books.db, number);
    if (!vendor) getOrAdd(this.newVendors, number, () => newVendor(this.warnings, row, number, party));
    // Another system's numbers may be other vendors' here. A name is often cut short or has "Inc" added.
    const [known, paid] = [lettersAndDigits(vendor?.name ?? party), lettersAndDigits(party)];
    if (!known.includes(paid.slice(0, 4)) && !paid.includes(known.slice(0, 4)) && !paid.startsWith('VOID')) {
      const message = {
        cause: `Row ${row}: vendor ${number} is "${vendor?.name}", but the payee is "${party}".`,
        remedy: "Check the vendor's number.",
        figures: { vendor: number },
      };
      this.warnings.push(explained('OTHER_VENDOR', `row ${row}`, message));
    }
    return number;
  }

  /** A row that is more than one order line has left goes on to the order's next line on the same account. */
  linesOf(check: Linked): PaidLine[] {
    const lines = check.lines.map((listed): PaidLine[] => {
      const { row, account, amount, description } = listed;
      const number = listed.order && this.orderNumber(listed.order);
      const fitting = number ? this.fitting(number, listed, check) : [];
      if (!number || fitting.length === 0) return [{ row, account, amount, description }];
      let unpaid = parseAmount(amount);
      const withRoom = unpaid > 0 ? fitting.filter(({ left }) => left > 0) : [];
      const exact = withRoom.find(({ left }) => left === unpaid);
      const drawn = exact ? [exact] : withRoom.length > 0 ? withRoom : fitting.slice(0, 1);
      return drawn.flatMap((open, index) => {
        const part = index === drawn.length - 1 ? unpaid : least(unpaid, open.left);
        if (part === 0 && index > 0) return [];
        unpaid = subtract(unpaid, part);
        if (!check.voidedOn) open.left = subtract(open.left, part);
        return { row, account, amount: formatAmount(part), description, order: { number, line: open.line } };
      });
    });
    return joined(lines);
  }

  private fitting(number: string, { row, account, item }: Named, { date }: Linked): OpenLine[] {
    const none = (cause: string, remedy: string): [] => {
      const message = {
        cause: `Row ${row}: ${cause}, so the ${this.of} releases nothing from it.`,
        remedy: `${remedy}.`,
        figures: { order: number },
      };
      this.warnings.push(explained('ORDER_NOT_RELEASED', `row ${row}`, message));
      return [];
    };
    const order = findOrder(this.books.db, number);
    if (!order) return none(`order ${number} is not in the books`, 'If it is still open, import it first');
    if (order.date > date && this.of === 'check')
      return none(`order ${number} is dated ${order.date}, after its check`, 'Check the dates');
    const lines = getOrAdd(this.open, order.documentId, () => this.openLines(order.documentId));
    const onAccount = lines.filter((line) => line.account === account);
    const byItem = lines[Number(item) - 1];
    // An imported order has a line for each account of a split item, so its lines are not always its items.
    if (byItem && (byItem.account === account || onAccount.length === 0 || !this.wasImported(order.documentId)))
      return [byItem];
    return onAccount.length > 0
      ? onAccount
      : none(`order ${number} has no line on ${account}`, 'Give the line under Item Number');
  }

  private openLines(orderId: number): OpenLine[] {
    const moved = groupBy(movementsOf(this.books.db, orderId), ({ line }) => line);
    return linesOf(this.books.db, orderId).map(({ line, account }) => ({
      line,
      account,
      left: totalOf(moved.get(line) ?? []),
    }));
  }

  private wasImported(id: number): boolean {
    const made = and(lte(imports.firstDocumentId, id), gte(imports.lastDocumentId, id));
    return this.books.db.select().from(imports).where(made).get() !== undefined;
  }
}
