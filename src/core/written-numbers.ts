// Numbers as people and spreadsheets write them. What has two readings is not read.

import { Decimal } from 'decimal.js';
import type { Reason } from './errors.js';
import { AMOUNT_PATTERN, type Cents, parseAmount } from './money.js';

export type DecimalMark = '.' | ',';

/** A plain decimal such as `-1234.5`, or why there is none. */
export type Reading = { value: string } | { problem: Reason & { remedy: string } };

export interface NumberStyle {
  /** The column's decimal mark, where its cells or its file show one. */
  mark?: DecimalMark;
  /** What a `CR` beside a figure means in this column. Without it, such a figure has two readings. */
  credit?: 'negative' | 'positive';
}

const NOT_A_NUMBER: Reading = {
  problem: { cause: 'is not a number.', remedy: 'Write one such as 1234.50 or (67.00).' },
};

/** Nearly every figure of a large file, which needs none of the care below. */
const DOLLARS_AND_CENTS = /^\$?\d+\.\d\d$/;

const withoutCurrency = (text: string): string =>
  text
    .normalize('NFKC')
    .toUpperCase()
    .replace(/US\$|USD|\$/, '')
    .replace(/[\u2212\u2010-\u2015]/g, '-')
    .trim();

/** The mark that a figure shows to be its decimal one, if it can be only that. */
export function markOf(text: string): DecimalMark | undefined {
  if (DOLLARS_AND_CENTS.test(text)) return '.';
  const figure = /\d[\d.,]*|[.,]\d+/.exec(text.normalize('NFKC').replace(/(?<=\d)[ '’](?=\d)/g, ''))?.[0] ?? '';
  const marks = figure.replace(/\d/g, '');
  const last = marks.at(-1) as DecimalMark | undefined;
  if (marks.length > 1 && marks[0] === last) return last === ',' ? '.' : ',';
  return /^[1-9]\d{0,2}[.,]\d{3}$/.test(figure) ? undefined : last;
}

/** A spreadsheet shows a long number in this form and drops its last digits, so it must reach the cents. */
function readExponent(figure: string): Reading | undefined {
  const [, decimals, exponent] = /^\d\.(\d{1,20})E([+-]?\d{1,2})$/.exec(figure) ?? [];
  if (decimals === undefined) return undefined;
  if (decimals.length - Number(exponent) >= 2) return { value: new Decimal(figure).toFixed() };
  return {
    problem: {
      cause: 'is in scientific notation, and has lost digits.',
      remedy: 'Format the column as a number with two decimals.',
    },
  };
}

function readUnsigned(figure: string, columnMark: DecimalMark | undefined): Reading {
  const own = markOf(figure);
  if (own && columnMark && own !== columnMark) {
    return {
      problem: {
        cause: `does not use "${columnMark}" for its decimals, as the rest of its column does.`,
        remedy: 'Write them all one way.',
      },
    };
  }
  const mark = own ?? columnMark;
  if (!mark && /[.,]/.test(figure))
    return /^[\d.,]+$/.test(figure)
      ? { problem: { cause: 'could be thousands or decimals.', remedy: 'Write it with two decimals.' } }
      : NOT_A_NUMBER;

  const [whole = '', decimals = '', ...more] = figure.split(mark ?? '.');
  const isGrouped = /^[1-9]\d{0,2}([., '’])\d{3}(\1\d{3})*$/.test(whole);
  if (more.length > 0 || !/^\d*$/.test(decimals) || !(isGrouped || /^\d*$/.test(whole)) || whole + decimals === '')
    return NOT_A_NUMBER;
  return { value: `${whole.replace(/\D/g, '') || '0'}${decimals && `.${decimals}`}` };
}

export function readNumber(text: string, { mark, credit }: NumberStyle = {}): Reading {
  if (mark !== ',' && DOLLARS_AND_CENTS.test(text)) return { value: text[0] === '$' ? text.slice(1) : text };
  const written = withoutCurrency(text);
  // The accounting format shows zero as a dash.
  if (/^-+$/.test(written)) return { value: '0' };
  const [, before = '', figure = '', after = ''] =
    /^([-+(<]?) *([\d.,][\d.,'’ ]*?(?:E[+-]?\d+)?) *([-+)>]|CR|DR|DB)?$/.exec(written) ?? [];
  const sign = before + after;
  if (figure === '' || !['', '+', '-', '()', '<>', 'CR', 'DR', 'DB'].includes(sign)) return NOT_A_NUMBER;
  if (/R|B/.test(sign) && !credit)
    return {
      problem: {
        cause: `is marked ${sign}, which could mean either sign here.`,
        remedy: 'Write a minus sign, or none.',
      },
    };

  const reading = readExponent(figure) ?? readUnsigned(figure, mark);
  const negative = /R|B/.test(sign) ? (sign === 'CR') === (credit === 'negative') : !['', '+'].includes(sign);
  return 'value' in reading && negative ? { value: `-${reading.value}` } : reading;
}

const IS_AMOUNT = new RegExp(AMOUNT_PATTERN);

/** A plain decimal in cents, whatever zeros pad it. Nothing if it has a part of a cent, or is too large. */
export function exactCents(decimal: string): Cents | undefined {
  if (IS_AMOUNT.test(decimal)) return parseAmount(decimal);
  const unpadded = decimal.replace(/(?<=\.\d\d)0+$/, '').replace(/(?<=^-?)0+(?=\d)/, '');
  return IS_AMOUNT.test(unpadded) ? parseAmount(unpadded) : undefined;
}

/** A spreadsheet keeps 15 digits, and what its arithmetic leaves below a millionth is not part of the figure. */
export function withoutNoise(value: string | number): string {
  if (typeof value === 'number' && /^-?\d{1,9}(\.\d{1,6})?$/.test(String(value))) return String(value);
  return new Decimal(value).toSignificantDigits(15).toDecimalPlaces(6).toFixed();
}

/** A quantity times a unit price, rounded half away from zero to the cent. */
export function extended(quantity: string, price: string): string {
  return new (Decimal.clone({ precision: 60 }))(quantity).times(price).toFixed(2, Decimal.ROUND_HALF_UP);
}
