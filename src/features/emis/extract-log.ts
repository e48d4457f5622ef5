// What was extracted and when, and whether the books would still give the same.
import { type Static, Type } from 'typebox';
import { canonicalJson, sha256 } from '../../core/canonical.js';
import { getOrAdd } from '../../core/collections.js';
import { refuse } from '../../core/errors.js';
import { Fields, Figure, OneOf } from '../../core/wire.js';
import type { Books } from '../../ledger/books.js';
import { command } from '../../ledger/write/work.js';
import { EXTRACT_FORMATS, type Extract } from './extract.js';
import { type OfYear, yearly } from './fiscal-year.js';
import { ACCOUNT_RECORD_KINDS, RECORD_KINDS, type RecordKind } from './layouts.js';
import { readYear, type Year } from './records.js';
import { summarize } from './summary.js';

const Kind = OneOf(RECORD_KINDS);
export const FileHash = Fields({ name: Type.String(), sha256: Type.String() });
export const Summary = Type.Array(
  Fields({ kind: Kind, count: Type.Integer(), totals: Type.Array(Fields({ field: Type.String(), amount: Figure })) }),
);

export const ExtractView = Fields({
  id: Type.String(),
  fiscalYear: Type.Integer(),
  at: Type.String(),
  by: Type.String(),
  format: OneOf(EXTRACT_FORMATS),
  files: Type.Array(FileHash),
  summary: Summary,
  changedSince: Type.Boolean({ description: 'The same extract, made now, would not have the same records' }),
  changed: Type.Array(Kind, { description: 'The kinds of record that would differ' }),
});
type ExtractView = Static<typeof ExtractView>;

type Digests = Partial<Record<RecordKind, string>>;
type Logged = Omit<ExtractView, 'changedSince' | 'changed'> & { digests: Digests };
export type NewLogEntry = Omit<Logged, 'id' | 'at' | 'by'>;

const log = yearly<Logged>('emis-extract');

/** So that the keys sort as the numbers do. */
export const extractKey = (id: string): string => id.padStart(15, '0');

// Of the records and not the file, which cannot be written again while a fatal finding stands.
function digestOf({ records, layouts }: Year, kind: RecordKind): string {
  const positions = layouts[kind].body.map(({ from, to }) => [from, to]);
  const own = records.filter((record) => record.kind === kind).map(({ values }) => values);
  return sha256(canonicalJson([positions, own]));
}

export function logEntryOf({ fiscalYear, format, kinds, year, files }: Extract): NewLogEntry {
  return {
    fiscalYear,
    format,
    files: files.map(({ name, content }) => ({ name, sha256: sha256(content) })),
    summary: summarize(year.records, kinds),
    digests: Object.fromEntries(kinds.map((kind) => [kind, digestOf(year, kind)])),
  };
}

export const logExtract = command('emis-extract.log', (work, entry: NewLogEntry): { id: string } => {
  const id = String(log(entry.fiscalYear).all(work.db).length + 1);
  log(entry.fiscalYear).set(work, { id, at: work.now.toISOString(), by: work.caller.name, ...entry }, extractKey(id));
  return { id };
});

/**
 * Each kind of record is held against the last extract that had it, so that taking a part hides no change in the rest.
 * Nothing is called unchanged until the records of the accounts have been taken.
 */
export function sinceExtracts(
  books: Books,
  year: Year,
): { lastExtract: string | null; changedSinceExtract: boolean | null } {
  const all = log(year.fiscalYear).all(books.db);
  const last = all.at(-1);
  if (!last) return { lastExtract: null, changedSinceExtract: null };
  const taken: Digests = Object.assign({}, ...all.map(({ digests }) => digests));
  const changed = RECORD_KINDS.some((kind) => kind in taken && taken[kind] !== digestOf(year, kind));
  const hasAccounts = ACCOUNT_RECORD_KINDS.every((kind) => kind in taken);
  return { lastExtract: last.at, changedSinceExtract: changed || hasAccounts ? changed : null };
}

export function listExtracts(books: Books, fiscalYear: number): ExtractView[] {
  const year = readYear(books, fiscalYear);
  const now = new Map<RecordKind, string>();
  return log(fiscalYear)
    .all(books.db)
    .map(({ digests, ...entry }) => {
      const changed = RECORD_KINDS.filter(
        (kind) => kind in digests && digests[kind] !== getOrAdd(now, kind, () => digestOf(year, kind)),
      );
      return { ...entry, changedSince: changed.length > 0, changed };
    });
}

export function requireExtract(books: Books, { fiscalYear, id }: OfYear & { id: string }): ExtractView {
  const all = listExtracts(books, fiscalYear);
  return (
    (id === 'latest' ? all.at(-1) : all.find((each) => each.id === id)) ??
    refuse('NOT_FOUND', 'id', {
      cause: `Fiscal year ${fiscalYear} has no such extract.`,
      api: `GET /emis/h/${fiscalYear}/extracts lists those that were made.`,
    })
  );
}
