// Which of a statement's rows are not posted transactions.
import { statusOf, wordsOf } from '../../../platform/tables/column-values.js';
import { cellWords, usedAs } from './column-uses.js';
import { isDate, type Sheet, type SheetRow } from './sheet.js';
import type { LeftOut } from './statement.js';
import { balanceNamedIn, saysPending } from './wording.js';

const TOTAL =
  /^(grand |sub ?|daily )?totals?( (of|for|pending|posted|and|other|all|checks?|debits?|credits?|deposits?|withdrawals?|amount|transactions|paid|s|\d+))*$/;
const BALANCE = /\b(beginning|opening|starting|previous|ending|closing|daily)( ledger)? balance\b|^balance\b/i;

const LOOSE_BALANCE = /^(?!.*(deposit|transfer)).*\b(balance|(start|beginning|end) of (the )?(period|day|month))\b/i;

/** A balance, a total or a caption, which is known before the other columns are. */
export function summaryKind(
  { places, columns }: Sheet,
  { texts }: Pick<SheetRow, 'texts'>,
): LeftOut['reason'] | undefined {
  const at = (place: number | undefined): string => texts[place ?? -1] ?? '';
  const hasAmount = [places.amount, places.debit, places.credit].some((place) => at(place) !== '');
  const isWordy = (text: string): boolean => /\p{L}{3}/u.test(text) && !isDate(text);
  // Beside a payee, "Previous balance" is what was paid.
  const labels = texts.filter((text, place) => isWordy(text) && !/memo|note|comment/.test(columns[place]?.words ?? ''));
  const words = labels.length > 0 ? labels : texts.filter(isWordy);
  const isPaid = at(places.debit) !== '' || /[-(]/.test(at(places.amount));
  const isNamed = (text: string): boolean =>
    !!balanceNamedIn(text) && (/\s/.test(text) || (words.length === 1 && !isPaid));
  if (words.some((text) => isNamed(text) || (!hasAmount && BALANCE.test(text)))) return 'balance';
  // Looser words will do where the amount is the balance too.
  const isTwice =
    hasAmount && texts.filter((text) => text !== '' && text === (at(places.amount) || at(places.credit))).length > 1;
  if (isTwice && words.some((text) => LOOSE_BALANCE.test(text))) return 'balance';
  const isTotal = (text: string): boolean => /total/i.test(text) && TOTAL.test(wordsOf(text));
  if (words.some((text) => isTotal(text) && (!isDate(at(places.date)) || words.length === 1 || /\s/.test(text))))
    return 'total';
  const isCaption = !hasAmount && texts.filter(Boolean).length === 1 && /^\D[^,;|\t]*$/.test(words[0] ?? '');
  return isCaption ? 'not-a-transaction' : undefined;
}

/** Whether each row that heads a section, such as "Pending Transactions", heads pending ones. */
export function sectionsOf(rows: readonly Pick<SheetRow, 'number' | 'texts'>[]): [row: number, isPending: boolean][] {
  return rows
    .flatMap(({ number, texts }): [number, boolean][] => {
      const [text = '', other] = texts.filter(Boolean);
      const words = other ? '' : wordsOf(text).replace(/( (transactions?|activity|items|payments|\d+))+$/, '');
      const status = /history|^(account|recent|past)$/.test(words) ? 'posted' : statusOf(words);
      return status && !/\b(are|not|and)\b/.test(words) ? [[number, status === 'pending']] : [];
    })
    .sort(([left], [right]) => left - right);
}

/** `unsaid` is posted unless the balance shows otherwise. `unknown` has a status that could mean anything. */
export type RowState = 'posted' | 'unsaid' | 'unknown' | 'pending' | 'failed' | 'reversed' | 'balance' | 'total';

/** Marks that say only how far the bank's customer has got with a posted transaction. */
const HARMLESS = /^([crxy*-]|ok|yes|approved|active|normal|new|(un|not )?(reconciled|matched|reviewed|categorized))$/i;

export function stateReader(sheet: Sheet): (row: SheetRow, description: string) => RowState {
  const statuses = usedAs(sheet, 'status');
  const marked = usedAs(sheet, 'date', 'balance', 'type', 'direction', 'check-number', 'unused');
  const [[date], [code], balances] = [usedAs(sheet, 'date'), usedAs(sheet, 'bai-code'), usedAs(sheet, 'balance')];
  return (row, description) => {
    const { texts } = row;
    // BAI's codes below 100 are balances, and 100 and 400 are the totals of credits and debits.
    const baiCode = Number(texts[code?.place ?? -1] || Number.NaN);
    if (baiCode < 100) return 'balance';
    if (baiCode === 100 || baiCode === 400) return 'total';

    const written = statuses.map((column) => cellWords(row, column)).filter(Boolean);
    // A reason may follow, as in "Failed - no such account".
    const found = written.map(
      (text) => statusOf(text) ?? statusOf(/^(fail|declin|reject|cancel|return|pend)\w+/i.exec(text)?.[0] ?? ''),
    );
    for (const { place, use } of marked) {
      const text = texts[place] ?? '';
      if (use === 'direction') found.push(statusOf(text));
      else if (/^(pending|processing|memo post(ed)?|failed|declined)( transaction)?$/i.test(text))
        found.push(statusOf(text));
      else if (use !== 'unused' && saysPending(text)) found.push('pending');
    }
    if (found.includes('failed') || found.includes('void')) return 'failed';
    if (found.includes('pending')) return 'pending';
    if (found.includes('reversed')) return 'reversed';
    if (written.some((text, index) => !found[index] && !HARMLESS.test(text))) return 'unknown';
    if (found.includes('posted')) return 'posted';
    const isUnposted =
      date && /post/.test(date.words) && !texts[date.place] && texts.some((text) => /\D/.test(text) && isDate(text));
    return isUnposted || (saysPending(description) && !balances.some(({ place }) => texts[place]))
      ? 'pending'
      : 'unsaid';
  };
}
