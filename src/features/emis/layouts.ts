// The QC records of the EMIS Financial (H) collection, from chapter 6 and section 1.2 of the EMIS Manual, and the DN
// records of its profiles, from PowerSchool's manual. This one table drives both writers and the reader.
// Bytes count from 1, and those not listed are filler.
import { LAYOUT } from '../../core/account-codes.js';
import { FUND_CLASSES } from '../../core/fund-classes.js';
import type { Cents } from '../../core/money.js';

export const RECORD_BYTES = 300;
export const BODY_FROM = 36;
export const AMOUNT_BYTES = 12;
export const CASE_PARTIES = 5;
export const DESCRIPTION_BYTES = 245;
/** A case's frequency has three digits. */
export const MOST_CASES = 999;

export const EXHIBIT_LINES = {
  depositories: { first: 1, total: 99 },
  adjustments: 102,
  totalBalances: 113,
  allFunds: 126,
  clearance: { first: 200, total: 299 },
} as const;

export interface Field {
  name: string;
  /** The manual's number for it, which heads its CSV column. */
  element: string;
  from: number;
  to: number;
  /** A number has two implied decimals and no sign. Its value is text, such as "44.50", since it is not money. */
  type: 'code' | 'text' | 'amount' | 'number';
  /** Left out of the CSV form. */
  fixedOnly?: boolean;
  /** The characters that a code is made of, where they are not only digits. */
  characters?: string;
  /** It may be blank. */
  optional?: boolean;
  /** Blank is another way to write its zeros. */
  blankIsZero?: boolean;
}

