// What a bank's words and type codes say of a transaction.
import { sideOf, wordsOf } from '../../../platform/tables/column-values.js';

/** 1 is money in. */
export type Sign = 1 | -1;

/** Such a transaction may rightly go against its type: a fee that is refunded, or a deposit that is returned. */
export const saysUndone = (text: string): boolean =>
  /\b(refund|revers|rev\b|return|rtn|rebate|waive|correct|adj|charge ?back|nsf\b|reject)/.test(wordsOf(text));

const CHECK =
  /^(?:(?:paid|cashed|teller|counter|certified|converted|electronic|substitute|inclearing|dda|on us|share) )?(?:checks?|cheque|chk|ck|draft)(?: (?:paid|debit|withdrawal|cleared|image))?(?: (?:no|num|number))?(?: ?(\d{1,12})\b(?! (?:fee|charge)).*)?$/;

export const saysCheck = (text: string): boolean => CHECK.test(wordsOf(text)) || /^Check: /.test(text);

/** The number in such words as "Check paid #1041". */
export const checkNamedIn = (text: string): string | undefined =>
  /^\D*\d+[/.-]\d/.test(text) ? undefined : CHECK.exec(wordsOf(text))?.[1];

export const saysElectronic = (text: string): boolean =>
  /\b(ach|eft|wire|card|pos|atm|fees?|charges?|transfer|xfer|online|sweep)\b/.test(wordsOf(text));

const TYPES: [RegExp, Sign][] = [
  [/\b(debits?|withdrawals?|dr|db|fees?|charges?)$|^fee transaction$/, -1],
  [/\b(credits?|deposits?|cr)$|^(dslip|interest( paid| earned| payment)?|dividends?|directdep|refund)$/, 1],
  [/\b(debits?|withdrawals?|db|outgoing|out|sent|purchase)\b|^(pos|srvchg|directdebit|(bill ?)?pay(ment)?)$/, -1],
  [/\b(credits?(?! card)|deposits?|cr|incoming|in|received)\b/, 1],
];

/** Which way a type of transaction goes. Many, such as "ACH" and "Transfer", go either way. */
export function signOfType(text: string): Sign | undefined {
  const [side, words] = [sideOf(text), wordsOf(text)];
  if (side) return side === 'debit' ? -1 : 1;
  if (saysCheck(text)) return -1;
  if (/\b(and|or)\b/.test(words) && /debit|withdrawal/.test(words) && /credit|deposit/.test(words)) return undefined;
  const isPlain = !saysUndone(text) || /\b(debit|credit)$|^refund$/.test(words);
  return isPlain ? TYPES.find(([pattern]) => pattern.test(words))?.[1] : undefined;
}

/** A processing fee is a posted transaction, so in a description that word needs a mark after it. */
export const saysPending = (description: string): boolean =>
  /^\W*(pending\b|(processing|hold|memo post) ?[:*)\]-])|[-([*] ?(pending|processing)\W*$/i.test(description);

const BALANCE =
  /^(?:(beginning|opening|starting|previous|prior|initial)|(ending|closing|final)|daily|current|available|ledger|end of day)?(?: ?(?:ledger|available|collected|account|statement|daily|day|book|cash))* ?bal(?:ance)?( (?:brought )?(?:forward|fwd)| b f)?(?: carried forward| c f)?(?: (?:as of|as at|on|at|for))?(?: (?:\d+|(?:jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)[a-z]*))*$/;

/** `other` is a balance that the transactions need not add up to, or one of no certain moment. */
export type BalanceKind = 'opening' | 'closing' | 'other';

/** For words that name a balance and nothing else, which "Balance transfer" does not. */
export function balanceNamedIn(text: string): BalanceKind | undefined {
  const words = /bal|forward/i.test(text) ? wordsOf(text).replace(/^(brought|carried) forward/, 'balance $&') : '';
  // The account's name may follow.
  const label = /transfer|fee|charge|adj|deposit|payment|correct/.test(words)
    ? words
    : words.replace(/^((?:beginning|opening|starting|ending|closing) balance) .*/, '$1');
  const [found, opening, closing, forward] = BALANCE.exec(label) ?? [];
  if (!found) return undefined;
  if (/available|collected/.test(words)) return 'other';
  return opening || forward ? 'opening' : closing ? 'closing' : 'other';
}

export function signOfBaiCode(code: number): Sign | undefined {
  if ((code >= 100 && code < 400) || (code >= 920 && code < 960)) return 1;
  return (code >= 400 && code < 700) || code >= 960 ? -1 : undefined;
}

/** A certified check, a check paid, a draft, and a check on a reconciled or a controlled-disbursement account. */
export const BAI_CHECKS_PAID = [474, 475, 484, 581, 583];
/** A check that was posted and returned, and a check's reversal. */
export const BAI_CHECKS_RETURNED = [255, 395];
/** The codes of a deposit account's everyday transactions, by which a column of such codes is known. */
export const BAI_USUAL = [
  ...BAI_CHECKS_PAID,
  ...[108, 115, 142, 145, 165, 169, 171, 174, 175, 191, 195, 201, 206, 208, 275, 301, 354, 357, 399],
  ...[408, 409, 445, 451, 455, 466, 469, 481, 491, 495, 501, 506, 508, 555, 566, 575, 577, 661, 698, 699],
];
