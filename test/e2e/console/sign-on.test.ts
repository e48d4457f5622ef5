// The provider is at localhost and the service at 127.0.0.1, so the browser takes the way back to be from another site.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { TOTP } from 'otpauth';
import { expect, test } from 'vitest';
import { smallDistrict } from '../../support/district.js';
import { serviceOn } from '../../support/files.js';
import { startProvider } from '../../support/provider.js';
import { inspect, openBrowser, PASSWORD, signIn } from './browser.js';
import { announced, button, downloaded, press } from './steps.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function open() {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const google = await startProvider('GOOGLE', url, 'localhost');
  const service = await serviceOn(undefined, { app: { signOn: { environment: google.environment } } });
  await service.app.listen({ port, host: '127.0.0.1' });
  const d = await smallDistrict({ service });
  await d.post('/users', { username: 'pat', name: 'Test User', role: 'treasurer', password: PASSWORD });
  await d.post('/users', { username: 'sam', name: 'Second User', role: 'cashier', password: PASSWORD });
  const page = await openBrowser(url, google.issuer);
  await page.goto(`/d/${d.irn}/setup/users`);
  return { page, d, google, service };
}

const heading = (page, name) => page.getByRole('heading', { name, exact: true }).waitFor();
const follow = (page, name) => page.getByRole('link', { name }).click();

test('a user links an account, signs in with it to a shared address, and unlinks it', async () => {
  const { page, d, google, service } = await open();
  google.instead = (request) => request.socket.destroy();
  await press(page, 'Sign in with Google');
  await page.getByText('Google could not be reached.').waitFor();
  await press(page, 'Close');
  await inspect(page, 'sign-in-with-provider');

  google.instead = undefined;
  await press(page, 'Sign in with Google');
  await page.getByLabel('Account').fill('1001');
  await press(page, 'Next');
  await page.getByText('That account at Google is not linked').waitFor();
  await inspect(page, 'not-linked');
  await follow(page, 'Go back');
  await signIn(page, 'pat');
  await follow(page, 'Your account');
  await press(page, 'Link Google');
  await page.getByLabel('Present password').fill(PASSWORD);
  await press(page, 'Go to Google');
  await page.getByText('pat@district.example signs you in').waitFor();
  await inspect(page, 'account-linked');

  await press(page, 'Sign out');
  await heading(page, 'Sign in');
  await page.goto(`/d/${d.irn}/setup/users`);
  await press(page, 'Sign in with Google');
  await page.getByRole('cell', { name: 'Password, or Google' }).waitFor();

  // The session ends under a form, and another tab begins the next.
  await press(page, 'Require codes');
  const { value } = (await page.context().cookies()).find(({ name }) => name === 'fundbook_session');
  service.app.access.sessions.end(value);
  await press(page, 'Require them');
  await heading(page, 'Your session has ended');
  await inspect(page, 'session-ended-with-provider');
  const [tab] = await Promise.all([page.context().waitForEvent('page'), follow(page, 'in another tab')]);
  await press(tab, 'Sign in with Google');
  await tab.getByRole('navigation', { name: 'Sections' }).waitFor();
  await tab.close();
  await press(page, 'I have done that');
  await press(page, 'Require them');
  await announced(page, 'One-time codes are now required.');

  await follow(page, 'Your account');
  await press(page, 'Unlink Google');
  await page.getByLabel('Present password').fill(PASSWORD);
  await press(page, 'Unlink');
  await page.getByText('A password alone does not open Test Local.').waitFor();
});

test('a treasurer requires codes, sets up their own, and signs in with one', async () => {
  const { page, d, service } = await open();
  await signIn(page, 'pat');
  await press(page, 'Require codes');
  await page.getByText('until they set codes up: Test User, Second User.').waitFor();
  await inspect(page, 'require-codes');
  await press(page, 'Require them');
  await page.getByText('Set up one-time codes to go on.').waitFor();
  await inspect(page, 'account-shut-out');

  await press(page, 'Set up one-time codes');
  await page.getByLabel('Present password').fill(PASSWORD);
  await press(page, 'Continue');
  const app = new TOTP({ secret: (await page.locator('code.key').innerText()).replaceAll(' ', '') });
  const code = (steps) => app.generate({ timestamp: service.districts.clock().getTime() + steps * 30_000 });
  await page.getByLabel('The code that the app shows').fill(code(0));
  await inspect(page, 'set-up-codes');
  await press(page, 'Turn on');
  await heading(page, 'Your recovery codes');
  await inspect(page, 'recovery-codes');
  const recovery = (await downloaded(page, 'Download')).text.match(/(\w{4}-){3}\w{4}/g);
  expect(recovery).toHaveLength(10);
  await press(page, 'I have kept them');

  await press(page, 'Sign out');
  await signIn(page, 'pat');
  // Another's name takes the code away, since that user may have none.
  await page.getByLabel('One-time code').waitFor();
  await page.getByLabel('Username').fill('sam');
  await page.getByLabel('One-time code').waitFor({ state: 'detached' });
  await page.getByLabel('Username').fill('pat');
  await page.getByLabel('One-time code').fill(code(0));
  await press(page, 'Sign in');
  await page.getByText('That code has been used.').waitFor();
  await inspect(page, 'sign-in-with-code');
  await page.getByLabel('One-time code').fill(code(1));
  await press(page, 'Sign in');
  await page.getByRole('navigation', { name: 'Sections' }).waitFor();
  await page.goto(`/d/${d.irn}/setup/users`);
  await page.getByRole('cell', { name: 'Password and code' }).waitFor();
  await button(page, 'Stop requiring codes').waitFor();
  await inspect(page, 'users-with-codes');

  await follow(page, 'Your account');
  async function confirm(opens, sends) {
    await press(page, opens);
    await page.getByLabel('Present password').fill(PASSWORD);
    await page.getByLabel('One-time code', { exact: true }).fill(recovery[0]);
    await press(page, sends);
  }
  await confirm('New recovery codes', 'Make them');
  const renewed = await page.locator('.recovery-codes code').first().innerText();
  await press(page, 'I have kept them');
  await confirm('Turn off', 'Turn off codes');
  await page.getByText('That code is wrong.').waitFor();
  await page.getByLabel('One-time code', { exact: true }).fill(renewed);
  await press(page, 'Turn off codes');
  await announced(page, 'One-time codes are off.');
});
