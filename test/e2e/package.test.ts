import { cpSync, existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { execute, PROGRAM, serve, serveDemo } from '../support/cli.js';
import { scratchDirectory } from '../support/service.js';
import { openBrowser, signIn } from './console/browser.js';

const ADDON = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';

const CALLER = `import { createClient } from 'fundbook';
const [url = '', token = '', irn = '', period = ''] = process.argv.slice(2);
const { data, error } = await createClient({ url, token }).GET('/v1/districts/{irn}/reports/{name}', {
  params: { path: { irn, name: 'finsumm' }, query: { period } },
});
// @ts-expect-error: this would pass if the package had lost its types
data?.noSuchField;
console.log(error ? error.code : data.rows[0]?.account);
`;

async function succeed(program, args, options?) {
  const { code, stdout, stderr } = await execute(program, args, options);
  expect(code, stdout + stderr).toBe(0);
  return stdout;
}

test('the build leaves the command executable, for npx in a checkout', () => {
  expect(statSync(PROGRAM).mode & 0o111).toBe(0o111);
});

test('packed and installed elsewhere, it runs the demo, serves it with its console, and gives a typed client', async () => {
  const cwd = scratchDirectory();
  // The build is already made, and other tests are running from it.
  await succeed('npm', ['pack', '--ignore-scripts', '--pack-destination', cwd]);
  const [tarball] = readdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true, "type": "module" }');
  // Compiling better-sqlite3 takes minutes. So no install script runs, and the checkout's compiled addon is copied in,
  // with better-sqlite3 held to the version that it was compiled from.
  const version = (await succeed(process.execPath, ['-p', 'require("better-sqlite3/package.json").version'])).trim();
  const packages = [`./${tarball}`, `better-sqlite3@${version}`];
  await succeed(
    'npm',
    ['install', '--ignore-scripts', '--prefer-offline', '--no-audit', '--engine-strict', ...packages],
    { cwd },
  );
  cpSync(ADDON, join(cwd, ADDON));
  expect(existsSync(join(cwd, 'node_modules/fundbook/examples/payroll-service.mjs'))).toBe(true);

  const bin = join(cwd, 'node_modules/.bin/fundbook');
  const demo = await succeed(bin, ['demo'], { cwd });
  const [, token, irn] = /FUNDBOOK_TOKEN=(fb_(\d{6})_\S+)/.exec(demo);
  const [, period] = /--period (\S+)/.exec(demo);

  const { url, stop } = await serve(join(cwd, 'demo-data'), {}, [bin]);
  expect((await fetch(`${url}/docs/static/swagger-ui-bundle.js`, { method: 'HEAD' })).status).toBe(200);
  // A PDF needs the worker threads' file and the font.
  const reply = await fetch(`${url}/v1/districts/${irn}/reports/finsumm?period=${period}&format=pdf`, {
    headers: { authorization: `Bearer ${token}` },
  });
  expect(await reply.text()).toMatch(/^%PDF-.*DejaVu.*%%EOF\n$/s);

  writeFileSync(join(cwd, 'caller.ts'), CALLER);
  const types = ['--types', 'node', '--typeRoots', join(process.cwd(), 'node_modules/@types')];
  const tsc = join(process.cwd(), 'node_modules/typescript/bin/tsc');
  await succeed(process.execPath, [tsc, '--strict', '--module', 'nodenext', ...types, 'caller.ts'], { cwd });
  expect(await succeed(process.execPath, ['caller.js', url, token, irn, period], { cwd })).toBe('001-0000\n');
  expect(await stop()).toBe(0);

  const served = await serveDemo(join(cwd, 'demo-data'), [bin]);
  const page = await openBrowser(served.url);
  await page.goto('/');
  await signIn(page, served.username, served.password);
  await page.getByText('BALCHK proves the books').waitFor();
}, 600_000);
