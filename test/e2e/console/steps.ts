// What a user does on any page. `within` is the page, or a part of it.
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { inspect } from './browser.js';

export const eventually = (read) => expect.poll(read, { timeout: 30_000 });

export const button = (within, name) => within.getByRole('button', { name, exact: typeof name === 'string' });
export const press = (within, name) => button(within, name).click();

export const announced = (page, words) => page.getByRole('status').filter({ hasText: words }).waitFor();
export const dryRun = (page) => page.getByRole('region', { name: 'Dry run' });

/** Takes a dialog through its dry run, which is inspected if it is given a name. */
export async function post(page, label, name?) {
  await press(page, 'Preview');
  await dryRun(page).waitFor();
  if (name) await inspect(page, name);
  await press(page, label);
}

/** One column of a table, with its total. */
const cells = (page, name, column) =>
  page
    .getByRole('table', { name, exact: true })
    .locator('tbody tr, tfoot tr')
    .evaluateAll((rows, index) => rows.map((row) => [...row.cells].at(index).textContent), column);

export const expectColumn = (page, name, column) => eventually(() => cells(page, name, column));

export async function downloaded(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, name)]);
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), 'latin1') };
}

/** Whatever waits for `held` goes on when `answer` is called. */
export function gate() {
  let answer: (value?: unknown) => void;
  const held = new Promise((resolve) => {
    answer = resolve;
  });
  return { held, answer };
}

/** Sends a form whose write is stored, and loses every answer on its way back. */
export async function loseAnswer(page, path, send) {
  const isWrite = (url) => url.pathname.endsWith(path) && !url.searchParams.has('dryRun');
  await page.route(isWrite, (route) =>
    route.request().method() === 'GET' ? route.continue() : route.fetch().then(() => route.abort()),
  );
  await send();
  await page.getByRole('alert').getByText('did not answer').waitFor();
  await page.unroute(isWrite);
}
