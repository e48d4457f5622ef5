import { expect, test } from 'vitest';
import { TEXTBOOKS } from '../../../src/demo/chart.js';
import { inspect, MARKUP, openDemo } from './browser.js';
import { enterOn } from './keyboard.js';
import { announced, dryRun, expectColumn, press } from './steps.js';

const choose = (page, ...rows) =>
  page
    .getByLabel('Choose a file')
    .setInputFiles({ name: 'old.csv', mimeType: 'text/csv', buffer: Buffer.from(rows.join('\n')) });

test("a summary's totals and an outstanding check come in, and the check is voided to an account", async () => {
  const { page, api, visit, june } = await openDemo();
  const row = async () =>
    (await api('GET', `/reports/budsum?period=${june}`)).rows.find(({ account }) => account.includes('-511-'));
  const { account } = await row();

  await visit('/import?kind=year-to-date');
  await page.getByLabel('Totals through the end of').selectOption(june);
  await choose(page, 'Account,Description,FYTD Expended', '001-1110-519-0000-000000-001-00-000,Globes,5.00');
  await dryRun(page).getByText('(Globes) is new to the chart').waitFor();
  expect(await dryRun(page).innerText()).not.toMatch(/(was|were) created/);
  await choose(page, 'Account,FYTD Appropriated,FYTD Expended', `${account},"900,000.00","1,000.00"`);
  await expectColumn(page, 'What the file holds', -1).toContain('900,000.00');
  await inspect(page, 'year-to-date-preview');
  await press(page, 'Import');
  await page.getByText('old.csv is imported').getByRole('link').click();
  await page.getByRole('button', { name: 'Reverse year-to-date totals' }).waitFor();
  await inspect(page, 'year-to-date-document');

  await visit('/import?kind=outstanding-checks');
  await choose(page, 'Check Number,Date,Payee,Amount', `77,${june}-02,${MARKUP},40.00`);
  await expectColumn(page, 'What the file holds', -1).toEqual(['40.00']);
  await press(page, 'Import');
  await page.getByText('old.csv is imported').getByRole('link').click();
  await press(page, 'Void outstanding check');
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Date').fill(`${june}-20`);
  await dialog.getByRole('combobox', { name: 'It was charged to' }).fill(account);
  await dialog.getByLabel('Reason').fill('Stale');
  await press(page, 'Preview');
  await inspect(page, 'outstanding-check-void');
  await dialog.getByRole('button', { name: /^Void outstanding check D/ }).click();
  await expect.poll(row).toMatchObject({ appropriated: '900000.00', fytdExpended: '960.00' });
});

test('a total and an outstanding check are typed, and neither comes in twice', async () => {
  const { page, api, visit, year, june } = await openDemo();
  const enter = enterOn(page);
  const row = async () =>
    (await api('GET', `/reports/budsum?period=${june}`)).rows.find(({ account }) => account === TEXTBOOKS);
  const before = await row();
  async function send(name) {
    await page.keyboard.press('Control+Enter');
    await dryRun(page).waitFor();
    await inspect(page, name);
    await page.keyboard.press('Control+Enter');
  }
  async function refused(words) {
    await page.keyboard.press('Control+Enter');
    await page.getByRole('dialog').getByText(words).waitFor();
    await press(page, 'Cancel');
  }
  async function typeTotal() {
    await press(page, 'Enter totals');
    await page.getByLabel('Totals through the end of').selectOption(june);
    await enter('', '', TEXTBOOKS, '1,000');
  }
  async function typeCheck() {
    await press(page, 'Enter a check');
    await enter(`6/2/${year}`, '77', MARKUP, '', '40');
  }

  await visit('/setup/opening');
  await typeTotal();
  await send('year-to-date-typed');
  await announced(page, 'Posted Year-to-date totals');
  expect(await row()).toMatchObject({ fytdExpended: '1000.00', appropriated: before.appropriated });
  await typeTotal();
  await refused('The books have every one of these totals already');

  await typeCheck();
  await send('outstanding-check-typed');
  await announced(page, `Check 77 to ${MARKUP} is outstanding`);
  await page.getByRole('region', { name: 'outstanding checks' }).getByText('40.00').waitFor();
  await typeCheck();
  await refused('is in the books already');
  expect((await api('GET', '/outstanding-checks')).items).toHaveLength(1);
});
