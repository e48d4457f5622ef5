import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { showAmount } from '../../../src/web/words.js';
import { disbursement } from '../../support/district.js';
import { OPERATOR_TOKEN } from '../../support/service.js';
import { inspect, MARKUP, openDemo } from './browser.js';
import { downloaded, eventually, expectColumn, press } from './steps.js';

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
  await eventually(() => page.locator('.catalogue .badge').allInnerTexts()).toEqual(['PAYABL', 'ARCVBL']);
  await page.getByLabel('Find a report').fill('BudSum');
  await page.keyboard.press('Enter');

  await page.getByRole('button', { name: 'Filter accounts' }).click();
  await page.getByLabel('Fund, row 1').fill('1, 6');
  await page.getByLabel('Function, row 1').fill('11, math');
  await page.getByLabel('Object, row 1').fill('510..569');
  await page.keyboard.press('Control+Enter');
  await page.getByText('“math” is not a code').waitFor();
  await inspect(page, 'report-filter');
  await page.getByLabel('Function, row 1').fill('11, 31');
  await page.getByRole('button', { name: 'Apply' }).click();
  await page.getByLabel('Subtotals').selectOption('Function');
  const query = `period=${june}&include=fund:001,006,function:11*,31*,object:510..569&groupBy=function:2`;
  const { subtotals } = await api('GET', `/reports/budsum?${query}`);
  const subtotal = page.getByRole('row', { name: 'Total function 1100 Regular Instruction' });
  await page.reload();
  expect(await subtotal.innerText()).toContain(showAmount(subtotals[0].totals.fytdExpended));
  expect(await subtotal.innerText()).toContain(subtotals[0].percentages.percentUsed);
  await page.getByRole('row', { name: 'Total function 3100 Food Service' }).waitFor();
  await page.getByText(MARKUP).waitFor();
  await inspect(page, 'report-budsum');

  const file = await downloaded(page, 'Download CSV');
  expect(file.name).toMatch(/budsum.*\.csv$/);
  expect(file.text).toContain(subtotals[0].totals.fytdExpended);
  const pdf = Buffer.from((await downloaded(page, 'Download PDF')).text, 'latin1');
  const printed = execFileSync('pdftotext', ['-layout', '-', '-'], { input: pdf, encoding: 'utf8' });
  expect(printed.replace(/\s+/g, ' ')).toMatch(
    /only fund 001 \(General\) or 006 \(Food service\), function beginning with 11 .*; subtotals by the first 2 digits of function/,
  );
  expect(printed).toMatch(
    new RegExp(`Total function 1100 Regular Instruction.* ${subtotals[0].percentages.percentUsed}`),
  );
  expect(printed).not.toMatch(/include|groupBy|\w:\d{3}|function:|%%|\*/);

  await page.getByRole('button', { name: 'Save report' }).click();
  await page.getByLabel('Name').fill('Supplies / 100%');
  await press(page, 'Save');
  await page.getByRole('status').getByRole('link', { name: 'Reports' }).click();
  await page.getByRole('link', { name: 'Supplies / 100%' }).click();
  await subtotal.waitFor();
  await page.getByRole('heading', { name: 'Supplies / 100%' }).waitFor();

  await visit('/reports/budsum?include=object:549..510');
  expect(await page.getByRole('alert').innerText()).toContain('runs backwards');
  await inspect(page, 'report-refused');
  for (const name of ['finsumm', 'balchk', 'negapp', 'payroll-journal', 'audits']) {
    await visit(`/reports/${name}`);
    await inspect(page, `report-${name}`);
  }
});

test('a year to date is saved as one, and payments, balances, amounts and imports are found', async () => {
  const { page, api, visit, url, june, year } = await openDemo();
  const title = () => eventually(() => page.getByRole('heading', { level: 1 }).innerText());
  const total = () => eventually(() => page.locator('tfoot').innerText());
  await visit(`/reports/findet?account=${SUPPLIES}`);
  await page.getByLabel('Covers').selectOption('Fiscal year to date');
  await press(page, 'Save report');
  await page.getByLabel('Name').fill('Supplies so far');
  await page.keyboard.press('Control+Enter');
  await page.getByRole('status').getByRole('link', { name: 'Reports' }).click();
  await page.getByRole('cell', { name: 'Fiscal year to date' }).waitFor();
  await inspect(page, 'reports-saved');
  await page.getByRole('link', { name: 'Supplies so far' }).press('Enter');
  await page.getByText(`From 07/01/${year - 1} to 06/30/${year}`).waitFor();
  await title().toBe('Supplies so far');
  await inspect(page, 'report-saved');
  await page.getByLabel('Covers').selectOption('The month');
  await page.getByText(`From 06/01/${year} to 06/30/${year}`).waitFor();
  await press(page, /^Remove 001-1110/);
  await page.getByText(/^FINDET .* rows/).waitFor();
  await title().toBe('Financial detail');

  const { rows } = await api('GET', `/reports/vendors?period=${june}`);
  const vendor = rows.find(({ number, fytdPaid }) => number && fytdPaid !== '0.00');
  await visit('/reports/vendors');
  await page.getByRole('row', { name: vendor.name }).getByRole('link').first().press('Enter');
  await title().toBe('Payments to vendors and other payees');
  await total().toContain(showAmount(vendor.fytdPaid));
  await inspect(page, 'report-vendor-payments');

  const [general] = (await api('GET', `/reports/finsumm?period=${june}`)).rows;
  await visit(`/reports/finsumm?period=${year + 1}-07`);
  await page.getByRole('row', { name: '001-0000' }).getByRole('cell').nth(7).getByRole('link').press('Enter');
  await page.getByText(`As of 06/30/${year + 1}`).waitFor();
  await visit(`/reports/findet?period=${year + 1}-07&account=001-0000`);
  await inspect(page, 'report-empty');
  await page.getByRole('link', { name: 'Look back to when the books began' }).press('Enter');
  await total().toContain(showAmount(general.fytdReceived));

  const paid = await api('POST', '/disbursements', disbursement(`${june}-30`, { [SUPPLIES]: '1234.56' }));
  await visit('/documents');
  await page.getByLabel('Search').pressSequentially('$1,234.56');
  await expectColumn(page, 'Documents', 0).toEqual([paid.id]);
  await inspect(page, 'documents-by-amount');

  await fetch(`${url}/v1/districts/000000/imports/budgets`, {
    method: 'POST',
    headers: { authorization: `Bearer ${OPERATOR_TOKEN}`, 'content-type': 'text/csv' },
    body: `Account,PA-${year + 1}\n${SUPPLIES},900.00\n`,
  });
  await visit('/setup/audit');
  await page.getByLabel('Subject').selectOption('Budgets');
  await page.getByText('Disbursement posted').first().waitFor({ state: 'detached' });
  await page.getByText('File imported: budgets').waitFor();
  await inspect(page, 'audit-budgets');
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
