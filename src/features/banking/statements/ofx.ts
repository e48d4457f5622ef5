// OFX 1 (SGML, in which a value needs no end tag), OFX 2 (XML) and QFX, in one pass.
// ofx-js and ofx-data-extractor both fail on an empty value with no end tag, such as a bare <MEMO>. The first also
// takes exponential time over a long tag, and the second cannot read two accounts or a file on one line.

import { isCalendarDate } from '../../../core/dates.js';
import { Faults, type Reason } from '../../../core/errors.js';
import type { Cents } from '../../../core/money.js';
import { exactCents, markOf, readNumber } from '../../../core/written-numbers.js';
import { refuseFile } from '../../../platform/tables/refusals.js';
import {
  type AccountPart,
  asCheck,
  checkNumberOf,
  currencyObstacle,
  FETCH_AGAIN,
  type LeftOut,
  MOST_FAULTS,
  quoted,
  type StatementFile,
  type StatementLine,
  tidy,
} from './statement.js';
import { balanceNamedIn, checkNamedIn, type Sign, saysPending, saysUndone } from './wording.js';

export const isOfx = (text: string): boolean => /<OFX[\s>]|^\s*OFXHEADER/i.test(text.slice(0, 4096));

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };

function unescaped(text: string): string {
  return text.replace(/&(?:([a-z]{2,4})|#(\d{1,6}|x[\da-f]{1,5}));/gi, (whole, name?: string, code?: string) =>
    name ? (ENTITIES[name.toLowerCase()] ?? whole) : String.fromCodePoint(Number(`0${code}`)),
  );
}

/** Each tag with the text after it. An end tag's name keeps its slash. */
function* tagsOf(file: string): Generator<{ name: string; value: string }> {
  const markup = /<(?:!--[\s\S]*?(?:-->|$)|!\[CDATA\[([\s\S]*?)(?:\]\]>|$)|(\/?[A-Z][\w.]*)(?:\s[^<>]*|\/)?>)/gi;
  let [name, value, end] = ['', '', 0];
  for (const found of file.matchAll(markup)) {
    value += unescaped(file.slice(end, found.index)) + (found[1] ?? '');
    end = found.index + found[0].length;
    if (found[2] === undefined) continue;
    yield { name, value: value.trim() };
    [name, value] = [found[2].toUpperCase(), ''];
  }
  yield { name, value: '' };
}

type Values = Map<string, string>;
interface Statement {
  values: Values;
  transactions: Values[];
  isCard: boolean;
  /** How many transactions it lists apart, as not yet posted. */
  pending: number;
}

function statementsOf(file: string): Statement[] {
  const statements: Statement[] = [];
  let statement: Statement | undefined;
  let transaction: Values | undefined;
  const broken = (what: string): never =>
    refuseFile({ cause: `The OFX file is damaged or cut short: ${what}.`, remedy: FETCH_AGAIN });
  let ended = false;

  for (const { name, value } of tagsOf(file)) {
    const at = `transaction ${statement?.transactions.length ?? 0}`;
    if (transaction && /^(STMTTRN|\/?(CC)?STMTRS)$/.test(name)) broken(`${at} has no end`);
    if (name === 'STMTRS' || name === 'CCSTMTRS') {
      if (statement) broken('a statement has no end');
      statement = { values: new Map(), transactions: [], isCard: name === 'CCSTMTRS', pending: 0 };
      statements.push(statement);
    } else if (name === '/STMTRS' || name === '/CCSTMTRS') {
      statement = undefined;
    } else if (name === 'STMTTRN') {
      if (!statement)
        return refuseFile({
          cause: "The OFX file has a transaction outside any bank account's statement.",
          remedy: "Send a checking or savings account's.",
        });
      transaction = new Map();
      statement.transactions.push(transaction);
    } else if (name === '/STMTTRN') {
      if (!transaction) broken(`what follows ${at} has no beginning`);
      transaction = undefined;
    } else if (name === 'STMTTRNP' && statement) {
      statement.pending += 1;
    } else if (name === 'ORIGCURRENCY') {
      transaction?.set(name, value);
    } else if (name === 'OFX' || name === '/OFX') {
      ended = name === '/OFX';
    } else if (value !== '') {
      const values = transaction ?? statement?.values;
      if (name === 'TRNAMT' && transaction?.has(name)) broken(`${at} has two amounts`);
      if (!values?.has(name)) values?.set(name, value);
    }
  }
  if (statement || !ended) broken('its end is missing');
  return statements;
}

/** OFX allows a decimal comma, and some banks pad the decimals with zeros. */
function amountOf(text: string): Cents | undefined {
  if (text.length > 40) return undefined;
  const reading = readNumber(text, { mark: markOf(text) ?? (text.includes('.') ? '.' : undefined) });
  return 'value' in reading ? exactCents(reading.value) : undefined;
}

function lineOf(values: Values, place: string, faults: Faults): StatementLine | undefined {
  const fault = (tag: string, problem: string): undefined => {
    const message = { cause: `In ${place}, ${tag}: ${quoted(values.get(tag))} ${problem}.`, remedy: FETCH_AGAIN };
    if (faults.count < MOST_FAULTS) faults.add('INVALID_FILE', `${place}, ${tag}`, message);
    return undefined;
  };
  // The day is the one that the bank wrote, whatever time and zone follow it.
  const date =
    /^(\d{4})-?(\d\d)-?(\d\d)/
      .exec(values.get('DTPOSTED') ?? '')
      ?.slice(1)
      .join('-') ?? '';
  if (!isCalendarDate(date)) return fault('DTPOSTED', 'is not a date such as 20250922');
  const amount = amountOf(values.get('TRNAMT') ?? '');
  if (amount === undefined) return fault('TRNAMT', 'is not an amount in dollars and cents');
  if (values.has('CORRECTFITID'))
    return fault('CORRECTFITID', 'corrects an earlier transaction, which is not supported');

  const [name, memo] = [tidy(values.get('NAME') ?? ''), tidy(values.get('MEMO') ?? '')];
  const description = tidy(memo.startsWith(name) ? memo : `${name} ${memo}`);
  const reference = tidy(values.get('FITID') ?? '') || undefined;
  const line = { date, amount, checkNumber: checkNumberOf(values.get('CHECKNUM')), description, reference };
  return values.get('TRNTYPE')?.toUpperCase() === 'CHECK' || checkNamedIn(description) ? asCheck(line) : line;
}

function reasonToLeave({ amount, description }: StatementLine, type: string): LeftOut['reason'] | undefined {
  if (type === 'HOLD' || saysPending(description)) return 'pending';
  if (balanceNamedIn(description) && (amount >= 0 || description.includes(' '))) return 'balance';
  return amount === 0 ? 'zero' : undefined;
}

interface Typed {
  place: string;
  type: string;
  line: StatementLine;
}

/** The sign is what counts in OFX, but some banks leave it off. A type that belies it leaves the direction unknown. */
function signObstacle(all: readonly Typed[], isCard: boolean): Reason | undefined {
  const isSigned = all.some(({ line }) => line.amount < 0);
  // Some banks call everything a credit.
  if (all.every(({ type }) => type === 'CREDIT') && all.some(({ line }) => line.amount > 0)) return undefined;
  const signOf = (type: string): Sign | undefined => {
    if (/^(CREDIT|DEP|DIRECTDEP)$/.test(type)) return 1;
    const isOut = /^(DEBIT|CHECK|FEE|SRVCHG|DIRECTDEBIT|REPEATPMT)$/.test(type) || (type === 'PAYMENT' && !isCard);
    return isOut || (!isSigned && /^(POS|ATM|CASH)$/.test(type)) ? -1 : undefined;
  };
  const wrong = all.find(({ type, line: { amount, description } }) => {
    // In a file with no signs, a "returned item fee" is still a fee.
    const isUndone = isSigned ? saysUndone(description) : /refund|revers/i.test(description);
    const isDeposit = amount > 0 && /\bdeposit\b/i.test(description) && /^(CHECK|ATM|CASH)$/.test(type);
    return signOf(type) === -Math.sign(amount) && !isDeposit && !isUndone;
  });
  if (!wrong) return undefined;
  return {
    cause: `In ${wrong.place}, the type is ${wrong.type} but the amount has ${wrong.line.amount > 0 ? 'no' : 'a'} minus sign, so money in cannot be told from money out.`,
    remedy: "Send the statement's CSV file instead.",
  };
}

export function readOfx(file: string): StatementFile {
  const faults = new Faults();
  let count = 0;
  const parts = statementsOf(file).map(({ values, transactions, isCard, pending }): AccountPart => {
    const kept: Typed[] = [];
    const leftOut = Array.from(
      { length: pending },
      (_, index): LeftOut => ({ place: `pending transaction ${index + 1}`, reason: 'pending' }),
    );
    let obstacle = currencyObstacle(values.get('CURDEF'));
    for (const each of transactions) {
      const [place, type] = [`transaction ${++count}`, each.get('TRNTYPE')?.toUpperCase() ?? ''];
      const line = lineOf(each, place, faults);
      const reason = line && reasonToLeave(line, type);
      if (reason) leftOut.push({ place, reason });
      else if (line) kept.push({ place, type, line });
      // Under ORIGCURRENCY the amount has been converted already.
      if (!reason && !each.has('ORIGCURRENCY'))
        obstacle ??= currencyObstacle(each.get('CURSYM') ?? each.get('CURRENCY'), `Transaction ${count}`);
    }
    obstacle ??= signObstacle(kept, isCard);
    return { account: tidy(values.get('ACCTID') ?? ''), lines: kept.map(({ line }) => line), obstacle, leftOut };
  });
  faults.stop();
  if (parts.length === 0) refuseFile({ cause: "The OFX file holds no bank account's statement.", remedy: FETCH_AGAIN });
  return { format: 'ofx', parts, warnings: [] };
}
