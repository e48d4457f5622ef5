// Writing records in the fixed-length and CSV forms.
import { stringify } from 'csv-stringify/sync';
import { type Cents, formatAmount, ZERO } from '../core/money.js';
import { toAscii } from './ascii.js';
import {
  csvFields,
  type Field,
  fits,
  fixedFields,
  type Layouts,
  type QcRecord,
  RECORD_BYTES,
  type RecordKind,
  type Values,
  widthOf,
} from './layouts.js';

/** Whose file it is, for which year, and in which layouts. */
export interface Filing {
  irn: string;
  fiscalYear: number;
  layouts: Layouts;
}

const LINE_END = '\r\n';

function valuesOf({ irn, fiscalYear, layouts }: Filing, { kind, values }: QcRecord, recordType: string): Values {
  const { sequence, schedule } = layouts[kind];
  const head = { recordType, fiscalYear: String(fiscalYear), dataSet: 'H', districtIrn: irn, sequence, schedule };
  return { ...head, frequency: '001', line: '0001', ...values };
}

function asciiText(field: Field, value: Values[string]): string {
  const text = String(value ?? '');
  if (field.type === 'code') return text;
  return toAscii(text).slice(0, widthOf(field)).trimEnd();
}

/** Validation refuses such an amount first, with its account. This is the backstop against truncating one. */
function fittingAmount(field: Field, value: Values[string]): Cents {
  const amount = (value ?? ZERO) as Cents;
  if (!fits(field, amount)) throw new Error(`${formatAmount(amount)} does not fit ${field.element}`);
  return amount;
}

function fixedCell(field: Field, value: Values[string]): string {
  if (field.type !== 'amount') return asciiText(field, value).padEnd(widthOf(field));
  const amount = fittingAmount(field, value);
  return String(Math.abs(amount)).padStart(widthOf(field) - 1, '0') + (amount < 0 ? '-' : '+');
}

export function writeFixed(filing: Filing, records: readonly QcRecord[]): string {
  const lines = records.map((record) => {
    const values = valuesOf(filing, record, 'QC');
    const line = fixedFields(filing.layouts[record.kind]).reduce(
      (text, field) => text.padEnd(field.from - 1) + fixedCell(field, values[field.name]),
      '',
    );
    return line.padEnd(RECORD_BYTES) + LINE_END;
  });
  return lines.join('');
}

export function writeCsv(filing: Filing, kind: RecordKind, records: readonly QcRecord[], header: boolean): string {
  const layout = filing.layouts[kind];
  const fields = csvFields(layout);
  const rows = records.map((record) => {
    const values = valuesOf(filing, record, layout.csvType);
    return fields.map((field) =>
      field.type === 'amount'
        ? formatAmount(fittingAmount(field, values[field.name]))
        : asciiText(field, values[field.name]),
    );
  });
  return stringify(header ? [fields.map((field) => field.element), ...rows] : rows, { record_delimiter: LINE_END });
}
