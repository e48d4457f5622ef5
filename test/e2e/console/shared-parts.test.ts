// What every form and page has from the parts that they share.
import { expect, test } from 'vitest';
import { TAXES } from '../../support/district.js';
import { inspect, PASSWORD } from './browser.js';
import { openEntry } from './keyboard.js';
import { announced, button, dryRun, eventually, gate, loseAnswer, press } from './steps.js';

const fileOf = (name, ...rows) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(rows.join('\n')) });

test('a form trims, speaks of its own fields and of its own try alone, and posts once across a reload', async () => {
  const { page, api, visit, day, june, open, enter, post, notice } = await openEntry();
  const receipts = async (name) => (await api('GET', `/document-summaries?search=${name}`)).items;
  const receipt = (from, number = '') => enter(day, from, number, '', '', TAXES, '', '10');
  await open('/entry/receipt');
  await receipt('  Spaced  ', ' R-77 ');
  await post();
  expect(await receipts('Spaced')).toMatchObject([{ party: 'Spaced', number: 'R-77' }]);

  // The form itself refuses this one, and sends nothing.
  await page.keyboard.press('Control+Enter');
  await page.getByText('Fill this in.').first().waitFor();
  expect(await notice.count()).toBe(0);

  await open('/entry/receipt');
  await receipt('x'.repeat(501));
  await page.keyboard.press('Control+Enter');
  await page.getByText('Received from is too long, at 501 characters. Shorten it to 500.').waitFor();
  await inspect(page, 'fault-by-label');

  await page.getByLabel('Received from').fill('Unanswered');
  await loseAnswer(page, '/receipts', () => page.keyboard.press('Control+Enter'));
  await open('/entry/receipt');
  await receipt('Unanswered');
  const { id } = await post();
  expect(await receipts('Unanswered')).toMatchObject([{ id }]);
  // Its key is spent, so the same again is a second receipt.
  await open('/entry/receipt');
  await receipt('Unanswered');
  await post();
  expect(await receipts('Unanswered')).toHaveLength(2);

  await visit('/import?kind=budgets');
  const choose = (file) => page.getByLabel('Choose a file').setInputFiles(file);
  await choose(fileOf('headless.csv', 'Account,Budget', `${TAXES},5.00`));
  await page.getByText('the new totals (headed PA- and their fiscal year').waitFor();

  await visit('/import?kind=disbursements');
  const { held, answer } = gate();
  const isImport = (url) => url.pathname.endsWith('/imports/disbursements');
  await page.route(isImport, (route) => held.then(() => route.continue()));
  await Promise.all([
    page.waitForRequest((request) => request.method() === 'POST'),
    choose(fileOf('first.csv', 'No table')),
  ]);
  const [{ code }] = (await api('GET', '/accounts?kind=expenditure')).items;
  await choose(
    fileOf('second.csv', 'Date,Check Number,Payee,Account,Amount,Clerk', `${june}-15,77001,A,${code},1.00,Ann`),
  );
  await page.getByText('second.csv').waitFor();
  answer();
  await dryRun(page).getByText('are not read: Clerk').waitFor();
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('a new password is typed twice, and an open tab follows a change of role', async () => {
  const { page, api, visit } = await openEntry();
  const menu = page.getByRole('navigation', { name: 'Sections' });
  const chosen = ' spaces count here ';
  await page.getByRole('link', { name: 'Your account' }).click();
  await press(page, 'Change your password');
  await page.getByText('At least 12 characters.').waitFor();
  await page.getByLabel('Present password').fill(PASSWORD);
  await page.getByLabel('New password', { exact: true }).fill(chosen);
  await page.getByLabel('New password again').fill(chosen.trim());
  await press(page, 'Change password');
  await page.getByText('The two differ.').waitFor();
  await inspect(page, 'new-password');
  await page.getByLabel('New password again').fill(chosen);
  await press(page, 'Change password');
  await announced(page, 'Your password is changed');
  await page.getByRole('link', { name: 'Go to the books' }).click();
  await menu.waitFor();
  await api('POST', '/v1/session', { username: 'treasurer', password: chosen });

  await api('POST', '/users', { username: 'deputy', name: 'Deputy', role: 'treasurer', password: chosen });
  // Nothing that an auditor reads is refused, so only opening a page tells the tab.
  await api('PUT', '/users/treasurer', { role: 'auditor' });
  await menu.getByRole('link', { name: 'Reports' }).click();
  await eventually(() => menu.getByRole('link').allInnerTexts()).not.toContain('Entry');

  await visit('/reports/finsumm');
  await page.getByRole('table').waitFor();
  await api('PUT', '/users/treasurer', { role: 'payroll' });
  await page.evaluate('document.dispatchEvent(new Event("visibilitychange", { bubbles: true }))');
  await eventually(() => menu.getByRole('link').allInnerTexts()).not.toContain('Home');
  await page.getByRole('table').waitFor({ state: 'detached' });

  await api('PUT', '/users/treasurer', { role: 'treasurer' });
  await visit('/reports/finsumm');
  await page.getByRole('table').waitFor();
  await api('DELETE', '/users/treasurer');
  await button(page, /CSV/).click();
  await page.getByText('You have no role in district').waitFor();
  expect([await menu.count(), await page.getByRole('table').count()]).toEqual([0, 0]);
  await inspect(page, 'role-removed');
});