export interface Layout {
  title: string;
  /** The name that picks it in an extract. */
  part: string;
  /** The fields that tell one record from another, in the order in which Fundbook writes an account's code. */
  key: readonly string[];
  csvType: string;
  /** A DN record has neither. */
  sequence?: string;
  schedule?: string;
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
  fieldOf('amount')(name, element, from, from + AMOUNT_BYTES - 1);
const fixedOnly = (field: Field): Field => ({ ...field, fixedOnly: true });
const optional = (field: Field): Field => ({ ...field, optional: true });
const blankIsZero = (field: Field): Field => ({ ...field, blankIsZero: true });
const madeOf = (characters: string, field: Field): Field => ({ ...field, characters });
const lettered = (field: Field): Field => madeOf('0-9A-Z', field);

const HEAD: readonly Field[] = [
  lettered(code('recordType', 'QC010', 9, 10)),
  code('fiscalYear', 'QC020', 12, 15),
  madeOf('H', code('dataSet', 'QC030', 16)),
  code('districtIrn', 'QC040', 17, 22),
  fixedOnly(lettered(code('sequence', 'QC050', 23, 25))),
  fixedOnly(code('frequency', 'QC060', 26, 28)),
  fixedOnly(code('line', 'QC070', 29, 32)),
  fixedOnly(lettered(code('schedule', 'QC080', 33, 35))),
];

const DN_HEAD = HEAD.filter(({ fixedOnly }) => !fixedOnly).map((field) => ({
  ...field,
  element: field.element.replace('QC', 'DN'),
}));

const CASH_ACCOUNT = [code('fund', 'QC110', 38, 40), lettered(code('scc', 'QC120', 41, 44))];

export interface ExhibitPositions {
  nameFrom: number;
  nameTo: number;
  amountFrom: number;
}

// The manual's layout of this body was not found, so its positions are a guess and its elements have no numbers.
export const exhibitBody = ({ nameFrom, nameTo, amountFrom }: ExhibitPositions): Field[] =>
  [text('name', 'NAME', nameFrom, nameTo), amount('amount', 'AMOUNT', amountFrom)].sort(
    (left, right) => left.from - right.from,
  );

export interface ProfilePositions {
  numberFrom: number;
  numberTo: number;
}

export const PROFILE_NUMBER_FROM = 53;

// The number's picture was not found, so its place and its decimals are a guess.
export const profileBody = ({ numberFrom, numberTo }: ProfilePositions): Field[] => [
  code('irn', 'DN050', 23, 28),
  text('attribute', 'DN060', 29, 38),
  optional(code('date', 'DN070', 39, 46)),
  text('text', 'DN080', 47, 52),
  optional(fieldOf('number')('number', 'DN090', numberFrom, numberTo)),
];

const CASE_NUMBER = text('number', 'QC830', 36, 55);
const PARTIES = Array.from({ length: CASE_PARTIES }, (_, index) => {
  const from = 86 + index * 21;
  return [
    optional(lettered(code(`party${index + 1}Type`, 'QC850', from))),
    text(`party${index + 1}`, 'QC860', from + 1, from + 20),
  ];
}).flat();

/** In the order in which a file has them. */
export const LAYOUTS = {
  opu: {
    title: 'Operational unit',
    part: 'opu',
    key: ['opu'],
    csvType: 'QU',
    sequence: 'AAC',
    schedule: 'OPU',
    body: [
      code('opu', 'QC160', 36, 38),
      code('irn', 'QC350', 39, 44),
      text('name', 'QC360', 45, 89),
      optional(madeOf('C', code('type', 'QC365', 90))),
    ],
  },
  cash: {
    title: 'Cash',
    part: 'cash',
    key: LAYOUT.cash,
    csvType: 'QS',
    sequence: 'AAE',
    schedule: 'CSH',
    body: [
      ...CASH_ACCOUNT,
      text('description', 'QC190', 66, 151),
      madeOf(FUND_CLASSES.join(''), code('fundClass', 'QC200', 152)),
      amount('initialCash', 'QC210', 153),
      amount('received', 'QC220', 165),
      amount('expended', 'QC230', 177),
      amount('encumbered', 'QC240', 189),
      amount('fundBalance', 'QC250', 201),
    ],
  },
  expenditure: {
    title: 'Expenditure',
    part: 'expenditure',
    key: LAYOUT.expenditure,
    csvType: 'QX',
    sequence: 'AAL',
    schedule: 'EXP',
    body: [
      ...CASH_ACCOUNT,
      code('function', 'QC130', 45, 48),
      code('object', 'QC140', 49, 51),
      lettered(code('subject', 'QC150', 52, 57)),
      code('opu', 'QC160', 58, 60),
      code('level', 'QC170', 61, 62),
      code('job', 'QC180', 63, 65),
      amount('carryover', 'QC270', 66),
      amount('appropriated', 'QC280', 78),
      amount('expended', 'QC290', 90),
      amount('encumbered', 'QC300', 102),
      madeOf('YN', code('debt', 'QC305', 114)),
    ],
  },
  receipt: {
    title: 'Receipt',
    part: 'receipt',
    key: LAYOUT.revenue,
    csvType: 'QR',
    sequence: 'AAP',
    schedule: 'RCT',
    body: [
      ...CASH_ACCOUNT,
      code('receipt', 'QC310', 45, 48),
      blankIsZero(lettered(code('subject', 'QC150', 49, 54))),
      blankIsZero(code('opu', 'QC160', 55, 57)),
      amount('estimated', 'QC320', 66),
      amount('received', 'QC330', 78),
      optional(amount('receivables', 'QC340', 90)),
      madeOf('YN', code('debt', 'QC345', 102)),
    ],
  },
  exhibit1: {
    title: 'Exhibit 1',
    part: 'exhibit1',
    key: ['line'],
    csvType: 'QE',
    sequence: 'AAZ',
    schedule: 'EX1',
    alsoInCsv: ['line'],
    body: exhibitBody({ nameFrom: 36, nameTo: 65, amountFrom: 66 }),
  },
  case: {
    title: 'Statement R case',
    part: 'statement-r',
    key: ['number'],
    csvType: 'QH',
    sequence: 'ZBZ',
    schedule: 'STR',
    alsoInCsv: ['frequency'],
    body: [
      CASE_NUMBER,
      text('court', 'QC840', 56, 85),
      ...PARTIES,
      madeOf('PD', code('capacity', 'QC870', 191)),
      amount('expenseToDate', 'QC880', 192),
      amount('expenseThisYear', 'QC890', 204),
    ],
  },
  description: {
    title: 'Statement R description',
    part: 'statement-r',
    key: ['number', 'line'],
    csvType: 'QD',
    sequence: 'ZBZ',
    schedule: 'STR',
    alsoInCsv: ['frequency', 'line'],
    body: [CASE_NUMBER, text('text', 'QC900', 56, 55 + DESCRIPTION_BYTES)],
  },
  profile: {
    title: 'Profile',
    part: 'profiles',
    key: ['irn', 'attribute'],
    csvType: 'DN',
    body: profileBody({ numberFrom: PROFILE_NUMBER_FROM, numberTo: 62 }),
  },
} as const satisfies Record<string, Layout>;

export type RecordKind = keyof typeof LAYOUTS;
export const RECORD_KINDS = Object.keys(LAYOUTS) as RecordKind[];
export const ACCOUNT_RECORD_KINDS = ['cash', 'expenditure', 'receipt'] as const;
export type AccountRecordKind = (typeof ACCOUNT_RECORD_KINDS)[number];

export const PARTS: string[] = [...new Set(RECORD_KINDS.map((kind) => LAYOUTS[kind].part))];
/** The profiles are written only on request. */
const USUAL_PARTS = PARTS.filter((part) => part !== LAYOUTS.profile.part);
export const kindsIn = (parts: readonly string[] = USUAL_PARTS): RecordKind[] =>
  RECORD_KINDS.filter((kind) => parts.includes(LAYOUTS[kind].part));

export type Layouts = Record<RecordKind, Layout>;

/** A record's values by field name. An amount is in cents, and a field left out is blank. */
export type Values = Partial<Record<string, string | Cents>>;

export interface QcRecord {
  kind: RecordKind;
  /** The account, unit, line or case that it is about. */
  subject: string;
  values: Values;
}

export const hasAmounts = (record: QcRecord): boolean =>
  Object.values(record.values).some((value) => typeof value === 'number' && value !== 0);

/** A line number or frequency. */
export const serial = (count: number, width: number): string => String(count).padStart(width, '0');

/** What bytes 9 and 10 hold. */
export const fixedTypeOf = (layout: Layout): string => (layout.schedule ? 'QC' : 'DN');
export const fixedFields = (layout: Layout): Field[] => [...(layout.schedule ? HEAD : DN_HEAD), ...layout.body];
export const csvFields = (layout: Layout): Field[] =>
  fixedFields(layout).filter((field) => !field.fixedOnly || layout.alsoInCsv?.includes(field.name));
export const widthOf = (field: Field): number => field.to - field.from + 1;

/** Eleven digits, two of them implied decimals, so a billion dollars does not fit. */
export const fits = (field: Field, value: Cents): boolean => Math.abs(value) < 10 ** (widthOf(field) - 1);
