import { expect, test } from 'vitest';
import { LAYOUTS } from '../../../src/features/emis/layouts.js';
import { writeFixed } from '../../../src/features/emis/write.js';
import { OPERATOR_TOKEN } from '../../support/service.js';
import { inspect, openBrowser, openDemo, PASSWORD, startServer } from './browser.js';
import { downloaded, press } from './steps.js';

const cash = {
  fund: '001',
  scc: '0000',
  description: 'General',
  fundClass: 'G',
  initialCash: 123450,
  fundBalance: 123450,
};
const FILED = writeFixed({ irn: '000123', fiscalYear: 2025, layouts: LAYOUTS }, [
  { kind: 'opu', subject: '', values: { opu: '000', irn: '000123', name: 'Example Local' } },
  { kind: 'cash', subject: '', values: cash },
]);

test('a first district is made from its H file, and a bad file makes none', async () => {
  const { url } = await startServer({ empty: true });
  const page = await openBrowser(url);
  const choose = (text) =>
    page
      .getByLabel('Choose a file')
      .setInputFiles({ name: 'h.txt', mimeType: 'text/plain', buffer: Buffer.from(text) });
  const isNew = async () => (await (await fetch(`${url}/v1/installation`)).json()).isNew;
  await page.goto('/');
  await page.getByLabel('Operator’s token').fill(OPERATOR_TOKEN);
  await press(page, 'Continue');
  await page.getByText('The file gives the name').waitFor();
  await inspect(page, 'operator-ways');
  await press(page, 'Start from last year’s H file');
  await choose(FILED.replace('+', '?'));
  await page.getByText('The file has 1 fault in 1 row').waitFor();
  await choose(FILED);
  await page.getByText('1,234.50').waitFor();
  await inspect(page, 'operator-file');
  expect(await isNew()).toBe(true);

  await press(page, 'Create the district and move in');
  await page.getByText('Example Local is created').waitFor();
  await page.getByLabel('Full name').fill('Pat Doe');
  await page.getByLabel('Username').fill('pat');
  await page.getByLabel('Password', { exact: true }).fill(PASSWORD);
  await page.getByLabel('Password again').fill(PASSWORD);
  await press(page, 'Add the treasurer');
  await page.getByText('h.txt is imported').waitFor();
  await page.getByRole('cell', { name: '1,234.50' }).waitFor();
});

test('the DN records are downloaded with their number where the district has put it', async () => {
  const { page, visit, year } = await openDemo();
  await visit(`/close/emis?year=${year}`);
  await press(page, 'The DN records’ layout');
  await page.getByLabel('Number starts at').fill('55');
  await page.getByLabel('Number ends at').fill('64');
  await press(page, 'Confirm these positions');
  await page.getByText('positions are confirmed').waitFor();
  expect((await downloaded(page, 'The DN records')).text).toMatch(/BLDGSQFEET0{8} {8}\d{10} /);
  await inspect(page, 'emis-profiles');
});
