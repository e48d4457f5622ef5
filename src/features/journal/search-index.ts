// Which documents may have some words, from an index of every three letters in their numbers, parties and memos.
//
// It only says which documents to read: the search still tests each. Documents go into it a few hundred at a time, since
// one at a time would cost as much again as posting them, and a search reads all that are newer.

import { type Db, perConnection } from '../../../db/connection.js';
import { getOrAdd } from '../../core/collections.js';
import { folded } from '../../core/likeness.js';
import type { Work } from '../../ledger/write/work.js';

const INDEXED_AT_ONCE = 256;

/** Stands for a text that is not all ASCII, which SQLite cannot fold. Every search reads those. Any other is in capitals. */
const UNFOLDED = 'any';
const WORDS = `
  select id, iif(length(words) < octet_length(words), '${UNFOLDED}', upper(words))
  from (select id, concat_ws(' ', number, party, memo) as words from documents where id > ? and id <= ?)`;

const selectLast = perConnection((db) =>
  db.$client.prepare<[], number>('select rowid from document_words order by rowid desc limit 1').pluck(),
);

/** Every document up to this one is in the index. */
export const indexedThrough = (db: Db): number => selectLast(db).get() ?? 0;

function indexThrough(db: Db, id: number): void {
  db.$client.prepare(`insert into document_words (rowid, words) ${WORDS}`).run(indexedThrough(db), id);
}

export function indexNowAndThen({ db, posted }: Work): void {
  const id = posted.at(-1)?.id;
  if (id !== undefined && id % INDEXED_AT_ONCE === 0) indexThrough(db, id);
}

function trigramsOf(text: string): string[] {
  const all = Array.from({ length: Math.max(0, text.length - 2) }, (_, at) => text.slice(at, at + 3));
  return all.filter((trigram) => /^[!-~]{3}$/.test(trigram));
}

const quoted = (trigram: string): string => `"${trigram.replaceAll('"', '""')}"`;

/** What to ask the index, unless the words are too short for it. */
export function indexQuery(words: readonly string[]): string | undefined {
  const trigrams = new Set(words.flatMap((word) => trigramsOf(folded(word))));
  return trigrams.size > 0 ? `(${[...trigrams].map(quoted).join(' AND ')}) OR ${quoted(UNFOLDED)}` : undefined;
}

/** The newest first. */
export const documentsMatching = (db: Db, query: string, before: number, most: number): number[] =>
  db.$client
    .prepare<[string, number, number], number>(
      'select rowid from document_words(?) where rowid < cast(? as integer) order by rowid desc limit ?',
    )
    .pluck()
    .all(query, before, most);

/** Holds the documents that the index has for each three letters to those that have them, by their count and sum. */
export function indexFaults(db: Db): string[] {
  const expected = new Map<string, { count: number; sum: number }>();
  const texts = db.$client.prepare<[number, number], [number, string]>(WORDS).raw();
  for (const [id, words] of texts.iterate(0, indexedThrough(db))) {
    for (const trigram of new Set(trigramsOf(words))) {
      const tally = getOrAdd(expected, trigram, () => ({ count: 0, sum: 0 }));
      tally.count += 1;
      tally.sum += id;
    }
  }
  const stored = db.$client.prepare<[string], { count: number; sum: number }>(
    'select count(*) as count, sum(rowid) as sum from document_words(?)',
  );
  const isWrong = [...expected].some(([trigram, { count, sum }]) => {
    const found = stored.get(quoted(trigram));
    return found?.count !== count || found.sum !== sum;
  });
  return isWrong ? ['The index by which documents are searched is not that of their words.'] : [];
}

export function replaceIndex(db: Db): void {
  db.$client.exec("insert into document_words (document_words) values ('delete-all')");
  indexThrough(db, Number.MAX_SAFE_INTEGER);
}
