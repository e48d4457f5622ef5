import { expect } from 'vitest';
import { inspect } from './browser.js';

export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

export const confirmed = (page, words) => page.getByRole('status').filter({ hasText: words }).waitFor();

/** One column of a table, with its total. */
const cells = (page, name, column) =>
  page
    .getByRole('table', { name, exact: true })
    .locator('tbody tr, tfoot tr')
    .evaluateAll((rows, index) => rows.map((row) => [...row.cells].at(index).textContent), column);

export const expectColumn = (page, name, column) => expect.poll(() => cells(page, name, column), { timeout: 30_000 });

/** Takes a dialog through its dry run, which is inspected if it is given a name. */
export async function post(page, label, name?) {
  await press(page, 'Preview');
  await page.getByRole('region', { name: 'Dry run' }).waitFor();
  if (name) await inspect(page, name);
  await press(page, label);
}
