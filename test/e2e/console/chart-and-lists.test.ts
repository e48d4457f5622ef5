import { expect, test } from 'vitest';
import { SLIPS } from '../../../src/core/warnings.js';
import { CLASSROOM_SUPPLIES, GENERAL, TEXTBOOKS } from '../../../src/demo/chart.js';
import { FOOD, net, SETUP, SUPPLIES } from '../../support/district.js';
import { inspect, MARKUP, openBrowser, PASSWORD, signIn, startServer } from './browser.js';
import { enterOn, openEntry } from './keyboard.js';
import { announced, button, dryRun, eventually, expectColumn, press } from './steps.js';

const rowOf = (page, hasText) => page.getByRole('row').filter({ hasText });

test('accounts are merged and moved, and the lists are kept, by keyboard', async () => {
  const { page, api, visit, year, june, enter, preview } = await openEntry();
  const { keyboard } = page;
  const choose = (within, name) => button(within, name).press('Enter');
  async function send(words) {
    await keyboard.press('Control+Enter');
    await announced(page, words);
  }

  await visit('/setup/account-changes');
  await choose(page, 'Merge two accounts');
  await enter(CLASSROOM_SUPPLIES, TEXTBOOKS, '');
  await keyboard.insertText(MARKUP);
  await preview();
  const merged = await dryRun(page).getByRole('row', { name: 'Once merged' }).innerText();
  await inspect(page, 'account-merge');
  expect((await api('GET', '/account-changes')).items).toEqual([]);
  await send(`from fiscal year ${year} on`);
  const [after] = (await api('GET', `/reports/budsum?period=${june}&account=${TEXTBOOKS}`)).rows;
  expect(merged.replaceAll(',', '').match(/[\d.]+/g)).toEqual([
    after.appropriated,
    after.fytdExpended,
    after.encumbered,
  ]);

  await choose(page, 'Move a cash account');
  await enter('300-9500', '200-9010', '');
  await keyboard.insertText('Miscoded');
  await keyboard.press('Control+Enter');
  await page.locator('.field:has(.fault)').getByLabel('Its new code').fill('300-9600');
  await preview();
  await dryRun(page).getByRole('row', { name: '300-9500' }).waitFor();
  await inspect(page, 'account-move');
  await send('300-9500 is 300-9600');
  await rowOf(page, 'Miscoded').waitFor();
  await inspect(page, 'account-changes');
  await choose(rowOf(page, 'Miscoded'), 'Take back');
  await choose(page, 'Take it back');
  await announced(page, 'is in use again');
  expect((await api('GET', '/account-changes')).items).toMatchObject([{ to: TEXTBOOKS, reason: MARKUP }]);

  await api('PATCH', '/accounts/300-9500', { active: false });
  await visit('/setup/accounts?search=officials+9500');
  await expectColumn(page, 'Accounts', 1).toEqual([expect.stringMatching(/Game officials.*Under inactive 300-9500/)]);
  await page.getByLabel('Search').fill('athletics');
  await rowOf(page, 'Gate receipts').waitFor();
  await inspect(page, 'accounts-under-inactive');
  const ledgerOf = (name) => rowOf(page, name).getByRole('link').getAttribute('href');
  expect(await ledgerOf('Gate receipts')).toContain('/reports/revled?account=300-');
  expect(await ledgerOf('Game officials')).toContain('/reports/budled?account=300-');

  await visit('/setup/vendors');
  await choose(page, 'Add a vendor');
  await enter('Maple Street Printing');
  await page.getByLabel('Vendor number').fill('V 1');
  await send('is saved');
  await rowOf(page, 'Maple').waitFor();
  await inspect(page, 'vendors');
  await page.getByLabel('Search').fill('printing maple');
  await choose(page, 'Edit');
  await api('PATCH', '/vendors/V%201', { address: '1 Maple Street' });
  await page.getByLabel('Name').fill(`Maple Printing ${MARKUP}`);
  await page.getByLabel('Active').press('Space');
  await inspect(page, 'vendor-edit');
  await send('and is inactive');
  expect(await api('GET', '/vendors/V%201')).toMatchObject({ address: '1 Maple Street', active: false });

  await visit('/setup/banks');
  await choose(page, 'Set the next check of 200');
  await page.getByLabel('Number on the next blank check').fill('070001');
  await send('go on from 070001');
  await rowOf(page, '070001').waitFor();
  await inspect(page, 'check-series');
  expect((await api('GET', '/check-numbers/200')).next).toBe('070001');

  await visit('/setup/codes?list=object');
  await choose(page, 'Add a code');
  await enter('511', 'Robots');
  await page.locator('.field:has(.fault)').getByLabel('Code').fill('518');
  await send('518 is now “Robots”');
  await page.getByLabel('Search').fill('51');
  await choose(page, 'Rename object code 511');
  await page.getByLabel('Name', { exact: true }).fill('Chalk');
  await send('511 is now “Chalk”');
  await expectColumn(page, 'Where this district differs', 1).toEqual(['Chalk']);
  await inspect(page, 'code-lists');
  await choose(page, 'Delete object code 518');
  await choose(page.getByRole('dialog'), 'Delete');
  await announced(page, 'Deleted');
  const own = (await api('GET', '/code-lists/object?limit=1000')).items.filter(({ source }) => source === 'district');
  expect(own).toMatchObject([{ code: '511', name: 'Chalk' }]);

  await visit('/setup/district');
  await choose(page, 'Choose');
  await api('PATCH', '/settings', { blocking: ['DUPLICATE_RECEIPT'] });
  await page.getByLabel(SLIPS.LIKE_EARLIER_VENDOR).press('Space');
  await inspect(page, 'slips');
  await send('are saved');
  expect((await api('GET', '/settings')).blocking.sort()).toEqual(['DUPLICATE_RECEIPT', 'LIKE_EARLIER_VENDOR']);

  await visit('/setup/opening');
  await page.getByText('only once').waitFor();
  expect(await button(page, 'Preview').count()).toBe(0);
  await inspect(page, 'opening-closed');
});

