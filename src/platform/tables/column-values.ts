// What a column's values are, whatever it is headed.

/** Lower case, with one space for whatever parts the words. */
export const wordsOf = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/(?<=[a-z])(?=[A-Z][a-z])/g, ' ')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, ' ')
    .trim();

/** Which of these is money out depends on whose books they are. */
export type Side = 'debit' | 'credit';

/** For a cell that says debit or credit, and nothing else. */
export function sideOf(text: string): Side | undefined {
  const words = wordsOf(text);
  if (text === '-' || /^(d|dr|db|dbt|deb|dbit|debits?|w|wd|withdrawals?|(money )?out|outflow|outgoing)$/.test(words))
    return 'debit';
  return text === '+' || /^(c|cr|crd|cred|crdt|credits?|dep|deposits?|(money )?in|inflow|incoming)$/.test(words)
    ? 'credit'
    : undefined;
}

/**
 * `posted` has happened and stands, which an outstanding check does. `pending` has yet to happen, and `failed` never
 * did. `void` was written and then cancelled. `reversed` happened, and was then undone.
 */
export type Status = 'posted' | 'pending' | 'failed' | 'void' | 'reversed';

const STATUSES: [Status, RegExp][] = [
  [
    'posted',
    /^(posted|cleared|reconciled|complete|completed|settled|sent|paid|processed|booked|book|success|successful|succeeded|executed|final|received|outstanding|issued|printed)$/,
  ],
  [
    'pending',
    /^((pending|awaiting)( \w+){0,2}|pend|pdng|processing|in (process|progress|review|transit)|scheduled|authori[sz](ed|ation)|pre ?auth\w*|(on )?hold|held|memo( post(ed)?)?|un ?posted|not posted|uncleared|unsettled|initiated|submitted|queued|draft|intraday|under review)$/,
  ],
  ['failed', /^(failed|failure|declined|denied|rejected|blocked|expired|unsuccessful|error|not paid)$/],
  ['void', /^(void|voided|cancell?ed|deleted|removed|stopped|spoiled)$/],
  ['reversed', /^(reversed|reverted|returned|(partially )?refunded|bounced)$/],
];

export function statusOf(text: string): Status | undefined {
  const words = wordsOf(text).replace(/^(payment|transaction|transfer) | (payment|transactions?|transfer)$/, '');
  return STATUSES.find(([, pattern]) => pattern.test(words))?.[0];
}

const CURRENCY_CODES = new Set(Intl.supportedValuesOf('currency'));
const CURRENCY_NAMES: [string, RegExp][] = [
  ['USD', /^(\$|US ?\$|(U\.?S\.? |United States )?dollars?)$/i],
  ['CAD', /^(CA?\$|Canadian dollars?)$/i],
  ['EUR', /^(€|euros?)$/i],
  ['GBP', /^(£|(British )?pounds?( sterling)?)$/i],
  ['JPY', /^(¥|yen)$/i],
];

/** Its ISO 4217 code. */
export function currencyOf(text: string): string | undefined {
  const code = text.toUpperCase();
  return CURRENCY_CODES.has(code) ? code : CURRENCY_NAMES.find(([, pattern]) => pattern.test(text))?.[0];
}

/** Without its leading zeros. Zeros alone mean "no check", and a longer number is a trace or an account. */
export const checkNumberIn = (text: string): string | undefined => /^['#]? ?0*([1-9]\d{0,9})\*?$/.exec(text)?.[1];

export type ValueKind = 'side' | 'status' | 'currency' | 'check-number';

const READERS: [ValueKind, (text: string) => string | undefined][] = [
  ['side', sideOf],
  ['status', statusOf],
  ['currency', currencyOf],
  ['check-number', checkNumberIn],
];

/**
 * The kind that every filled cell is of. Any column of whole numbers could be one of check numbers, so that answer
 * needs the rows' other cells to bear it out.
 */
export function kindOfValues(cells: readonly string[]): ValueKind | undefined {
  const values = [...new Set(cells)].filter((text) => !/^'?0*$/.test(text));
  return values.length === 0 ? undefined : READERS.find(([, read]) => values.every((text) => read(text)))?.[0];
}
