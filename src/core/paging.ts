export interface PageRequest {
  /** The `nextCursor` of the page before. */
  cursor?: string;
  limit?: number;
  /** For a list in the order of recording. */
  order?: 'oldest' | 'newest';
}

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

const USUAL_PAGE_SIZE = 100;

/** Makes a page from a query that gives up to `count` rows after a cursor, in the cursor's order. */
export function page<Row>(
  request: PageRequest,
  rowsAfter: (cursor: string | undefined, count: number) => Row[],
  cursorOf: (row: Row) => string | number,
): Page<Row> {
  const limit = request.limit ?? USUAL_PAGE_SIZE;
  const rows = rowsAfter(request.cursor, limit + 1);
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { items: rows.slice(0, limit), nextCursor: last === undefined ? null : String(cursorOf(last)) };
}

/** Pages a short list that is already in the order of its keys. */
export function pageOfList<Row>(request: PageRequest, rows: readonly Row[], keyOf: (row: Row) => string): Page<Row> {
  return page(request, (cursor = '', count) => rows.filter((row) => keyOf(row) > cursor).slice(0, count), keyOf);
}

export function mapPage<Row, Item>({ items, nextCursor }: Page<Row>, view: (row: Row) => Item): Page<Item> {
  return { items: items.map((row) => view(row)), nextCursor };
}
