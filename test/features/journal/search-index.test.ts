import { beforeAll, expect, test } from 'vitest';
import { indexedThrough } from '../../../src/features/journal/search-index.js';
import { balanceFaults, replaceKeptBalances } from '../../../src/ledger/balances/recount.js';
import { receipt, smallDistrict, TAXES } from '../../support/district.js';
import { plansDuring } from '../../support/query-plans.js';

const MEMOS = {
  3: 'Café "Zoë"',
  40: 'The 5" nails, AND (more)',
  700: 'cafeteria',
  900: 'see D1205',
  1295: 'CAFE again',
};
let d: Awaited<ReturnType<typeof smallDistrict>>;
const dbOf = () => d.service.districts.books(d.irn).db;

async function found(search, more = {}) {
  const ids = [];
  for (let page = { nextCursor: '' }; page.nextCursor !== null; ) {
    const cursor = page.nextCursor ? { cursor: page.nextCursor } : {};
    const query = new URLSearchParams({ search, limit: '700', ...more, ...cursor });
    page = await d.get(`/document-summaries?${query}`);
    ids.push(...page.items.map(({ id }) => id));
  }
  return ids;
}

beforeAll(async () => {
  d = await smallDistrict();
  const before = d.sqlite().prepare('select count(*) from documents').pluck().get();
  const post = (id) =>
    d.post('/receipts', receipt('2025-08-01', { [TAXES]: `${id}.00` }, { memo: MEMOS[id] ?? `Fee ${id}x` }));
  await Promise.all(Array.from({ length: 1300 - before }, (_, at) => post(before + at + 1)));
}, 120_000);

test('a search finds the same in the indexed documents as in those that are newer', async () => {
  expect(indexedThrough(dbOf())).toBe(1280);
  expect(await found('cafe')).toEqual(['D1295', 'D700', 'D3']);
  expect(await found('ZOË café')).toEqual(['D3']);
  expect(await found('5" AND (more)')).toEqual(['D40']);
  expect(await found('d1205')).toEqual(['D1205', 'D900']);
  expect(await found('fee 77.00')).toEqual(['D77']);
  expect(await found('zebra')).toEqual([]);
  // A first date makes it read every document.
  for (const search of ['fee', 'e 12', '280x'])
    expect(await found(search)).toEqual(await found(search, { from: '2025-07-01' }));
  expect((await found('fee')).length).toBeGreaterThan(1290);
});

test('it reads only the documents that the index names', async () => {
  const steps = (await plansDuring(() => found('cafe'))).map(({ step }) => step);
  expect([...new Set(steps.filter((step) => /^\w+ documents\b/.test(step) && !/reverses=/.test(step)))]).toEqual([
    'SEARCH documents USING INTEGER PRIMARY KEY (rowid>?)',
    'SEARCH documents USING INTEGER PRIMARY KEY (rowid=?)',
  ]);
});

test('verify finds a document that the index lacks, and rebuild mends it', async () => {
  expect(balanceFaults(dbOf())).toEqual([]);
  d.sqlite().exec("insert into document_words (document_words, rowid, words) values ('delete', 700, 'CAFETERIA')");
  expect(balanceFaults(dbOf())).toEqual([expect.stringContaining('index by which documents are searched')]);
  replaceKeptBalances(dbOf());
  expect([balanceFaults(dbOf()), await found('cafeteria')]).toEqual([[], ['D700']]);
});
