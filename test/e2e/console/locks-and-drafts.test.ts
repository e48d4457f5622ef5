import { expect, test } from 'vitest';
import { inspect, openDemo } from './browser.js';
import { downloaded, press } from './steps.js';

test('a lock on a month that has not ended is taken off, and a locked month takes its missing reconciliation', async () => {
  const { page, api, visit, year } = await openDemo();
  const { today } = await api('GET', '/working-month');
  const month = today.slice(0, 7);
  for (const act of ['close', 'lock']) await api('POST', `/periods/${month}/${act}`, {});
  await visit(`/bank?period=${month}`);
  await page.getByText('so its reconciliation can be saved only once').waitFor();
  await page.getByLabel('Statement balance, depository 1').waitFor();

  await visit(`/close?period=${month}`);
  await page.getByText('so it can still be reopened').waitFor();
  await press(page, 'Reopen');
  await page.getByLabel('Reason').fill('The wrong year');
  await inspect(page, 'reopen-early-lock');
  await press(page, 'Reopen the month');
  await page.getByText('No month is locked').waitFor();
  expect((await api('GET', `/periods/${year}-06`)).state).toBe('closed');
});

test('the resolution shows a draft budget, and says that it is one', async () => {
  const { page, api, visit, year, june } = await openDemo();
  const [{ account }] = (await api('GET', `/reports/budsum?period=${june}`)).rows;
  await api('PUT', `/budget-drafts/${year + 1}`, { lines: [{ account, amount: '1234.56' }] });
  await visit(`/reports/appres?period=${year}-07`);
  await page.getByLabel('Budget', { exact: true }).selectOption('Draft');
  await page.getByRole('heading', { name: 'DRAFT: Appropriation resolution' }).waitFor();
  await page.getByRole('cell', { name: '1,234.56' }).first().waitFor();
  await inspect(page, 'draft-resolution');
  expect((await downloaded(page, 'Download CSV')).text).toContain('Account (DRAFT)');
});
