import { expect, test } from 'vitest';
import { OPERATOR_TOKEN } from '../../support/service.js';
import { inspect, MARKUP, openBrowser, openDemo, startServer } from './browser.js';

test('the operator sorts and filters the status, makes a token, and sets a code and positions for all', async () => {
  const { url, api } = await startServer();
  await api('POST', '/v1/districts', { irn: '000002', name: MARKUP, firstFiscalYear: new Date().getFullYear() - 1 });
  const page = await openBrowser(url);
  const click = (name, role = 'button') =>
    page
      .getByRole(role as 'button', { name, exact: true })
      .last()
      .click();
  await page.goto('/operator');
  await page.getByLabel('Operator’s token').fill(OPERATOR_TOKEN);
  await click('Continue');
  await page.getByRole('heading', { name: 'Districts' }).waitFor();
  await inspect(page, 'operator-districts');

  await click('Status', 'link');
  const { irn, firstFiscalYear } = await api('GET', '');
  await page.getByLabel('Fiscal year').selectOption(String(firstFiscalYear));
  await page.getByText(/^2 of 2 districts shown.$/).waitFor();
  const irns = () => page.locator('tbody td:first-child').allTextContents();
  await inspect(page, 'operator-status');
  await click('Closed through');
  await expect.poll(irns).toEqual(['000002', irn]);
  await click('Closed through');
  await expect.poll(irns).toEqual([irn, '000002']);
  await page.getByLabel('Show').selectOption('June not reconciled');
  await expect.poll(irns).toContain('000002');
  await page.getByLabel('Search').fill('sons');
  await expect.poll(irns).toEqual(['000002']);
  await page.getByLabel('Show').selectOption('Unbalanced, or cannot be read');
  await page.getByText('No district matches.').waitFor();

  await click('Tokens', 'link');
  await click('Make a token');
  await page.getByLabel('Name').fill('Nightly extract');
  await click('Make the token');
  const token = await page.locator('.secret').textContent();
  const status = async () =>
    (await fetch(`${url}/v1/status`, { headers: { authorization: `Bearer ${token}` } })).status;
  expect(await status()).toBe(200);
  await click('Done');
  await inspect(page, 'operator-tokens');
  await click('Revoke');
  await click('Revoke');
  await page.getByText('Nightly extract is revoked.').waitFor();
  expect(await status()).toBe(401);

  await click('Code lists', 'link');
  await click('Rename fund code 001');
  await page.getByLabel('Name', { exact: true }).fill('General fund, shared');
  await click('Save');
  await page.getByRole('cell', { name: 'The installation' }).waitFor();
  await inspect(page, 'operator-codes');
  expect((await api('GET', '/code-lists/fund/001')).name).toBe('General fund, shared');

  await click('H settings', 'link');
  await click('Set');
  await page.getByLabel('Number ends at').fill('64');
  await click('Confirm these positions');
  await page.getByText('Set for every district: the number starts at 53, number ends at 64.').waitFor();
  await inspect(page, 'operator-positions');
  expect((await api('GET', '/emis/settings')).profiles).toEqual({ numberFrom: 53, numberTo: 64 });
});

test("a treasurer sees where the district differs, and goes back to the installation's", async () => {
  const { page, api } = await openDemo();
  const { irn } = await api('GET', '');
  const shared = { nameFrom: 50, nameTo: 99, amountFrom: 37 };
  await api('PATCH', '/v1/code-lists/fund', { codes: [{ code: '001', name: 'Shared name' }] });
  await api('PATCH', '/v1/emis/settings', { exhibit1: shared });
  await api('PUT', '/code-lists/fund/001', { name: 'Own name' });
  await api('PUT', '/emis/settings', { exhibit1: { nameFrom: 36, nameTo: 70, amountFrom: 71 } });

  await page.goto(`/d/${irn}/setup/codes`);
  await page.getByRole('button', { name: 'Go back on fund code 001' }).waitFor();
  await inspect(page, 'code-overrides');
  await page.getByRole('button', { name: 'Go back on fund code 001' }).click();
  await page.getByRole('button', { name: 'Go back', exact: true }).click();
  await page.getByRole('row', { name: /001 Shared name The installation/ }).waitFor();

  await page.goto(`/d/${irn}/close/emis`);
  await page.getByRole('button', { name: 'Exhibit 1’s layout' }).click();
  await page.getByText('These are this district’s own.').waitFor();
  await inspect(page, 'own-positions');
  await page.getByRole('button', { name: 'Use the installation’s' }).click();
  await page.getByText('positions are now the installation’s').waitFor();
  expect((await api('GET', '/emis/settings')).exhibit1).toEqual(shared);
});
