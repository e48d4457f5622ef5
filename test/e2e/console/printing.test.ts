import { expect, test } from 'vitest';
import { CLASSROOM_SUPPLIES } from '../../../src/demo/chart.js';
import { openDemo } from './browser.js';

/** Letter paper within its margins, in pixels. */
const PAPER = { portrait: 725, landscape: 965 };

async function openPrinter() {
  const demo = await openDemo();
  const { page, visit } = demo;
  await page.emulateMedia({ media: 'print' });

  /** The text that a page prints, which must fit the paper and have no control on it. */
  async function print(path, paper = 'portrait') {
    await page.setViewportSize({ width: PAPER[paper], height: 900 });
    await visit(path);
    await page.getByRole('heading', { level: 1 }).waitFor();
    await page.locator('.loading').first().waitFor({ state: 'detached' });
    await page.evaluate('dispatchEvent(new Event("beforeprint"))');
    const rightmost = await page
      .locator('main :is(table, canvas, .amount)')
      .evaluateAll((all) => Math.max(...all.map((each) => each.getBoundingClientRect().right)));
    expect(rightmost, path).toBeLessThanOrEqual(PAPER[paper]);
    expect(await page.locator(':is(button, input, select, nav):visible').count(), path).toBe(0);
    return page.locator('main').innerText();
  }
  return { ...demo, print };
}

test('each kind of page fits the paper, and says what it is narrowed to', async () => {
  const { api, june, print } = await openPrinter();
  const [run] = (await api('GET', '/payroll/runs?limit=1')).items;
  const [{ id }] = (await api('GET', `/payroll/runs/${run.reference}/payments`)).items;
  for (const [path, words] of [
    ['/', /Fund balance\s+July/],
    ['/bank', /Outstanding checks\s+\([\d,.]+\)/],
    ['/close', 'Advances are repaid'],
    ['/close/emis', 'Statement R'],
    ['/documents?type=receipt&search=ohio', /Search: ohio\s+Type: Receipt\s+Document/],
    [`/payroll/payment?reference=${run.reference}&id=${id}`, run.reference],
    ['/setup/payroll', /Items\s+Code.*School employees' retirement/s],
    [`/setup/audit?from=${june}-01`, /removed\.\s+Recorded from: 06\/01\/\d+\s+When/],
    ['/reports/trial-balance?basis=accrual', 'Basis: Accrual'],
  ]) {
    expect(await print(path), path).toMatch(words);
  }
});

test('a long list prints whole, or says that it does not', async () => {
  const { page, api, visit, june, print } = await openPrinter();
  const lines = Array.from({ length: 400 }, (_, index) => ({ account: CLASSROOM_SUPPLIES, amount: `${index + 1}.17` }));
  const { id } = await api('POST', '/disbursements', { date: `${june}-30`, payee: 'Acme', lines });
  const missing = (text) => lines.filter(({ amount }) => !new RegExp(`\\s${amount}\\s`).test(text));
  const report = `/reports/findet?from=${june}-30&to=${june}-30&account=${CLASSROOM_SUPPLIES}`;
  expect(missing(await print(`/documents/${id}`))).toEqual([]);
  expect(missing(await print(report, 'landscape'))).toEqual([]);
  expect(await print('/documents')).toContain('This list is not complete');

  // From the screen, where only the rows in sight are drawn. A page holds under 25 of them.
  await page.emulateMedia({ media: null });
  await visit(report);
  await page.locator('tfoot').waitFor();
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
  expect(pdf.match(/\/Type \/Page\b/g).length).toBeGreaterThan(400 / 25);
});
