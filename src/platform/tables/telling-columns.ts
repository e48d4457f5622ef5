// Columns that no heading names, but whose values decide what the rows mean.
import { checkNumberIn, currencyOf, type Side, sideOf, wordsOf } from '../tables/column-values.js';
import { isBlank, isUndone, type Standing, standingOf, standingOfCode, yesOrNo } from './standings.js';

export interface Column {
  place: number;
  heading: string;
  /** The different values in it, but for blanks. */
  values: string[];
}

/** A cell that cannot be told gives `unknown`, and one that says nothing gives nothing. */
export type Telling =
  | { of: 'status'; read(text: string): Standing | 'unknown' | undefined }
  | { of: 'side'; read(text: string): Side | 'unknown' | undefined }
  | { of: 'currency' | 'numbers' | 'other-status' };

const most = (values: readonly string[], read: (text: string) => unknown): boolean =>
  values.filter((text) => read(text)).length * 2 > values.length;

const NOT: Record<string, Standing> = { active: 'inactive', posted: 'pending', approved: 'pending' };

/** Headed with a status, such as Void or Active, and holding yes or no. A void's date, amount or reason is a yes. */
function asFlag({ heading, values }: Column): Telling | undefined {
  const words = wordsOf(heading);
  const standing = /\bvoid(ed)?\b(?! after)/.test(words)
    ? 'void'
    : standingOf(words.replace(/ (y ?n|ind|indicator)$/, ''));
  if (!standing) return undefined;
  if (isUndone(standing)) {
    const read = (text: string): Standing | 'unknown' | undefined => {
      const isSet = yesOrNo(text) ?? (/^[-($]*\d/.test(text) || /\b(reason|by)$/.test(words) || undefined);
      return isSet === undefined ? (standingOf(text) ?? 'unknown') : isSet ? standing : undefined;
    };
    return { of: 'status', read };
  }
  if (values.some((text) => yesOrNo(text) === undefined)) return undefined;
  const otherwise = NOT[words.replace(/^is /, '')];
  return { of: 'status', read: (text) => (yesOrNo(text) ? standing : /^[0nf]/i.test(text) ? otherwise : undefined) };
}

function asStatus({ heading, values }: Column): Telling | undefined {
  const every = (read: typeof standingOf): Telling => ({
    of: 'status',
    read: (text) => (isBlank(text) ? undefined : (read(text) ?? 'unknown')),
  });
  if (/\b(status|stat|sts)( code)?$/.test(wordsOf(heading))) return every(standingOfCode);
  if (values.length > 0 && values.every((text) => /^v$/i.test(text))) return every(standingOfCode);
  const isFreeText = /\b(notes?|comments?|remarks?|reason|description)$/.test(wordsOf(heading));
  if (!isFreeText && most(values, standingOf)) return every(standingOf);
  const asVoid = (text: string): Standing | undefined => (/void|reversal/i.test(text) ? standingOf(text) : undefined);
  return values.some(asVoid) ? { of: 'status', read: asVoid } : undefined;
}

/** C and D may be a check and a direct deposit, and debit and credit may be cards, so the heading must not gainsay them. */
function asSide({ heading, values }: Column): Telling | undefined {
  if (!most(values, sideOf) || values.every((text) => text === 'IN')) return undefined;
  const words = wordsOf(heading);
  const isSaid = /\b(d ?c|c ?d|dr|cr|drcr|crdr|debit|credit|sign|side|direction)\b/.test(words);
  const isDoubted = !isSaid && /\b(pay|payment|paid|tender|card|method)\b/.test(words);
  const read = (text: string): Side | 'unknown' | undefined =>
    text === '' ? undefined : isDoubted || (!isSaid && /^[a-z]$/i.test(text)) ? 'unknown' : (sideOf(text) ?? 'unknown');
  return { of: 'side', read };
}

/** Some codes are also words, such as ALL and CUP. */
function asCurrency({ heading, values }: Column): Telling | undefined {
  const isLikely = values.some((text) => /^(USD|CAD|EUR|GBP|JPY|MXN|AUD|CHF|CNY|INR)$/.test(currencyOf(text) ?? ''));
  const isSaid = /\b(currency|curr?|ccy)( code)?$/.test(wordsOf(heading)) && values.length > 0;
  return isSaid || (isLikely && most(values, currencyOf)) ? { of: 'currency' } : undefined;
}

const THINGS =
  /\b(vendor|supplier|employee|employment|po|order|invoice|account|fund|tax|1099|filing|marital|print|email)\b/g;

/** `own` has the words for what a row is of, since a check is not void because its order is cancelled. */
export function statusKindOf(column: Column, own: readonly string[]): Telling | undefined {
  const words = wordsOf(column.heading);
  const status = asFlag(column) ?? asStatus(column);
  if (status) return words.match(THINGS)?.some((thing) => !own.includes(thing)) ? { of: 'other-status' } : status;
  const isNumbers = column.values.length > 0 && column.values.every((text) => checkNumberIn(text));
  return asCurrency(column) ?? asSide(column) ?? (isNumbers ? { of: 'numbers' } : undefined);
}

const SERIAL = /\b(check|cheque|chk|ck|warrant|serial|ref|reference|receipt|rcpt)\b|^(num|number|no|nbr)?$/;
const OTHER_NUMBERS =
  /\b(id|zip|year|month|period|qty|quantity|hours|days|line|item|code|batch|page|bank|date|amount|total)\b/;

/** The columns that may hold the documents' numbers: those whose heading hints at it, or else any that hints at nothing else. */
export function serialColumns(numbers: readonly Column[], mustHave: boolean): Column[] {
  const open = numbers.filter(
    ({ heading }) => !wordsOf(heading).match(THINGS) && !OTHER_NUMBERS.test(wordsOf(heading)),
  );
  const hinted = open.filter(({ heading }) => SERIAL.test(wordsOf(heading)));
  return hinted.length > 0 || !mustHave ? hinted : open;
}
