// The console in the system's Chromium, served by the built program.
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, inject, onTestFinished } from 'vitest';
import { DEMO_DISTRICT } from '../../../src/demo/chart.js';
import { serve } from '../../support/cli.js';
import { OPERATOR_TOKEN, scratchDirectory } from '../../support/service.js';

export const PASSWORD = 'a password for the tests';
export const MARKUP = '<img src=x onerror=alert(1)> & <b>Sons</b>';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const LAPTOP = { width: 1366, height: 768 };
export const TABLET = { width: 820, height: 1180 };
export const DEVICES = { tablet: TABLET, laptop: LAPTOP };

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const found = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!found) throw new Error('There is no chromium on the PATH. Install it, or set CHROMIUM to a browser like it.');
  return found;
}

export async function picture(page, name, options = {}) {
  if (process.env.SCREENSHOTS)
    await page.screenshot({ ...options, path: join(process.env.SCREENSHOTS, `${name}.png`) });
}

/** A page that fails its test if it throws, breaks the content security policy, or asks a third host for anything. */
export async function openBrowser(url, provider = url) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] });
  const page = await browser.newPage({ viewport: LAPTOP, baseURL: url });
  page.setDefaultTimeout(30_000);
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('dialog', (dialog) => {
    if (dialog.type() !== 'beforeunload') faults.push(`A script opened a dialog: ${dialog.message()}`);
    void dialog.accept();
  });
  page.on(
    'request',
    (request) =>
      [url, provider].some((own) => request.url().includes(own)) || faults.push(`It asked for ${request.url()}`),
  );
  page.on('console', (message) => {
    // The browser logs each refusal, which some tests provoke.
    if (message.type() === 'error' && !message.text().startsWith('Failed to load')) faults.push(message.text());
  });
  onTestFinished(async ({ task }) => {
    if (task.result.state === 'fail') await picture(page, 'failed');
    await browser.close();
    expect(faults).toEqual([]);
  });
  return page;
}

/** Serves a copy of the demo district, or with `empty` no district. `api` calls it as the operator. */
export async function startServer({ empty = false, env = {} } = {}) {
  const directory = scratchDirectory();
  if (!empty) cpSync(inject('demoDirectory'), directory, { recursive: true });
  const { url } = await serve(directory, { FUNDBOOK_ADMIN_TOKEN: OPERATOR_TOKEN, ...env });
  async function api(method, path, body?) {
    const reply = await fetch(url + (path.startsWith('/v1') ? path : `/v1/districts/${DEMO_DISTRICT.irn}${path}`), {
      method,
      headers: { authorization: `Bearer ${OPERATOR_TOKEN}`, ...(body && { 'content-type': 'application/json' }) },
      body: body && JSON.stringify(body),
    });
    const answer = await reply.json();
    if (!reply.ok) throw new Error(`${method} ${path}: ${answer.detail}`);
    return answer;
  }
  return { url, api };
}

export async function signIn(page, username, password = PASSWORD) {
  await page.getByLabel('Username').fill(username);
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.getByRole('button', { name: 'Sign in', exact: true }).click();
}

/** The demo district, open at its first page for a user with this role. `june` is its last month, still open. */
export async function openDemo(role = 'treasurer', env = {}) {
  const { url, api } = await startServer({ env });
  await api('POST', '/users', { username: role, name: 'Test User', role, password: PASSWORD });
  const page = await openBrowser(url);
  await page.goto('/');
  await signIn(page, role);
  await page.getByRole('navigation', { name: 'Sections' }).waitFor();
  const { firstFiscalYear: year } = await api('GET', '');
  const visit = (path) => page.goto(`/d/${DEMO_DISTRICT.irn}${path}`);
  return { page, api, visit, url, year, june: `${year}-06` };
}

/** What axe finds serious in the page, or in the part of it that `context` gives. */
export async function axeFaults(page, context = {}) {
  if (!(await page.evaluate('"axe" in globalThis'))) await page.evaluate(`(() => { ${AXE} })(), null`);
  return page.evaluate(`axe.run(${JSON.stringify({ include: 'html', ...context })}, { resultTypes: ['violations'], preload: false }).then(
    ({ violations }) => violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html }) => id + ': ' + html)))`);
}

/**
 * Holds the page as it stands to axe, and to fitting a laptop and a tablet.
 * With SCREENSHOTS set to a folder, it saves a picture of each there.
 */
export async function inspect(page, name) {
  await page.getByRole('heading', { level: 1, includeHidden: true }).waitFor();
  await page.locator('.loading').first().waitFor({ state: 'detached' });
  expect(await axeFaults(page), name).toEqual([]);

  const own = page.viewportSize();
  for (const [device, size] of Object.entries(DEVICES)) {
    await page.setViewportSize(size);
    const width = () => page.evaluate('document.documentElement.scrollWidth');
    await expect.poll(width, { message: `${name} on a ${device}`, timeout: 5000 }).toBeLessThanOrEqual(size.width);
    await picture(page, `${name}-${device}`);
  }
  await page.setViewportSize(own);
}
