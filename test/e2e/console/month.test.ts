import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEMO_DISTRICT } from '../../../src/demo/chart.js';
import { showAmount } from '../../../src/web/words.js';
import { serveDemo } from '../../support/cli.js';
import { toAmount, toCents } from '../../support/district.js';
import { scratchDirectory } from '../../support/service.js';
import { inspect, MARKUP, openBrowser, signIn } from './browser.js';
import { downloaded, dryRun, eventually, press } from './steps.js';

const TEACHERS = '001-1110-111-0000-000000-001-00-000';

test("a treasurer's June, from the sign-in that the demo prints to the H file", async () => {
  const directory = scratchDirectory();
  const { url, username, password } = await serveDemo(directory);
  const page = await openBrowser(url);
  const open = (name) => page.getByRole('navigation', { name: 'Sections' }).getByRole('link', { name }).click();
  const see = (text) => page.getByText(text).first().waitFor();
  const read = async (path) => (await page.request.get(`/v1/districts/${DEMO_DISTRICT.irn}${path}`)).json();

  await page.goto('/');
  await signIn(page, username, password);
  await see('Payroll to settle');
  const { period: june } = await read('/working-month');
  const year = june.slice(0, 4);
  expect(await read('/code-lists/object/518')).toMatchObject({ source: 'installation' });
  const generalFund = async () => (await read(`/reports/finsumm?period=${june}`)).rows[0];
  const before = await generalFund();

  // The demo's last payroll has not been settled.
  const owed = (await read(`/reports/interfund?period=${june}`)).totals.amount;
  await page.getByText('Payroll to settle').click();
  await press(page, 'Settle');
  await press(page, 'Post settlement');
  await see(`Settled ${showAmount(owed)}`);

  // A receipt, by keyboard alone.
  await open('Entry');
  await page.locator('[name=date]:focus').waitFor();
  for (const typed of [`6/30/${year}`, MARKUP]) {
    await page.keyboard.type(typed);
    await page.keyboard.press('Enter');
  }
  while (!(await page.getByRole('combobox', { name: 'Account, line 1' }).evaluate((field) => field.matches(':focus'))))
    await page.keyboard.press('Enter');
  await page.keyboard.type('001-1111');
  await page.getByRole('listbox').getByRole('option', { name: '001-1111' }).first().waitFor();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await page.keyboard.type('1,250.75');
  await page.keyboard.press('Control+Enter');
  await see('Total 1,250.75');
  await see(MARKUP);

  await open('Import');
  await page.getByRole('link', { name: /^Bank statement/ }).click();
  await page.locator('input[type=file]').setInputFiles(join(directory, `bank-statement-${june}.csv`));
  await dryRun(page).waitFor();
  await press(page, 'Import');
  await page.getByRole('link', { name: 'Match and reconcile' }).click();

  // The statement has a deposit to match, and a charge of 185.00 that the books lack.
  await press(page, 'Accept');
  await press(page, /^Post ANNUAL/);
  await page.getByRole('combobox', { name: 'Account' }).fill('bank charges');
  await page.getByRole('option', { name: /Bank charges/ }).click();
  await press(page, 'Preview');
  await press(page, 'Post and match');
  await see(/Posted 185\.00/);
  await press(page, 'Follow the matching');
  const standing = page.getByRole('region', { name: 'Where the reconciliation stands' });
  await eventually(() => standing.innerText()).toMatch(/Difference\s+0\.00\s+Balanced\s+Not saved/);
  await press(page, 'Save the reconciliation');
  await eventually(async () => (await read(`/reconciliations/${june}`)).balanced).toBe(true);
  const after = await generalFund();
  expect(after.fundBalance).toBe(toAmount(toCents(before.fundBalance) + 125_075n - 18_500n));

  // FINSUMM, its accounts, their lines, the document, and one payment. Each step's total is the figure that led to it.
  await open('Reports');
  await page.getByRole('link', { name: 'Financial summary by cash' }).click();
  const total = page.locator('tfoot .marked');
  const follow = async (figure) => {
    const shown = await figure.innerText();
    await figure.click();
    return shown;
  };
  const spent = await follow(page.getByRole('link', { name: showAmount(after.mtdExpended), exact: true }));
  await page.getByRole('heading', { name: 'Budget summary' }).waitFor();
  expect(await total.innerText()).toBe(spent);
  const onTeachers = await follow(page.getByRole('row', { name: TEACHERS }).locator('.marked a'));
  await page.getByRole('heading', { name: 'Financial detail' }).waitFor();
  expect(await total.innerText()).toBe(onTeachers);
  await inspect(page, 'drilled-lines');
  const inRun = await follow(page.getByRole('row', { name: 'Payroll run' }).first().locator('.marked a'));
  const payments = page.getByRole('table', { name: 'Payments' });
  expect(await payments.locator('tfoot td').last().innerText()).toBe(inRun);
  await inspect(page, 'drilled-document');
  const charged = await payments.locator('tbody tr').first().locator('td').last().innerText();
  await payments.getByRole('link').first().click();
  await page.getByRole('heading', { name: /^Payment/, level: 1 }).waitFor();
  expect(await page.getByRole('row', { name: TEACHERS }).first().innerText()).toContain(charged);

  await open('Month end');
  await press(page, `Close June ${year}`);
  await press(page, 'Close the month');
  await page.getByRole('link', { name: 'Go on to the H file' }).click();
  await see('Nothing stops the filing');
  const file = await downloaded(page, 'Download the H file');
  expect((await read(`/periods/${june}`)).state).toBe('closed');
  const records = file.text.split('\r\n');
  // The general fund's cash record has the new fund balance, in cents.
  const holding = records.filter((record) => record.includes(String(toCents(after.fundBalance))));
  expect(holding.filter((record) => record.includes('CSH'))).toHaveLength(1);
}, 300_000);