test('opening cash, advances, held items and orders are brought in together', async () => {
  const { url, api: call } = await startServer({ empty: true });
  const api = (method, path, body?) => call(method, `/v1/districts/000123${path}`, body);
  await call('POST', '/v1/districts', { irn: '000123', name: 'Example Local', firstFiscalYear: 2026 });
  const accounts = [GENERAL, FOOD, '022-9900', SUPPLIES].map((code) => ({ code, description: `Account ${code}` }));
  await api('POST', '/accounts', { accounts });
  await api('POST', '/gl-codes', { code: '210', name: 'Investment pool', type: 'bank' });
  await api('PUT', '/payroll/setup', SETUP);
  await api('POST', '/vendors', { number: '7', name: 'Paper Co' });
  await api('POST', '/users', { username: 'pat', name: 'Pat', role: 'treasurer', password: PASSWORD });
  const page = await openBrowser(url);
  const { keyboard } = page;
  const enter = enterOn(page);
  await page.goto('/d/000123/setup/opening');
  await signIn(page, 'pat');
  await page.getByRole('option', { name: /^210/ }).waitFor({ state: 'attached' });
  await inspect(page, 'opening-empty');

  await page.getByRole('combobox', { name: 'Cash account, balance 1' }).focus();
  await enter(GENERAL, '', '1,000', GENERAL);
  await keyboard.type('210');
  await enter('', '500', FOOD, '', '80');
  await button(page, /Add an advance/).press('Enter');
  await enter(GENERAL, FOOD);
  await keyboard.insertText('30');
  await button(page, /Add an item/).press('Enter');
  await keyboard.type(SETUP.items[0].code);
  await enter('');
  await keyboard.insertText('12');
  await button(page, /Add an order/).press('Enter');
  await enter('P1', '7/15/2025', '7', '', '', SUPPLIES, '');
  await keyboard.insertText('200');
  await keyboard.press('Control+Enter');
  await page.locator('.field:has(.fault)').getByLabel('Ordered on').fill('6/1/2025');
  await inspect(page, 'opening-form');
  await keyboard.press('Control+Enter');
  await dryRun(page).getByText('1,580.00').waitFor();
  await inspect(page, 'opening-preview');
  await press(page, 'Bring them in');
  await announced(page, 'Posted');

  const [opened, other] = (await api('GET', '/opening-balances')).items;
  expect(other).toBeUndefined();
  expect(net(await api('GET', `/documents/${opened.id}`))).toMatchObject({
    [`${GENERAL}:200`]: '1000.00',
    '022-9900:200.01': '12.00',
    [`${GENERAL}:210`]: '500.00',
    [`${FOOD}:200`]: '80.00',
  });
  expect((await api('GET', '/open-advances')).items).toEqual([{ lender: GENERAL, borrower: FOOD, amount: '30.00' }]);
  expect(await api('GET', '/purchase-orders/P1')).toMatchObject({ date: '2025-06-01', lines: [{ left: '200.00' }] });
  await eventually(() => page.getByLabel('Amount, balance 1').inputValue()).toBe('');
  await expectColumn(page, 'Documents', 0).toEqual([opened.id]);
});
