// Finding documents by their words and amounts.

import { and, eq, gt, inArray, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../../db/connection.js';
import { containsText, isAmong } from '../../../db/queries.js';
import { checks, documents, invoiceLines, orderMovements, orders } from '../../../db/schema/index.js';
import { type DocumentType, parseDocumentId } from '../../core/documents.js';
import { folded } from '../../core/likeness.js';
import { absolute, type Cents, parseAmount } from '../../core/money.js';
import { mapPage, type Page, page } from '../../core/paging.js';
import { exactCents, readNumber } from '../../core/written-numbers.js';
import { type DocumentFilter, documentsWhere, type StoredDocument } from '../../ledger/documents/documents.js';
import { pageOfTable } from '../../ledger/table-pages.js';
import { amountOf, type DocumentSummary, documentSummary } from './document-summaries.js';
import { isReadable, type Reader } from './readable.js';
import { documentsMatching, indexedThrough, indexQuery } from './search-index.js';

type Search = DocumentFilter & { search?: string; purchaseOrder?: string; amount?: string; reader: Reader };
type Test = (document: StoredDocument) => boolean;

function hasWord(word: string): SQL {
  const { id, number, party, memo } = documents;
  return sql`('D' || ${id} = upper(${word}) or ${containsText(sql`concat_ws(' ', ${number}, ${party}, ${memo})`, word)})`;
}

/** Invoices move nothing on an order, so they come only when that type is asked for. */
function namesOrder(db: Db, number: string, type: DocumentType | undefined): SQL {
  const [table, id] =
    type === 'invoice' ? [invoiceLines, invoiceLines.invoiceId] : [orderMovements, orderMovements.documentId];
  const naming = db
    .select({ id })
    .from(table)
    .innerJoin(orders, eq(orders.documentId, table.orderId))
    .where(eq(orders.number, number));
  return inArray(documents.id, naming);
}

/** Plain digits are a check's or an order's number. With cents, commas or a dollar sign, they may be an amount. */
function amountIn(word: string): Cents | undefined {
  const reading = /[$,]|\.\d/.test(word) ? readNumber(word, { mark: '.' }) : undefined;
  return reading && 'value' in reading ? exactCents(reading.value) : undefined;
}

const wordsOf = ({ search }: Search): string[] => search?.match(/\S+/g) ?? [];

/** Its own amount, one of the lines that were entered, or a check that it wrote, of either sign. */
function hasAmount(db: Db, amount: Cents, { from, to }: Search): Test {
  const size = absolute(amount);
  const ofDays = db.select({ id: documents.id }).from(documents).where(documentsWhere({ from, to }));
  const written = db
    .selectDistinct({ id: checks.documentId })
    .from(checks)
    .where(and(eq(checks.amount, size), from === undefined ? undefined : inArray(checks.documentId, ofDays)))
    .all();
  const writers = new Set(written.map(({ id }) => id));
  const isIt = (figure: unknown): boolean =>
    typeof figure === 'string' && Math.abs(exactCents(figure) ?? Number.NaN) === size;
  return (document) => {
    if (writers.has(document.id) || Math.abs(amountOf(db, document) ?? Number.NaN) === size) return true;
    const { lines }: { lines?: Record<string, unknown>[] } = JSON.parse(document.body);
    return Array.isArray(lines) && lines.some((line) => [line.amount, line.debit, line.credit].some(isIt));
  };
}

/** Each type works out its own amount, so these cannot be left to SQL. */
function amountTests(db: Db, search: Search): Test[] {
  const ofWords = wordsOf(search).flatMap((word): Test[] => {
    const amount = amountIn(word);
    if (amount === undefined) return [];
    const isOfAmount = hasAmount(db, amount, search);
    return [
      (each) => folded([each.number, each.party, each.memo].join(' ')).includes(folded(word)) || isOfAmount(each),
    ];
  });
  return search.amount === undefined ? ofWords : [...ofWords, hasAmount(db, parseAmount(search.amount), search)];
}

const READ_AT_ONCE = 1000;

/** The stretches of the journal that need reading, the newest first. Without the index, that is the whole of it. */
function* placesToLook(db: Db, search: Search, start: string | undefined): Iterable<SQL | undefined> {
  const words = wordsOf(search).filter((word) => amountIn(word) === undefined);
  // A first date or an order leaves few enough documents to read them all.
  const query = (search.from ?? search.purchaseOrder) === undefined ? indexQuery(words) : undefined;
  if (query === undefined) return yield undefined;

  const through = indexedThrough(db);
  yield gt(documents.id, through);
  const named = words.map((word) => parseDocumentId(word.toUpperCase()));
  for (let before = Math.min(through + 1, Number(start || Infinity)); before > 0; ) {
    const ids = documentsMatching(db, query, before, READ_AT_ONCE);
    const least = ids[READ_AT_ONCE - 1] ?? 0;
    yield isAmong(documents.id, [...ids, ...named.filter((id) => id >= least && id < before)]);
    before = least;
  }
}

/** The last to be recorded comes first. */
export function searchDocuments(db: Db, search: Search): Page<DocumentSummary> {
  const { purchaseOrder, type } = search;
  const wanted = and(
    documentsWhere(search),
    isReadable(search.reader),
    purchaseOrder === undefined ? undefined : namesOrder(db, purchaseOrder, type),
    ...wordsOf(search).flatMap((word) => (amountIn(word) === undefined ? hasWord(word) : [])),
  );
  const tests = amountTests(db, search);
  function foundAfter(start: string | undefined, count: number): StoredDocument[] {
    const found: StoredDocument[] = [];
    const limit = tests.length > 0 ? READ_AT_ONCE : count;
    for (const place of placesToLook(db, search, start)) {
      for (let cursor: string | null = start ?? ''; cursor !== null; ) {
        const request = { cursor, limit, order: 'newest' } as const;
        const read: Page<StoredDocument> = pageOfTable(db, documents, 'id', request, wanted, place);
        found.push(...read.items.filter((document) => tests.every((test) => test(document))));
        if (found.length >= count) return found;
        cursor = read.nextCursor;
      }
    }
    return found;
  }
  return mapPage(
    page(search, foundAfter, ({ id }) => id),
    (document) => documentSummary(db, document),
  );
}

/** A search for an amount, or a narrowed caller's, may read every document. */
export const isLongSearch = (search: Search): boolean =>
  search.reader.accounts !== undefined ||
  search.amount !== undefined ||
  wordsOf(search).some((word) => amountIn(word) !== undefined);
