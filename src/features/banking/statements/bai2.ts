// BAI2: a file (01 to 99) of groups (02 to 98) of accounts (03 to 49) of transactions (16). 88 continues a record.
// Each trailer's control total and counts are checked.
import { type CalendarDate, isCalendarDate } from '../../../core/dates.js';
import { Faults, Refusal } from '../../../core/errors.js';
import { cents } from '../../../core/money.js';
import { refuseFile } from '../../../platform/tables/refusals.js';
import { type BaiRecord, recordsOf } from './bai2-records.js';
import {
  type AccountPart,
  asCheck,
  checkNumberOf,
  currencyObstacle,
  FETCH_AGAIN,
  MOST_FAULTS,
  quoted,
  type StatementFile,
  type StatementLine,
  tidy,
} from './statement.js';
import { BAI_CHECKS_PAID, BAI_CHECKS_RETURNED, checkNamedIn, signOfBaiCode } from './wording.js';

export const isBai2 = (text: string): boolean => /^\s*01,[^,\r\n]*,[^,\r\n]*,\d{6},/.test(text.slice(0, 4096));

const NOT_MONEY = 890;
const LARGEST = 10n ** 13n;
const GROUP_STATUS: Record<string, string> = { 2: 'a deletion', 3: 'a correction', 4: 'a test' };

function summaryTotal(record: BaiRecord): bigint {
  let total = 0n;
  while (!record.done) {
    const type = record.take();
    // Banks differ in how many commas they leave between one summary and the next.
    if (type === '') continue;
    if (!/^\d{3}$/.test(type)) record.refuse(`has ${quoted(type)} where a type code belongs`);
    total += record.number('an amount');
    record.skip(1);
    record.skipFundsType();
  }
  return total;
}

function readDetail(record: BaiRecord, date: CalendarDate, part: AccountPart): bigint {
  const code = record.take();
  if (!/^\d{3}$/.test(code)) record.refuse(`has ${quoted(code)} where a type code belongs`);
  const size = record.number('an amount');
  if (size < 0n || size >= LARGEST) record.refuse('has an amount that is below zero, or 100 billion or more');
  record.skipFundsType();
  const [reference, customerReference, text] = [record.name(), record.name(), tidy(record.text(), 4000)];

  const [type, sign] = [Number(code), signOfBaiCode(Number(code))];
  if (sign === undefined && type !== NOT_MONEY)
    part.obstacle ??= {
      cause: `Line ${record.line} has type code ${code}, which is neither a credit nor a debit to a deposit account.`,
      remedy: 'Send the statement as OFX or CSV.',
    };
  if (sign === undefined || size === 0n) {
    part.leftOut?.push({ place: `line ${record.line}`, reason: sign ? 'zero' : 'not-a-transaction' });
    return size;
  }
  const line: StatementLine = { date, amount: cents(sign * Number(size)), description: tidy(text) };
  if (/[^0]/.test(reference)) line.reference = tidy(reference);
  // A check's number is the customer reference, unless the bank uses that for something else and names it in the text.
  const isCheck = BAI_CHECKS_PAID.includes(type) || (sign < 0 && checkNamedIn(text) !== undefined);
  if (isCheck || BAI_CHECKS_RETURNED.includes(type)) {
    const named = /\b(?:CHKN|Check Serial Number): ?(\d+)/i.exec(text)?.[1];
    line.checkNumber = checkNumberOf(named ?? /^\d+$/.exec(customerReference)?.[0]);
  }
  part.lines.push(isCheck ? asCheck(line) : line);
  return size;
}

/** What a trailer must agree with. */
interface Tally {
  total: bigint;
  records: number;
}

class Reader {
  readonly parts: AccountPart[] = [];
  readonly faults = new Faults();
  private next = 0;

  constructor(private readonly records: readonly BaiRecord[]) {}

  file(): void {
    const header = this.expect('01');
    const groups = this.each('02', (record) => this.group(record));
    this.trailer('99', 'file', header, groups);
    this.records[this.next]?.refuse("comes after the file's trailer");
  }

  private group(header: BaiRecord): Tally {
    const [, , status, asOf] = [header.name(), header.name(), header.take(), header.take()];
    header.skip(1);
    const currency = header.take();
    const date = asOf.replace(/^(\d\d)(\d\d)(\d\d)$/, '20$1-$2-$3');
    if (!isCalendarDate(date)) header.refuse(`has ${quoted(asOf)} where a date such as 250922 belongs`);

    const accounts = this.each('03', (record) => {
      const part: AccountPart = { account: tidy(record.name()), lines: [], leftOut: [] };
      part.obstacle = currencyObstacle(record.take() || currency);
      this.parts.push(part);
      const summaries = { total: summaryTotal(record), records: 0 };
      const details = this.each('16', (detail) => ({ total: readDetail(detail, date, part), records: detail.size }));
      if (part.lines.length > 0 && Object.hasOwn(GROUP_STATUS, status))
        part.obstacle = {
          cause: `The group at line ${header.line} is marked as ${GROUP_STATUS[status]}, which is not supported.`,
          remedy: "Ask the bank for that day's statement.",
        };
      return this.trailer('49', 'account', record, [summaries, ...details]);
    });
    return this.trailer('98', 'group', header, accounts);
  }

  private trailer(code: string, of: string, header: BaiRecord, inner: readonly Tally[]): Tally {
    const record = this.expect(code);
    const total = inner.reduce((sum, each) => sum + each.total, 0n);
    const records = inner.reduce((sum, each) => sum + each.records, header.size + record.size);
    const agree = (what: string, found: bigint | number): bigint => {
      const stated = record.number(`a ${what}`);
      if (stated !== BigInt(found) && this.faults.count < MOST_FAULTS) {
        const message = {
          cause: `Line ${record.line} gives the ${of}'s ${what} as ${stated}, but its records come to ${found}. The file was changed or damaged.`,
          remedy: FETCH_AGAIN,
        };
        this.faults.add('INVALID_FILE', `line ${record.line}`, message);
      }
      return stated;
    };
    const stated = agree('control total', total);
    if (of !== 'account') agree(`count of ${of === 'file' ? 'groups' : 'accounts'}`, inner.length);
    agree('count of records', records);
    return { total: stated, records };
  }

  private each(code: string, read: (record: BaiRecord) => Tally): Tally[] {
    const tallies: Tally[] = [];
    while (this.records[this.next]?.code === code) tallies.push(read(this.expect(code)));
    return tallies;
  }

  private expect(code: string): BaiRecord {
    const record = this.records[this.next++];
    if (!record)
      return refuseFile({ cause: `The BAI2 file is cut short: it ends before a ${code} record.`, remedy: FETCH_AGAIN });
    return record.code === code
      ? record
      : record.refuse(`begins ${quoted(record.code)} where a ${code} record belongs`);
  }
}

function readRecords(records: readonly BaiRecord[]): StatementFile {
  const reader = new Reader(records);
  reader.file();
  reader.faults.stop();
  return { format: 'bai2', parts: reader.parts, warnings: [] };
}

/** Text may hold what looks like the start of a record, so lines are cut only if the counts fail without that. */
export function readBai2(file: string): StatementFile {
  try {
    return readRecords(recordsOf(file, { severalToLine: false }));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return readRecords(recordsOf(file, { severalToLine: true }));
  }
}
