// Reading a register of checks or receipts into its documents.

import { AMOUNT, BANK, bankOf, documentsOf, MEMO, readRows, validateSame } from '../../api/table-import.js';
import type { CalendarDate } from '../../core/dates.js';
import { explained } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { absolute, type Cents, parseAmount } from '../../core/money.js';
import { totalEntered } from '../../core/reconciling.js';
import { readDate } from '../../core/written-dates.js';
import { exactCents, readNumber } from '../../core/written-numbers.js';
import { type Side, wordsOf } from '../../platform/tables/column-values.js';
import type { ColumnSpec } from '../../platform/tables/columns.js';
import type { Row } from '../../platform/tables/row.js';
import { isBlank, isUndone } from '../../platform/tables/standings.js';
import type { Meanings, UnderstoodTable } from '../../platform/tables/understand.js';
import type { RegisterType } from './void-steps.js';

export const REGISTER_COLUMNS = {
  amount: AMOUNT,
  bank: BANK,
  memo: MEMO,
  description: { names: ['Description'], optional: true },
  document: { names: ['Document'], optional: true },
  voidDate: {
    names: ['Void Date', 'Voided On', 'Voided Date', 'Date Voided', 'Cancel Date', 'Reversed On', 'Reversal Date'],
    optional: true,
  },
  statusDate: { names: ['Status Date'], optional: true },
} satisfies Record<string, ColumnSpec>;

export type RegisterKey = keyof typeof REGISTER_COLUMNS | 'number' | 'date' | 'party' | 'vendor' | 'order' | 'item';
type Table = UnderstoodTable<RegisterKey>;

export const REGISTER_MEANINGS: Omit<Meanings<'number' | 'date'>, 'numbered'> = {
  serial: { key: 'number', needed: true },
  standings: {
    finished: 'take',
    inactive: 'take',
    void: 'take',
    reversed: 'take',
    pending: 'leave out',
    failed: 'leave out',
  },
  documentOf: (row) => row.written('number') && `${row.written('number')} ${row.written('date')}`,
};

export interface ListedLine {
  row: number;
  source: Row<RegisterKey>;
  account: string;
  amount: string;
  description?: string;
  order?: string;
  item?: string;
}

export interface Listed {
  row: number;
  number?: string;
  date: CalendarDate;
  party: string;
  vendor?: string;
  bank?: string;
  memo?: string;
  lines: ListedLine[];
  total: Cents;
  /** Its own date, where the register marks it void and gives no other. */
  voidedOn?: CalendarDate;
}

const USUAL_SIDE: Record<RegisterType, Side> = { disbursement: 'debit', receipt: 'credit' };
const OTHER_TYPE: Record<RegisterType, RegExp> = {
  disbursement: /^(receipt|deposit)$/,
  receipt: /^(disbursement|withdrawal)$/,
};

/** A checkbook has no Status column, and says VOID where the payee or the memo would be. */
function isVoid({ marks }: Table, row: Row<RegisterKey>): boolean {
  const says = (key: RegisterKey): boolean => /^\W*void(ed)?( check| receipt)?\W*$|^VOID:/i.test(row.written(key));
  return (
    isUndone(marks.standing(row)?.value) ||
    !isBlank(row.written('voidDate')) ||
    says('party') ||
    says('memo') ||
    says('description')
  );
}

function voidDateOf({ marks }: Table, row: Row<RegisterKey>, date: CalendarDate | undefined): CalendarDate | undefined {
  const mark = marks.standing(row);
  const key = (['voidDate', 'statusDate'] as const).find((each) => !isBlank(row.written(each)));
  if (key === 'voidDate' && mark && /^(outstanding|cleared|reconciled|cashed)$/i.test(mark.text))
    return row.fault(key, {
      cause: `is a void date, but the row's status is "${mark.text}".`,
      remedy: 'Correct one of them.',
    });
  const flagged = readDate(/\d[-/]\w/.test(mark?.text ?? '') ? (mark?.text ?? '') : '');
  const voidedOn = key ? row.date(key) : 'value' in flagged ? flagged.value : undefined;
  if (!voidedOn || !date || voidedOn >= date) return voidedOn;
  return row.fault(key ?? 'date', {
    cause: `has it voided on ${voidedOn}, before it was written on ${date}.`,
    remedy: 'Correct one of the dates.',
  });
}

