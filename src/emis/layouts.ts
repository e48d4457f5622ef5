// The QC records of the EMIS Financial (H) collection, from chapter 6 and section 1.2 of the EMIS Manual.
// This one table drives the fixed-length and CSV forms. Bytes count from 1, and those not listed are filler.
import type { Cents } from '../core/money.js';

export const RECORD_BYTES = 300;

export interface Field {
  name: string;
  /** The manual's number for it, which heads its CSV column. */
  element: string;
  from: number;
  to: number;
  type: 'code' | 'text' | 'amount';
  /** Left out of the CSV form. */
  fixedOnly?: boolean;
}

export interface Layout {
  csvType: string;
  sequence: string;
  schedule: string;
  /** The fields of bytes 1 to 35 that its CSV form has besides the usual ones. */
  alsoInCsv?: readonly string[];
  body: readonly Field[];
}

const fieldOf =
  (type: Field['type']) =>
  (name: string, element: string, from: number, to = from): Field => ({ name, element, from, to, type });
const code = fieldOf('code');
const text = fieldOf('text');
const amount = (name: string, element: string, from: number): Field =>
  fieldOf('amount')(name, element, from, from + 11);
const fixedOnly = (field: Field): Field => ({ ...field, fixedOnly: true });

const HEAD: readonly Field[] = [
  code('recordType', 'QC010', 9, 10),
  code('fiscalYear', 'QC020', 12, 15),
  code('dataSet', 'QC030', 16),
  code('districtIrn', 'QC040', 17, 22),
  fixedOnly(code('sequence', 'QC050', 23, 25)),
  fixedOnly(code('frequency', 'QC060', 26, 28)),
  fixedOnly(code('line', 'QC070', 29, 32)),
  fixedOnly(code('schedule', 'QC080', 33, 35)),
];

const CASH_ACCOUNT = [code('fund', 'QC110', 38, 40), code('scc', 'QC120', 41, 44)];

/** In the order in which a file has them. */
export const LAYOUTS = {
  opu: {
    csvType: 'QU',
    sequence: 'AAC',
    schedule: 'OPU',
    body: [
      code('opu', 'QC160', 36, 38),
      code('irn', 'QC350', 39, 44),
      text('name', 'QC360', 45, 89),
      code('type', 'QC365', 90),
    ],
  },
  cash: {
    csvType: 'QS',
    sequence: 'AAE',
    schedule: 'CSH',
    body: [
      ...CASH_ACCOUNT,
      text('description', 'QC190', 66, 151),
      code('fundClass', 'QC200', 152),
      amount('initialCash', 'QC210', 153),
      amount('received', 'QC220', 165),
      amount('expended', 'QC230', 177),
      amount('encumbered', 'QC240', 189),
      amount('fundBalance', 'QC250', 201),
    ],
  },
  expenditure: {
    csvType: 'QX',
    sequence: 'AAL',
    schedule: 'EXP',
    body: [
      ...CASH_ACCOUNT,
      code('function', 'QC130', 45, 48),
      code('object', 'QC140', 49, 51),
      code('subject', 'QC150', 52, 57),
      code('opu', 'QC160', 58, 60),
      code('level', 'QC170', 61, 62),
      code('job', 'QC180', 63, 65),
      amount('carryover', 'QC270', 66),
      amount('appropriated', 'QC280', 78),
      amount('expended', 'QC290', 90),
      amount('encumbered', 'QC300', 102),
      code('debt', 'QC305', 114),
    ],
  },
  receipt: {
    csvType: 'QR',
    sequence: 'AAP',
    schedule: 'RCT',
    body: [
      ...CASH_ACCOUNT,
      code('receipt', 'QC310', 45, 48),
      code('subject', 'QC150', 49, 54),
      code('opu', 'QC160', 55, 57),
      amount('estimated', 'QC320', 66),
      amount('received', 'QC330', 78),
      amount('receivables', 'QC340', 90),
      code('debt', 'QC345', 102),
    ],
  },
} as const satisfies Record<string, Layout>;

export type RecordKind = keyof typeof LAYOUTS;
export const RECORD_KINDS = Object.keys(LAYOUTS) as RecordKind[];

/** A record's values by field name. An amount is in cents, and a field left out is blank. */
export type Values = Partial<Record<string, string | Cents>>;

export interface QcRecord {
  kind: RecordKind;
  /** The account or unit that it is about. */
  subject: string;
  values: Values;
}

export const fixedFields = (layout: Layout): Field[] => [...HEAD, ...layout.body];
export const csvFields = (layout: Layout): Field[] =>
  fixedFields(layout).filter((field) => !field.fixedOnly || layout.alsoInCsv?.includes(field.name));
export const widthOf = (field: Field): number => field.to - field.from + 1;

/** Eleven digits, two of them implied decimals, so a billion dollars does not fit. */
export const fits = (field: Field, value: Cents): boolean => Math.abs(value) < 10 ** (widthOf(field) - 1);
