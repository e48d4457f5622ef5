import { expect, test } from 'vitest';
import { inspect, openDemo } from './browser.js';
import { downloaded, press } from './steps.js';

test('a positive pay file is previewed, made, downloaded and withdrawn', async () => {
  const { page, api, visit, year } = await openDemo();
  const { checks } = await api('POST', '/banks/200/positive-pay-files?dryRun=true', {});
  const [{ checkNumber, amount }] = checks;
  const isListed = () => page.getByRole('dialog').getByRole('cell', { name: checkNumber, exact: true }).waitFor();
  await visit('/bank');
  await page.getByRole('link', { name: 'Positive pay' }).click();
  await press(page, 'New file');
  await isListed();
  await inspect(page, 'positive-pay-new');
  await press(page, 'Make the file');
  await page.getByText(/^File 12 has/).waitFor();
  expect((await downloaded(page, 'Download file 12')).text).toMatch(new RegExp(`${checkNumber},[\\d/]+,${amount},`));

  await press(page, 'Withdraw file 12');
  await press(page, 'Withdraw the file');
  await page.getByText(/Withdrawn by/).waitFor();
  await inspect(page, 'positive-pay');
  await press(page, 'Checks in file 12');
  await isListed();
  await page.keyboard.press('Escape');

  await press(page, 'By dates');
  await page.getByLabel('From', { exact: true }).fill(`4/1/${year}`);
  await page.getByLabel('To', { exact: true }).fill(`4/10/${year}`);
  expect((await downloaded(page, 'Download')).text).toContain(`20002,04/06/${year},389.10,Sample School Supply,V`);
});
