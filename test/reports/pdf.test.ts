import PDFDocument from 'pdfkit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { renderReport } from '../../src/reports/render/index.js';
import { smallDistrict, TEACHERS } from '../support/district.js';

/** Each page's pieces of text, where pdfkit really put them. */
async function pagesOf(columns, lines, more = {}) {
  const pages = new Map();
  const { text } = PDFDocument.prototype;
  const spy = vi.spyOn(PDFDocument.prototype, 'text').mockImplementation(function (words, left, top, options) {
    if (!pages.has(this.page)) pages.set(this.page, { width: this.page.width, height: this.page.height, pieces: [] });
    const place = { left, top, right: left + this.widthOfString(words), bottom: top + this.currentLineHeight() };
    pages.get(this.page).pieces.push({ words, ...place });
    return text.call(this, words, left, top, options);
  });
  onTestFinished(() => spy.mockRestore());
  const district = { irn: '000001', name: 'Peña-Dvořák Local' };
  const table = { report: 'test', title: 'A test', district, period: '2025-08', scope: 'Fund 001', columns, ...more };
  let last = '';
  for await (const chunk of renderReport({ ...table, lines: () => lines }, 'pdf')) last = chunk;
  expect(Buffer.from(last).toString('latin1')).toMatch(/%%EOF\n$/);

  for (const { width, height, pieces } of pages.values()) {
    expect(pieces.filter((each) => each.right > width - 30 || each.bottom > height - 30)).toEqual([]);
    const overlap = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(pieces.filter((a) => pieces.some((b) => overlap(a, b)))).toEqual([]);
  }
  return [...pages.values()].map((page) => ({ ...page, words: page.pieces.map((piece) => piece.words) }));
}

const column = (key, type) => ({ key, label: key, type });

test('thirteen columns fit, and each page says what it is', async () => {
  const keys = Array.from({ length: 11 }, (_, index) => `Figure ${index}`);
  const figures = (amount) => Object.fromEntries(keys.map((key) => [key, amount]));
  const rows = Array.from({ length: 60 }, (_, index) => ({
    kind: 'row',
    cells: { Account: TEACHERS, Name: 'Salaries of teachers at Nguyễn Elementary', ...figures(index * -19_999_999) },
  }));
  const pages = await pagesOf(
    [column('Account', 'code'), column('Name', 'text'), ...keys.map((key) => column(key, 'amount'))],
    [...rows, { kind: 'subtotal', label: 'Total fund 001', cells: figures(5), group: {} }],
  );
  expect(pages.length).toBeGreaterThan(1);
  for (const [index, { words, width }] of pages.entries()) {
    expect(width).toBeLessThanOrEqual(1008);
    const heads = ['Peña-Dvořák Local (IRN 000001)', 'A test', 'Period 2025-08  ·  Fund 001', 'Account', 'Figure 10'];
    expect(words).toEqual(expect.arrayContaining([...heads, `Page ${index + 1} of ${pages.length}`]));
  }
  const pieces = pages.flatMap((page) => page.pieces);
  expect(pieces.filter(({ words }) => words === TEACHERS)).toHaveLength(60);
  const rightEdges = pieces.filter(({ words }) => /\d\.\d\d$/.test(words)).map(({ right }) => right.toFixed(1));
  expect(rightEdges).toHaveLength(61 * 11);
  expect(new Set(rightEdges).size).toBe(11);
  expect(pages.at(-1).words).toContain('Total fund 001');
});

test('a list longer than a page, a word wider than one, and long options lose nothing', async () => {
  const list = Array.from({ length: 150 }, (_, index) => `item${index}`);
  const pages = await pagesOf(
    [column('Check', 'text'), column('Accounts', 'list')],
    [{ kind: 'row', cells: { Check: 'W'.repeat(500), Accounts: list } }],
    { balanced: false, scope: `${'include fund:001; '.repeat(100)}last` },
  );
  const words = pages.flatMap((page) => page.words);
  expect(words.filter((each) => each.startsWith('item'))).toEqual(list);
  expect(words.filter((each) => each.startsWith('W')).join('')).toHaveLength(500);
  expect(words).toContain('NOT BALANCED.');
  expect(words.at(-1)).toMatch(/last$/);
});

test('an empty report is one page that says so', async () => {
  const pages = await pagesOf([column('Account', 'code')], []);
  expect(pages).toHaveLength(1);
  expect(pages[0].words).toEqual(expect.arrayContaining(['Account', 'There is nothing to report.', 'Page 1 of 1']));
});

test("the route answers with a named PDF, dated by the service's clock", async () => {
  const d = await smallDistrict();
  const { headers, body } = await d.request('GET', '/reports/FINSUMM?period=2025-08&format=pdf');
  expect(headers['content-type']).toBe('application/pdf');
  expect(headers['content-disposition']).toBe(`attachment; filename="${d.irn}-finsumm-2025-08.pdf"`);
  expect(body).toMatch(/^%PDF-.*D:20261015160000Z.*%%EOF\n$/s);
});

test('a letter that the font lacks is spelled in Latin letters, and one that it has is kept', async () => {
  const rows = [{ kind: 'row', cells: { Payee: 'Dvořák 北京 서울' } }];
  const [{ words }] = await pagesOf([column('Payee', 'text')], rows, { title: '学校' });
  expect(words).toEqual(expect.arrayContaining(['Dvořák BeiJing SeoUl', 'XueXiao']));
});
