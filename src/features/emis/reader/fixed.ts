// Cutting a fixed-length file into records and fields.
import type { Reason } from '../../../core/errors.js';
import {
  type Field,
  fixedFields,
  type Layouts,
  PROFILE_NUMBER_FROM,
  RECORD_BYTES,
  RECORD_KINDS,
  type RecordKind,
} from '../layouts.js';
import type { Decoded } from './decode.js';
import { type Complain, quoted, type RawRecord } from './reading.js';

type Cut = (from: number, to?: number) => string;

const RECORD_START = /^.{8}(QC.\d{4}|DN.\d{4}[A-Z]\d{6})/m;

export const looksFixed = (text: string): boolean => RECORD_START.test(text);

const bytesAt = ({ from, to }: Pick<Field, 'from' | 'to'>): string =>
  from === to ? `byte ${from}` : `bytes ${from}-${to}`;

/** Some systems write fixed-length records with no line ends. */
function linesOf(text: string): string[] {
  const lines = text.replace(/\n$/, '').split('\n');
  const [only = ''] = lines;
  const unbroken = lines.length === 1 && looksFixed(only.slice(RECORD_BYTES));
  return unbroken ? (only.match(new RegExp(`.{1,${RECORD_BYTES}}`, 'gs')) ?? []) : lines;
}

/** A program that writes an accent in UTF-8 may have counted its bytes or its characters. The record's length tells. */
function cutterOf(text: string, encoding: string): { length: number; cut: Cut } {
  if (encoding === 'utf-8' && text.length !== RECORD_BYTES && Buffer.byteLength(text) === RECORD_BYTES) {
    const bytes = Buffer.from(text);
    return { length: bytes.length, cut: (from, to) => bytes.toString('utf8', from - 1, to) };
  }
  return { length: text.length, cut: (from, to) => text.slice(from - 1, to) };
}

function kindOf(layouts: Layouts, sequence: string, line: string, schedule: string): RecordKind | undefined {
  const kind =
    RECORD_KINDS.find((each) => layouts[each].schedule === schedule) ??
    RECORD_KINDS.find((each) => layouts[each].sequence === sequence);
  return kind === 'case' && Number(line) > 1 ? 'description' : kind;
}

type Fault = (from: number, to: number, reason: Reason, lost?: boolean) => undefined;

function kindOfRecord(cut: Cut, layouts: Layouts, fault: Fault): RecordKind | undefined {
  if (cut(9, 10) === 'DN') return 'profile';
  if (cut(9, 10) !== 'QC') {
    const reason = {
      cause: `The record type is ${quoted(cut(9, 10))}, not "QC" or "DN".`,
      remedy: `Check whether the line has been shifted.`,
    };
    return fault(9, 10, reason, true);
  }
  const [sequence, schedule] = [cut(23, 25), cut(33, 35)];
  const kind = kindOf(layouts, sequence, cut(29, 32), schedule);
  if (!kind) {
    // An older file has schedules that are no longer collected. Anything else here is a damaged record.
    const reason = { cause: `Schedule ${quoted(schedule)} is not one of the H collection's, so the line is not read.` };
    return fault(33, 35, reason, !/^[A-Z]{3}[A-Z][A-Z\d]{2}$/.test(sequence + schedule));
  }
  const layout = layouts[kind];
  if (sequence === layout.sequence && schedule === layout.schedule) return kind;
  const reason = {
    cause: `Sequence ${quoted(sequence)} and schedule ${quoted(schedule)} do not go together.`,
    remedy: `${layout.title} records have ${layout.sequence} and ${layout.schedule}.`,
  };
  return fault(23, 35, reason, true);
}

/** The number's place is a guess, and with implied decimals a part of one would pass for a much smaller number. */
const isCutThrough = (cut: Cut, { from, to }: Field): boolean =>
  /^[\d.]{2}$/.test(cut(to, to + 1)) || /[1-9][\d.]+$/.test(cut(PROFILE_NUMBER_FROM, from));

function fixedRecord(
  text: string,
  line: number,
  encoding: string,
  layouts: Layouts,
  complain: Complain,
): RawRecord | undefined {
  const faultIn =
    (kind?: RecordKind): Fault =>
    (from, to, reason, lost = false) =>
      void complain({ line, place: bytesAt({ from, to }), ...reason, lost, kind });
  const { length, cut } = cutterOf(text, encoding);
  const kind = kindOfRecord(cut, layouts, faultIn());
  if (!kind) return undefined;

  if (length !== RECORD_BYTES) {
    const overflows = cut(RECORD_BYTES + 1).trim() !== '';
    const at = Math.min(length, RECORD_BYTES) + 1;
    // What runs over may be a record of any kind.
    faultIn(overflows ? undefined : kind)(
      at,
      at,
      { cause: `The record has ${length} bytes, not ${RECORD_BYTES}.`, remedy: `Check that no editor changed it.` },
      overflows,
    );
    if (overflows) return undefined;
  }
  // The state ignores a filler, whatever it holds.
  const fields = fixedFields(layouts[kind]);
  const number = fields.find(({ type }) => type === 'number');
  if (number && isCutThrough(cut, number)) {
    const reason = { cause: 'The number runs on beyond these bytes.', remedy: 'Give the positions that the file has.' };
    return faultIn(kind)(number.from, number.to, reason, true);
  }
  for (const { from, to } of fields) {
    const odd = /[^\x20-\x7e]/u.exec(cut(from, to));
    if (!odd) continue;
    const name = `U+${odd[0].codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
    faultIn(kind)(from + odd.index, from + odd.index, {
      cause: `Character ${name} is not printable ASCII.`,
      remedy: `Replace it with one that is.`,
    });
    break;
  }
  return {
    kind,
    line,
    cells: fields.map((field) => ({ field, text: cut(field.from, field.to) })),
    placeOf: (name) => fields.filter((field) => field.name === name).map(bytesAt)[0],
  };
}

export function* fixedRecords(
  { text, encoding, marked }: Decoded,
  layouts: Layouts,
  complain: Complain,
): Iterable<RawRecord> {
  if (marked || /^utf-(16|32)/.test(encoding)) {
    const saved = `${encoding.toUpperCase()}${marked ? ' with a byte-order mark' : ''}`;
    complain({ line: 1, place: 'byte 1', cause: `The file is in ${saved}.`, remedy: 'Save it as ASCII.', lost: false });
  }
  for (const [index, each] of linesOf(text).entries()) {
    const record = each.trim() === '' ? undefined : fixedRecord(each, index + 1, encoding, layouts, complain);
    if (record) yield record;
  }
}

/** Exhibit 1's records, uncut. */
export const exhibitTexts = (text: string): string[] => linesOf(text).filter((each) => /^.{8}QC.{22}EX1/.test(each));
