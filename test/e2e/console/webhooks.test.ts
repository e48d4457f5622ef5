import { Webhook } from 'standardwebhooks';
import { expect, test } from 'vitest';
import { startReceiver } from '../../support/receiver.js';
import { inspect, openDemo } from './browser.js';

test('a treasurer makes a webhook, sees why its events wait, sends one again, and deletes it', async () => {
  const [receiver, unlisted] = [await startReceiver(), await startReceiver()];
  const { page, api, visit } = await openDemo('treasurer', { FUNDBOOK_WEBHOOK_HOSTS: receiver.host });
  const press = (name) => page.getByRole('button', { name, exact: true }).last().click();
  await visit('/setup/webhooks');
  await press('Make a webhook');
  await page.getByRole('textbox', { name: 'Address' }).fill(unlisted.url);
  await page.getByLabel('Only some kinds of event').check();
  await page.getByText('Purchasing', { exact: true }).last().click();
  await page.getByLabel('Vendor created').check();
  await press('Make the webhook');
  await page.getByText(`The service may not call ${unlisted.host}.`).first().waitFor();
  await inspect(page, 'webhook-form');
  await page.getByRole('textbox', { name: 'Address' }).fill(receiver.url);
  await press('Make the webhook');
  const secret = await page.locator('code.secret').textContent();
  await press('Done');

  receiver.answer = () => 500;
  await api('POST', '/vendors', { number: '9001', name: 'Bolt' });
  await expect.poll(async () => (await api('GET', '/webhooks')).items[0].failure, { timeout: 20_000 }).toBeTruthy();
  await press('Look again');
  await page.getByText('answered with status 500').waitFor();
  await inspect(page, 'webhooks');

  receiver.answer = () => 204;
  await page.getByRole('button', { name: /^Send again/ }).click();
  await expect.poll(async () => (await api('GET', '/webhooks')).items[0].failure, { timeout: 20_000 }).toBeNull();
  const { body, headers } = receiver.calls.at(-1);
  expect(new Webhook(secret).verify(body, headers).type).toBe('vendor.create');

  await press(`Delete the webhook to ${receiver.url}`);
  await press('Delete');
  await page.getByText('No program has a webhook yet.').waitFor();
});
