import { expect, test } from 'vitest';
import { TEXTBOOKS } from '../../../src/demo/chart.js';
import { lines } from '../../support/district.js';
import { ACH, BANK, TAX_ID } from '../../support/paying.js';
import { DEVICES, inspect, MARKUP, openDemo } from './browser.js';
import { enterOn, testOnEach } from './keyboard.js';
import { announced, downloaded, dryRun, eventually, expectColumn, post, press } from './steps.js';

testOnEach(
  'on a %s, the payables clerk goes from a pile of invoices to printed checks by keyboard alone',
  async (device) => {
    const { page, api, visit, year } = await openDemo('payables');
    await page.setViewportSize(DEVICES[device]);
    const { keyboard } = page;
    const [enter, day] = [enterOn(page), `6/30/${year}`];
    const focused = () => page.evaluate('document.activeElement.name || document.activeElement.textContent');
    async function tabTo(name, key = 'Tab') {
      for (let presses = 0; presses < 60 && (await focused()) !== name; presses += 1) await keyboard.press(key);
      expect(await focused()).toBe(name);
    }
    async function saved() {
      const [file] = await Promise.all([page.waitForEvent('download'), keyboard.press('Enter')]);
      return file.suggestedFilename();
    }
    await api('POST', '/vendors', { number: '901', name: MARKUP });
    await api('POST', '/vendors', { number: '902', name: 'Birch', ach: ACH });
    await api('PUT', '/check-numbers/200', { next: '70001' });

    await visit('/entry/invoice');
    for (const [vendor, number, amount] of [
      ['901', 'M-1', '100'],
      ['901', 'M-2', '-30'],
      ['902', 'B-1', '250.50'],
      ['902', 'Disputed', '9'],
    ]) {
      await eventually(focused).toBe('date');
      await enter(day, vendor, day, number, day, '', TEXTBOOKS, '', amount);
      await keyboard.press('Control+Enter');
      await eventually(async () => (await api('GET', '/open-invoices')).items.at(-1).number).toBe(number);
    }

    await tabTo('Paying', 'Shift+Tab');
    await keyboard.press('Enter');
    await page.getByText('5 of 5 invoices ticked').waitFor();
    await eventually(focused).toBe('date');
    // Past the four fields, and then past three invoices, which are in the order of their vendors' names.
    await enter(day, '', '', '', '', '', '');
    await keyboard.press('Space');
    expect(await page.getByLabel('Pay invoice Disputed').isChecked()).toBe(false);
    await keyboard.press('Control+Enter');
    await dryRun(page).getByText('first payment to vendor 902').waitFor();
    await inspect(page, 'paying-preview');
    await keyboard.press('Control+Enter');

    await eventually(focused).toBe('Print checks');
    await expectColumn(page, 'Payments', 0).toEqual(['Check 70001', 'Check 70002', 'ACH']);
    await expectColumn(page, 'Payments', -1).toEqual(['2,980.00', '70.00', '250.50']);
    expect(await saved()).toMatch(/^checks-D\d+\.pdf$/);
    await tabTo('Download ACH file');
    expect(await saved()).toMatch(/\.ach$/);
    await expectColumn(page, 'Downloads', 0).toEqual(['Checks downloaded', 'ACH file downloaded']);
    await inspect(page, 'paying-run');
    expect((await api('GET', '/open-invoices')).items.map(({ number }) => number)).toEqual(['Disputed']);

    await keyboard.press('Enter');
    await page.getByText('If the bank is sent it twice').waitFor();
    await keyboard.press('Escape');
    await press(page, 'Checks were spoiled');
    for (const end of ['First', 'Last']) await page.getByLabel(`${end} spoiled check`).selectOption('70001');
    await post(page, 'Void and renumber', 'paying-renumber');
    await announced(page, 'from check 70003 on');
    await press(page, 'Void the run');
    await dryRun(page).getByText('A void does not take a payment out').waitFor();
    await inspect(page, 'paying-void');
    await press(page, 'Void every payment');
    await page.getByText('This run was voided').waitFor();
    expect((await api('GET', '/open-invoices')).items).toHaveLength(5);
  },
  300_000,
);

test("the treasurer sets up a vendor's account, the stock, the bank and the forms, and prints", async () => {
  const { page, api, visit, year } = await openDemo();
  const fill = async (values) => {
    for (const [label, value] of Object.entries(values)) await page.getByLabel(label, { exact: true }).fill(value);
  };
  await visit('/setup/vendors');
  await press(page, 'Add a vendor');
  await fill({ Name: 'Birch', 'Vendor number': '902', 'Tax id': TAX_ID, 'Routing number': '231380105' });
  await fill({ 'Account number': ACH.accountNumber });
  await press(page, 'Add vendor');
  await page.locator('.note.fault', { hasText: 'No bank has this routing number' }).waitFor();
  await inspect(page, 'vendor-details');
  await fill({ 'Routing number': ACH.routingNumber });
  await press(page, 'Add vendor');
  await press(page.getByRole('row', { name: 'Birch' }), 'Edit');
  await page.getByLabel('1099').selectOption('nec');
  await press(page, 'Save');
  await eventually(() => api('GET', '/vendors/902')).toMatchObject({
    tax: { id: '****4321', form: 'nec' },
    ach: { ...ACH, accountNumber: '****1234' },
  });

  await visit('/paying/bank');
  await fill({ 'Payee: From the top': '1.25', 'Routing number': BANK.routingNumber, 'Company id': '1009999999' });
  await press(page, 'Save the layout');
  await announced(page, 'The layout is saved');
  await press(page, 'Save the ACH settings');
  await announced(page, 'The ACH settings are saved');
  await inspect(page, 'paying-bank');
  expect((await api('GET', '/banks/200/check-layout')).payee.top).toBe('1.25');
  expect((await api('GET', '/banks/200/ach')).companyId).toBe('1009999999');
  expect((await downloaded(page, 'Print test page')).text).toMatch(/^%PDF/);

  await visit('/paying/forms');
  await fill({ 'Terms on every order': 'Net 30.\nNo substitutes.' });
  await press(page, 'Save');
  await announced(page, 'The wording is saved');
  await inspect(page, 'paying-forms');
  expect((await api('GET', '/form-wording')).terms).toBe('Net 30.\nNo substitutes.');

  await visit(`/documents/order?number=${year}202`);
  expect((await downloaded(page, 'Print order')).name).toMatch(/^order-/);
  const { id } = await api('POST', '/receipts', {
    date: `${year}-06-30`,
    receivedFrom: 'A parent',
    lines: lines({ [TEXTBOOKS]: '9.00' }),
  });
  await visit(`/documents/${id}`);
  expect((await downloaded(page, 'Print receipt')).name).toBe(`receipt-${id}.pdf`);
}, 300_000);
