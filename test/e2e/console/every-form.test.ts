// Every form of the console, found from the pages that its sections declare, and from their links and dialogs.
import { expect, test } from 'vitest';
import { jargonIn } from '../../support/plain-words.js';
import { OPERATOR_TOKEN } from '../../support/service.js';
import { openDemo } from './browser.js';
import { addScripts, onEveryPage } from './pages.js';
import { press } from './steps.js';

function jargonOf({ where, shown, answers }) {
  const paths = answers.flat().flatMap(({ path }) => path.match(/^[a-z]\S*$/) ?? []);
  return [...new Set<string>(shown)].flatMap((text) => {
    const bare = paths.filter((path) => text.startsWith(`${path} `)).map((path) => `path ${path}`);
    return [...jargonIn(text), ...bare].map((found) => `${where}: ${found} in "${text}"`);
  });
}

test('no form that is sent wrongly shows a path, a header, a route or a code', { timeout: 600_000 }, async () => {
  const demo = await openDemo();
  const { page } = demo;
  await addScripts(page, 'wrongly.mjs');
  const sent = [];
  async function tryForms(where, part, address?) {
    sent.push(...(await page.evaluate(`tryForms(${JSON.stringify({ where, part, address })})`)));
  }

  await onEveryPage(demo, (where) => tryForms(where, 'main'));

  await tryForms('Your account', 'main', '/account');
  await page.context().clearCookies();
  await page.goto('/');
  await page.getByLabel('Username').waitFor();
  await tryForms('Signing in', 'body');
  await tryForms("The operator's token", 'body', '/operator');
  await page.getByLabel('Operator’s token').fill(OPERATOR_TOKEN);
  await press(page, 'Continue');
  await press(page, /district$/);
  await tryForms('A new district', 'body');

  expect(sent.flatMap(jargonOf)).toEqual([]);
  // A form that only objects by itself proves nothing of the service's words.
  expect(sent.filter(({ answers }) => answers.flat().length > 0).length).toBeGreaterThan(60);
});
