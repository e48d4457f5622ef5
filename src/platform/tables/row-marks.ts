// What the telling columns say of each row: whether it stands, which way its money went, and in what currency.
import { formatAmount, negate, parseAmount } from '../../core/money.js';
import { currencyOf, type Side } from '../tables/column-values.js';
import type { Row } from '../tables/row.js';
import { isBlank, isUndone, type Standing, standingOf } from './standings.js';
import type { Telling } from './telling-columns.js';

export interface Mark<Value> {
  value: Value;
  /** As it is written. */
  text: string;
  /** A caption has none. */
  place?: number;
}

export class RowMarks {
  private readonly standings = new Map<Row<string>, Mark<Standing>>();
  private readonly sides = new Map<Row<string>, Mark<Side>>();
  private readonly sidesSeen = new Set<Side>();

  constructor(rows: readonly Row<string>[], tellings: ReadonlyMap<number, Telling>) {
    for (const row of rows) {
      for (const [place, telling] of tellings) this.read(row, place, telling);
      if (!this.standings.has(row) && row.caption) this.readCaption(row);
    }
  }

  standing(row: Row<string>): Mark<Standing> | undefined {
    return this.standings.get(row);
  }

  /** The amount, below zero if its row is marked as being on the other side from the usual. */
  signed(row: Row<string>, amount: string | undefined, usual: Side): string | undefined {
    const mark = this.sides.get(row);
    if (!mark || amount === undefined) return amount;
    const isNegative = amount.startsWith('-');
    if (mark.value === usual)
      return isNegative
        ? row.faultAt(mark.place, {
            cause: 'is beside an amount below zero, which could mean either way.',
            remedy: 'Remove one of the two.',
          })
        : amount;
    if (isNegative) return amount;
    if (this.sidesSeen.has(usual)) return formatAmount(negate(parseAmount(amount)));
    return row.faultAt(mark.place, {
      cause: `would make this amount negative, and no row is a ${usual}, so the column may be meant the other way round.`,
      remedy: 'Remove it, and write a minus sign where one is meant.',
    });
  }

  /** For a file in which nothing is on the other side. */
  validateSide(row: Row<string>, usual: Side): void {
    const mark = this.sides.get(row);
    if (mark && mark.value !== usual)
      row.faultAt(mark.place, {
        cause: `marks a ${mark.value}, but this row can only be a ${usual}.`,
        remedy: 'Correct the row, or remove the column.',
      });
  }

  private read(row: Row<string>, place: number, telling: Telling): void {
    const text = row.writtenAt(place);
    if (telling.of === 'currency' && !isBlank(text) && currencyOf(text) !== 'USD')
      row.faultAt(place, {
        cause: 'is not US dollars, in which the books are kept.',
        remedy: 'Give the amount in dollars.',
      });
    if (telling.of === 'status') {
      const [value, earlier] = [telling.read(text), this.standings.get(row)?.value];
      if (value === 'unknown')
        row.faultAt(place, {
          cause: 'is not a status that is known, so the row may not stand.',
          remedy: 'Write one such as Posted, Void or Pending, or remove the column.',
        });
      else if (value && (earlier === undefined || earlier === 'posted' || isUndone(value)))
        this.standings.set(row, { value, text, place });
    }
    if (telling.of === 'side') {
      const [value, earlier] = [telling.read(text), this.sides.get(row)?.value];
      if (value === 'unknown' || (value && earlier && value !== earlier)) {
        row.faultAt(place, {
          cause: 'may say which way the money went, but not clearly.',
          remedy: 'Write Debit or Credit under the heading Debit/Credit, or remove the column.',
        });
      } else if (value) {
        this.sides.set(row, { value, text, place });
        this.sidesSeen.add(value);
      }
    }
  }

  /**
   * "Voided checks" heads the rows below it. But "VOID" alone may be all that is left of one spoiled check, cancelled
   * checks may be those that the bank has paid, and a title such as "Draft" or "Final" is of the file.
   */
  private readCaption(row: Row<string>): void {
    const value = standingOf(row.caption);
    if (!value || value === 'finished' || /draft/i.test(row.caption)) return;
    if (/^\W*void\W*$|cancel+ed checks/i.test(row.caption))
      row.faultAt(undefined, {
        cause: 'is above this row, and may or may not mean that it is void.',
        remedy: 'Remove it, or add a Status column.',
      });
    else this.standings.set(row, { value, text: row.caption });
  }
}
