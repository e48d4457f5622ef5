// Every page of the console, found from what its sections declare and from the links on those pages.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { DEMO_DISTRICT, TEXTBOOKS } from '../../../src/demo/chart.js';

const WEB = new URL('../../../src/web/', import.meta.url);
const DISTRICT = `/d/${DEMO_DISTRICT.irn}`;

// A section can be loaded only in a browser, so its pages are read from its text.
const DECLARED = readdirSync(WEB, { withFileTypes: true })
  .map(({ name }) => new URL(`${name}/index.ts`, WEB))
  .filter((index) => existsSync(index))
  .flatMap((index) => readFileSync(index, 'utf8').match(/(?<=\bpath: ')[^']+/g) ?? []);

/** A page is tried bare, with a query, and with each word, such as a kind of import, that a link's query gives it. */
function viewOf(address) {
  const { pathname, search, searchParams } = new URL(address, 'http://console');
  const page =
    DECLARED.find((path) => path === pathname) ??
    DECLARED.find((path) => new RegExp(`^${path.replace(/:\w+/g, '[^/]+')}$`).test(pathname));
  const words = page === pathname ? [...searchParams.values()].filter((value) => /^[a-z-]+$/.test(value)) : [];
  return page && { page, view: `${page} ${search && '?'} ${words}` };
}

/** Loads the page again, with these scripts of this folder in it. */
export async function addScripts(page, ...names) {
  for (const name of ['settling.mjs', ...names])
    await page.addInitScript({ path: fileURLToPath(new URL(name, import.meta.url)) });
  await page.reload();
  await page.locator('main h1').waitFor();
}

/** Opens each page in turn for `look`, and each type of document. It fails if a page is never reached. */
export async function onEveryPage({ page, api, june }, look) {
  // A request's page is reached only while there is one.
  const lines = [{ account: TEXTBOOKS, description: 'Atlases', amount: '9.00' }];
  await api('POST', '/requisitions', { date: `${june}-30`, payee: 'Acme', lines });
  const addresses = DECLARED.filter((path) => !path.includes(':'));
  for (const { type } of (await api('GET', '/document-types')).types) {
    const [document] = (await api('GET', `/document-summaries?type=${type}&limit=1`)).items;
    if (document) addresses.push(`/documents/${document.id}`);
  }
  const views = new Set(addresses.map((address) => viewOf(address).view));
  for (const address of addresses) {
    const links = await page.evaluate(`goTo(${JSON.stringify(DISTRICT + address)})`);
    await look(viewOf(address).page, address);
    for (const link of links.filter((each) => each.startsWith(`${DISTRICT}/`))) {
      const view = viewOf(link.slice(DISTRICT.length))?.view;
      if (view && !views.has(view)) addresses.push(link.slice(DISTRICT.length));
      views.add(view);
    }
  }
  expect(new Set(addresses.map((address) => viewOf(address).page))).toEqual(new Set(DECLARED));
}
