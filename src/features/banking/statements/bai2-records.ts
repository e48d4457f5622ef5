// Cutting a BAI2 file into records, and a record into fields. A slash ends a physical record, and what follows it is
// filler. Text is the exception: it may hold commas and slashes, and runs on until a record that is no continuation.
import { refuseFile } from '../../../platform/tables/refusals.js';
import { FETCH_AGAIN, quoted } from './statement.js';

const USUAL_LENGTH = 80;
const CODE = /^(0[123]|16|49|88|9[89]),/;
const START = String.raw`02,[^,]*,[^,]*,\d?,\d{6}|03,[^,/]*,[A-Za-z]{0,3}[,/]|16,\d{3},|(?:49|9[89]),[+-]?\d*,\d|88,`;
const NEXT_RECORD = new RegExp(String.raw`(?<=/)[ \t]*(?=${START})|(?<=\S) {2,}(?=${START})`);

/** A record with its continuations, read a field at a time. */
export class BaiRecord {
  /** Each physical record, after its code. */
  readonly pieces: string[] = [];
  private piece = 0;
  private at = 0;

  constructor(
    readonly code: string,
    readonly line: number,
  ) {}

  get size(): number {
    return this.pieces.length;
  }

  get done(): boolean {
    return this.piece >= this.size;
  }

  refuse(problem: string): never {
    return refuseFile({ cause: `Line ${this.line} ${problem}.`, remedy: FETCH_AGAIN }, `line ${this.line}`);
  }

  take(end = /[,/]|$/g): string {
    const piece = this.pieces[this.piece] ?? '';
    end.lastIndex = this.at;
    const found = end.exec(piece);
    const field = piece.slice(this.at, found?.index);
    if (found?.[0] === ',') this.at = found.index + 1;
    else [this.piece, this.at] = [this.piece + 1, 0];
    return field.trim();
  }

  /** A reference or an id, in which some banks put a slash, though they should not. */
  name(): string {
    return this.take(/,|\/(?![^\s,/][^,]{0,80},)|$/g);
  }

  skip(count: number): void {
    for (let left = count; left > 0 && !this.done; left -= 1) this.take();
  }

  number(what: string): bigint {
    const text = this.take();
    return /^([+-]?\d{1,24})?$/.test(text) ? BigInt(text) : this.refuse(`has ${quoted(text)} where ${what} belongs`);
  }

  /** When the money becomes available, which takes a varying number of fields. */
  skipFundsType(): void {
    const type = this.take().toUpperCase();
    if (type === 'S') this.skip(3);
    else if (type === 'V') this.skip(2);
    else if (type === 'D') this.skip(2 * Math.abs(Number(this.number('a count of distributions'))));
    else if (!/^[012Z]?$/.test(type)) this.refuse(`has ${quoted(type)} where a funds type belongs`);
  }

  /** A continuation may begin in the middle of a word. One that follows a slash or begins with a label does not. */
  text(): string {
    const texts = this.pieces.slice(this.piece).map((piece, index) => {
      const own = piece.slice(index === 0 ? this.at : 0, 4000);
      if (index === 0 && this.at > 0 && own.startsWith('/')) return '';
      const isFull = piece.length + 3 === USUAL_LENGTH && /\S\/$/.test(piece);
      return own.replace(/\/( {2,}\d+)? *$/, isFull ? '' : ' ').replace(/^[A-Z][A-Za-z ]{1,24}[:=]/, ' $&');
    });
    return texts.join('').replace(/^[, ]+|(?<![, ])[, ]+$/g, '');
  }
}

/** Records of a fixed length need no line ends. The file's header may give the length. */
function fixedRecords(line: string): string[] | undefined {
  const length = Number(/^01,(?:[^,]*,){5}(\d{2,4})[,/]/.exec(line)?.[1]) || USUAL_LENGTH;
  const records = line.match(new RegExp(`.{1,${length}}`, 'gs')) ?? [];
  return records.length > 1 && records.every((record) => CODE.test(record)) ? records : undefined;
}

export function recordsOf(file: string, { severalToLine }: { severalToLine: boolean }): BaiRecord[] {
  const text = file.replaceAll('\x1a', '').replaceAll('\0', ' ').trim();
  const records: BaiRecord[] = [];
  const lines = text.split(/\r\n|\r|\n/);
  lines.forEach((line, index) => {
    const physical = severalToLine ? (fixedRecords(line) ?? [line]).flatMap((each) => each.split(NEXT_RECORD)) : [line];
    physical.forEach((written, place) => {
      const [piece, last] = [written.trimStart(), records.at(-1)];
      if (piece === '') return;
      if (last?.code === '16' && !/^\d\d,/.test(piece)) {
        // Text with a line end in it is still one record.
        last.pieces.push(`${last.pieces.pop()} ${piece}`);
        return;
      }
      const [code = ''] = piece.split(',', 1);
      if (code !== '88' || !last) records.push(new BaiRecord(code, (lines.length > 1 ? index : place) + 1));
      records.at(-1)?.pieces.push(piece.slice(code.length + 1));
    });
  });
  return records;
}
