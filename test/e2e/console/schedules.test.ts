import { expect, test, vi } from 'vitest';
import { startMailServer } from '../../support/mail.js';
import { OPERATOR_TOKEN, scratchDirectory } from '../../support/service.js';
import { inspect, MARKUP, openBrowser, openDemo, startServer } from './browser.js';
import { press } from './steps.js';

const dialog = (page) => page.getByRole('dialog');

test('an approver schedules the report on the screen, enters an address, and has it sent', async () => {
  const box = await startMailServer();
  const { page, visit, api, june } = await openDemo('approver', box.env);
  await visit('/reports/budsum?include=opu:001');
  await press(page, 'Schedule');
  await dialog(page).getByLabel('Name').fill(MARKUP);
  await dialog(page).getByLabel('At', { exact: true }).fill('6:30 pm');
  await inspect(page, 'schedule-from-report');
  await dialog(page).getByRole('button', { name: 'Save' }).click();
  await page.getByText('approver has no e-mail address here').waitFor();
  await press(page, 'Go ahead anyway');
  await vi.waitUntil(async () => (await api('GET', '/schedules')).items.length > 0, { timeout: 30_000 });

  await visit('/');
  await page.getByRole('heading', { name: 'Mail that is not going out' }).waitFor();
  await inspect(page, 'schedule-failure-on-home');
  await page.getByRole('link', { name: /no e-mail address/ }).click();
  await press(page, 'Change the address of Test User');
  await dialog(page).getByLabel('E-mail address').fill('principal@example.org');
  await press(page, 'Save');
  await page.getByRole('button', { name: /^Send now/ }).click();
  await dialog(page).getByLabel('Month').selectOption(june);
  await dialog(page).getByRole('button', { name: 'Send', exact: true }).click();
  await page.getByText(/^Sent .*, for June/).waitFor();
  await inspect(page, 'schedules-approver');
  expect(box.mails).toMatchObject([{ sentTo: ['principal@example.org'], subject: expect.stringContaining(MARKUP) }]);
  expect((await api('GET', '/schedules')).items).toMatchObject([
    { report: 'budsum', options: { include: ['opu:001'] }, when: { every: 'week', weekday: 'monday', at: '18:30' } },
  ]);
});

test('a treasurer adds, changes and deletes a schedule of the board packet', async () => {
  const { page, visit, api } = await openDemo();
  await visit('/reports/schedules');
  await page.getByText('The service has no mail server').waitFor();
  await press(page, 'Add a schedule');
  await dialog(page).getByLabel('Name').fill('Packet');
  await dialog(page).getByLabel('Send', { exact: true }).selectOption({ label: 'The board packet' });
  await dialog(page).getByLabel('When').selectOption('close');
  await dialog(page).getByLabel('Addresses').fill('chair@example.org; member@example.org');
  await press(page, 'Save');
  await press(page, 'Go ahead anyway');
  await press(page, 'Change Packet');
  await dialog(page).getByLabel('When').selectOption('month');
  await dialog(page).getByLabel('On day').selectOption('10');
  await dialog(page).getByLabel('Figures for').selectOption('previous');
  await inspect(page, 'schedule-form');
  await press(page, 'Save');
  await press(page, 'Go ahead anyway');
  await page.getByText(/On day 10 of each month at 6:00\sAM, for the month before/).waitFor();
  await inspect(page, 'schedules-treasurer');
  expect((await api('GET', '/users/treasurer/schedules/Packet')).to).toEqual([
    'chair@example.org',
    'member@example.org',
  ]);
  await press(page, 'Delete “Packet”');
  await dialog(page).getByRole('button', { name: 'Delete' }).click();
  await page.getByText('There is no schedule yet').waitFor();
});

test("the operator's page shows the newest backup, and a folder that is gone", async () => {
  const folder = scratchDirectory();
  for (const [FUNDBOOK_BACKUP_DIR, words] of [
    [folder, /The newest that verified is of .* 1 backup kept/],
    [`${folder}/unmounted`, /The scheduled backup failed. There is no folder/],
  ] as const) {
    const { url, api } = await startServer({ env: { FUNDBOOK_BACKUP_DIR } });
    const hasTried = ({ failure, backups }) => failure || backups.length > 0;
    await vi.waitUntil(async () => hasTried(await api('GET', '/v1/backups')), { timeout: 100_000, interval: 500 });
    const page = await openBrowser(url);
    await page.goto('/operator');
    await page.getByLabel('Operator’s token').fill(OPERATOR_TOKEN);
    await press(page, 'Continue');
    await page.getByRole('link', { name: 'Status' }).click();
    await page.getByText(words).waitFor();
    await inspect(page, 'operator-backups');
  }
}, 240_000);
