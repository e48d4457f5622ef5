// Finding documents by their words and amounts.

import { and, eq, inArray, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../../db/connection.js';
import { containsText } from '../../../db/queries.js';
import { checks, documents, invoiceLines, orderMovements, orders } from '../../../db/schema/index.js';
import type { DocumentType } from '../../core/documents.js';
import { folded } from '../../core/likeness.js';
import { absolute, type Cents, parseAmount } from '../../core/money.js';
import { mapPage, type Page, page } from '../../core/paging.js';
import { exactCents, readNumber } from '../../core/written-numbers.js';
import { type DocumentFilter, documentsWhere, type StoredDocument } from '../../ledger/documents/documents.js';
import { pageOfTable } from '../../ledger/table-pages.js';
import { amountOf, type DocumentSummary, documentSummary } from './document-summaries.js';
import { isReadable, type Reader } from './readable.js';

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
function hasAmount(db: Db, amount: Cents): Test {
  const size = absolute(amount);
  const written = db.selectDistinct({ id: checks.documentId }).from(checks).where(eq(checks.amount, size)).all();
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
    const isOfAmount = hasAmount(db, amount);
    return [
      (each) => folded([each.number, each.party, each.memo].join(' ')).includes(folded(word)) || isOfAmount(each),
    ];
  });
  return search.amount === undefined ? ofWords : [...ofWords, hasAmount(db, parseAmount(search.amount))];
}

const READ_AT_ONCE = 1000;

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
    for (let cursor: string | null = start ?? ''; cursor !== null && found.length < count; ) {
      const read: Page<StoredDocument> = pageOfTable(db, documents, 'id', { cursor, limit, order: 'newest' }, wanted);
      found.push(...read.items.filter((document) => tests.every((test) => test(document))));
      cursor = read.nextCursor;
    }
    return found;
  }
  return mapPage(
    page(search, foundAfter, ({ id }) => id),
    (document) => documentSummary(db, document),
  );
}
