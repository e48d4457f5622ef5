import { expect, test } from 'vitest';
import { showAmount } from '../../../src/web/words.js';
import { inspect, MARKUP, openDemo } from './browser.js';
import { downloaded, eventually, press } from './steps.js';

const SUPPLIES = '001-1110-511-0000-000000-001-00-000';

test('home shows what needs attention, and the same figures as the reports', async () => {
  const { page, api, visit, june, year } = await openDemo();
  await page.getByText(`June ${year} has ended`).waitFor();
  const { totals: owed } = await api('GET', `/reports/interfund?period=${june}`);
  await page.getByText(`to settle: ${showAmount(owed.amount)}`).waitFor();
  const { totals } = await api('GET', `/reports/finsumm?period=${june}`);
  expect(await page.getByRole('table', { name: 'Cash by fund' }).locator('tfoot').innerText()).toContain(
    showAmount(totals.fundBalance),
  );
  await inspect(page, 'home');

  await api('POST', '/disbursements', {
    date: `${year}-08-03`,
    payee: 'Acme',
    lines: [{ account: SUPPLIES, amount: '900000.00' }],
  });
  await visit(`/?period=${year}-08`);
  await page.getByText('1 account is over budget').waitFor();
  await page.getByText('Figures', { exact: true }).click();
  const { rows } = await api('GET', `/reports/finsumm?period=${year - 1}-08`);
  expect(await page.getByRole('row', { name: `August ${year}` }).innerText()).toContain(
    showAmount(rows[0].fundBalance),
  );
  await inspect(page, 'home-next-year');
  await page.getByText('1 account is over budget').click();
  await page.getByRole('row', { name: SUPPLIES }).getByText('(900,000.00)').waitFor();
});

test('a report is found, filtered, subtotalled, saved and downloaded, and its address holds the view', async () => {
  const { page, api, visit, june } = await openDemo();
  await api('PATCH', `/accounts/${SUPPLIES}`, { description: MARKUP });
  await visit('/reports');
  await inspect(page, 'reports');
  await page.getByLabel('Find a report').pressSequentially('unpaid bills');
  await eventually(() => page.locator('.catalogue .badge').allInnerTexts()).toEqual(['PAYABL']);
  await page.getByLabel('Find a report').fill('BudSum');
  await page.keyboard.press('Enter');

  await page.getByRole('button', { name: 'Filter accounts' }).click();
  await page.getByLabel('Fund, row 1').fill('001');
  await page.getByLabel('Object, row 1').fill('510..549');
  await inspect(page, 'report-filter');
  await page.getByRole('button', { name: 'Apply' }).click();
  await page.getByLabel('Subtotals').selectOption('Function');
  const query = `period=${june}&include=fund:001,object:510..549&groupBy=function:2`;
  const { subtotals } = await api('GET', `/reports/budsum?${query}`);
  const subtotal = page.getByRole('row', { name: subtotals[0].label });
  await page.reload();
  expect(await subtotal.innerText()).toContain(showAmount(subtotals[0].totals.fytdExpended));
  await page.getByText(MARKUP).waitFor();
  await inspect(page, 'report-budsum');

  const file = await downloaded(page, 'Download CSV');
  expect(file.name).toMatch(/budsum.*\.csv$/);
  expect(file.text).toContain(subtotals[0].totals.fytdExpended);

  await page.getByRole('button', { name: 'Save report' }).click();
  await page.getByLabel('Name').fill('Supplies / 100%');
  await press(page, 'Save');
  await page.getByRole('status').getByRole('link', { name: 'Reports' }).click();
  await page.getByRole('link', { name: 'Supplies / 100%' }).click();
  await subtotal.waitFor();

  await visit('/reports/budsum?include=object:549..510');
  expect(await page.getByRole('alert').innerText()).toContain('runs backwards');
  await inspect(page, 'report-refused');
  for (const name of ['finsumm', 'balchk', 'negapp', 'payroll-journal', 'audits']) {
    await visit(`/reports/${name}`);
    await inspect(page, `report-${name}`);
  }
});

test('of 20,000 rows only those in sight are in the page, and each can be reached', async () => {
  const { page, api, visit, june } = await openDemo();
  const lines = Array.from({ length: 20_000 }, (_, index) => ({ account: SUPPLIES, amount: `${index + 1}.00` }));
  await api('POST', '/disbursements', { date: `${june}-30`, payee: 'Acme', lines });
  await visit(`/reports/findet?from=${june}-30&to=${june}-30&account=${SUPPLIES}&column=expended`);
  await page.getByText('20,000 rows').waitFor();
  await inspect(page, 'report-findet');
  // The sum of 1 to 20,000.
  expect(await page.locator('tfoot').innerText()).toContain('200,010,000.00');

  await page.locator('.sheet').evaluate((sheet) => sheet.scrollTo(0, 44 * 12_344));
  const row = page.getByRole('row', { name: /[^,\d]12,345\.00/ });
  const [box, sheet] = [await row.boundingBox(), await page.locator('.sheet').boundingBox()];
  expect(box.y - sheet.y).toBeGreaterThan(20);
  expect(box.y - sheet.y).toBeLessThan(60);
  await page.locator('.sheet').press('End');
  await page.getByRole('link', { name: '20,000.00', exact: true }).waitFor();
  expect(await page.getByRole('row').count()).toBeLessThan(60);
});
