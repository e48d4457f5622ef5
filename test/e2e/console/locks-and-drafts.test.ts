import { expect, test } from 'vitest';
import { showPeriod } from '../../../src/web/words.js';
import { inspect, openDemo } from './browser.js';
import { downloaded, press } from './steps.js';

test('a lock on a month that has not ended is taken off, and a locked month takes its missing reconciliation', async () => {
  const { page, api, visit, year } = await openDemo();
  const { today } = await api('GET', '/working-month');
  const month = today.slice(0, 7);
  const name = showPeriod(month);
  async function passWarnings(label, picture, state) {
    await press(page, label);
    await page.getByRole('dialog', { name: 'Check this first' }).getByText(`${name} has not ended`).waitFor();
    await inspect(page, picture);
    await press(page, 'Go ahead anyway');
    await page.getByRole('heading', { name: `${name} is ${state}` }).waitFor();
  }
  await visit(`/close?period=${month}`);
  await press(page, `Close ${name}`);
  await passWarnings('Close the month', 'close-warnings', 'closed');
  await press(page, 'Lock for good');
  await page.getByLabel('To confirm').fill(name);
  await passWarnings('Lock permanently', 'lock-warnings', 'locked');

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