/** A column such as Voided may hold the amount that was voided, which must be all of it. */
function validateWholeVoid({ marks }: Table, { source, amount }: ListedLine, total: Cents): void {
  const mark = marks.standing(source);
  const reading = readNumber(mark?.text === '1' ? '' : (mark?.text ?? ''));
  const voided = 'value' in reading ? exactCents(reading.value) : undefined;
  if (voided !== undefined && ![total, parseAmount(amount)].map(absolute).includes(absolute(voided)))
    source.faultAt(mark?.place, {
      cause: 'is not the whole amount, and only a whole document can be void.',
      remedy: 'Give what came back a row of its own, below zero.',
    });
}

/** A checkbook lists money in and out together, and its Type tells them apart. */
function validateType(row: Row<RegisterKey>, place: number, type: RegisterType): void {
  if (place >= 0 && OTHER_TYPE[type].test(wordsOf(row.writtenAt(place))))
    row.faultAt(place, { cause: `is not a ${type}.`, remedy: 'Move the row to a file of the other kind.' });
}

/** A spoiled form is in the register only to account for its number. */
function withoutSpoiled(table: Table): Row<RegisterKey>[] {
  const spoiled = new Set(table.rows.filter((row) => isBlank(row.written('amount')) && isVoid(table, row)));
  for (const { number } of spoiled) {
    table.leftOut.push({ row: number, why: 'It is void, and has no amount' });
    table.warnings.push(
      explained('ROWS_LEFT_OUT', `row ${number}`, `Row ${number} is void and has no amount, so it is left out.`),
    );
  }
  return table.rows.filter((row) => !spoiled.has(row));
}

/** Rows that share a number, date and bank are one document. A row with no number is one by itself, unless it names its document. */
export function readRegister(table: Table, type: RegisterType): Listed[] {
  const given = (row: Row<RegisterKey>, key: RegisterKey): string | undefined =>
    isBlank(row.written(key)) ? undefined : row.identifier(key);
  table.rows = withoutSpoiled(table);
  const typePlace = table.headings.findIndex((heading) => /^(transaction |document )?type$/i.test(heading));
  const rows = readRows(table, (row) => {
    const [date, isMarked] = [row.date('date'), isVoid(table, row)];
    validateType(row, typePlace, type);
    return {
      date,
      isMarked,
      party: row.text('party'),
      account: row.account('expenditure', 'revenue'),
      amount: table.marks.signed(
        row,
        row.amount('amount', type === 'disbursement' ? 'negative' : undefined),
        USUAL_SIDE[type],
      ),
      more: {
        number: row.optionalIdentifier('number'),
        document: /^D\d+$/.test(row.written('document')) ? row.written('document') : undefined,
        bank: bankOf(row),
        memo: row.optionalText('memo', LIMITS.memo),
        description: row.optionalText('description'),
        vendor: given(row, 'vendor'),
        order: given(row, 'order'),
        item: row.written('item'),
        voidDate: isMarked ? voidDateOf(table, row, date) : undefined,
      },
    };
  });

  const documents = documentsOf(
    rows,
    ({ number, document, date, bank }) => (number ?? document) && JSON.stringify([number, document, date, bank]),
  );
  return documents.map((own) => {
    const [{ row, number, party, date, bank }] = own;
    validateSame(own, 'vendor', 'voidDate');
    const other = own.find((each) => each.party !== party);
    if (other) {
      table.warnings.push(
        explained('DUPLICATE_CHECK', `row ${other.row}`, {
          cause: `Rows ${row} and ${other.row} share a number and date but not a name. They are one document, of ${party}.`,
          figures: { number, bank },
        }),
      );
    }
    const [total, marked] = [totalEntered(own), own.filter((each) => each.isMarked)];
    // Void rows that come to less than nothing are the void itself, and with the rest they net to what stands.
    const isWhole = marked.length === own.length;
    if (!isWhole && totalEntered(marked) > 0)
      own
        .find((each) => !each.isMarked)
        ?.source.fault('number', {
          cause: `is void in row ${marked[0]?.row} but not here, and only a whole document can be void.`,
          remedy: 'Mark all its rows, or none.',
        });
    for (const line of marked) validateWholeVoid(table, line, total);
    const first = <Field extends 'vendor' | 'memo' | 'voidDate'>(field: Field): string | undefined =>
      own.find((each) => each[field])?.[field];
    const voidedOn = isWhole && total !== 0 ? (first('voidDate') ?? date) : undefined;
    return {
      row,
      number,
      party,
      date,
      bank,
      vendor: first('vendor'),
      memo: first('memo'),
      lines: own,
      total,
      voidedOn,
    };
  });
}
