// Our positions for Exhibit 1 are a guess, so another program's are looked for, and are never held against its file.
import { AMOUNT_BYTES, BODY_FROM, type ExhibitPositions, RECORD_BYTES } from '../layouts.js';
import { decode } from './decode.js';
import { exhibitTexts } from './fixed.js';
import type { Reading } from './reading.js';

/** In CSV, positions only give the order of the columns. */
const AMOUNT_FIRST = { amountFrom: BODY_FROM, nameFrom: BODY_FROM + AMOUNT_BYTES, nameTo: RECORD_BYTES };

/** Where most records have their only amount. The name is before it if there are words there, or else after it. */
function positionsIn(texts: readonly string[]): ExhibitPositions | undefined {
  const starts = texts.map((text) => [...text.matchAll(/\d{11}[+-]/g)].map(({ index }) => index + 1));
  const [amountFrom, another] = [...new Set(starts.flat())].filter(
    (start) => start >= BODY_FROM && starts.filter((own) => own.includes(start)).length > texts.length / 2,
  );
  if (amountFrom === undefined || another !== undefined) return undefined;
  return texts.some((text) => /[a-z]/i.test(text.slice(BODY_FROM - 1, amountFrom - 1)))
    ? { nameFrom: BODY_FROM, nameTo: amountFrom - 1, amountFrom }
    : { nameFrom: amountFrom + AMOUNT_BYTES, nameTo: RECORD_BYTES, amountFrom };
}

/** One bad record among good ones is damage. Mostly bad ones are in another layout. */
function suits({ records, faults }: Reading): boolean {
  const misplaced = faults.filter(
    ({ kind, lost, field = 'amount' }) => lost && kind === 'exhibit1' && field === 'amount',
  );
  return misplaced.length <= records.filter(({ kind }) => kind === 'exhibit1').length;
}

export function withExhibitFound(file: string, bytes: Buffer, readAt: (at?: ExhibitPositions) => Reading): Reading {
  const usual = readAt(undefined);
  if (suits(usual)) return usual;
  const texts = exhibitTexts(decode(bytes).text);
  const found = texts.length > 0 ? positionsIn(texts) : AMOUNT_FIRST;
  const moved = found && readAt(found);
  if (moved && suits(moved)) {
    const place = texts.length > 0 ? `from byte ${found.amountFrom}` : 'before its names';
    return { ...moved, notes: [`${file}: Exhibit 1 has its amounts ${place}, and is read so.`] };
  }
  const isOther = ({ kind }: { kind?: string }): boolean => kind !== 'exhibit1';
  return {
    records: usual.records.filter(isOther),
    faults: usual.faults.filter(isOther),
    notes: [
      `${file}: Exhibit 1 is in a layout that is not known, and is not read. If you know its positions, give them with --exhibit1.`,
    ],
    unread: ['exhibit1'],
  };
}
