import { expect, test } from 'vitest';
import { CLASSROOM_SUPPLIES, GENERAL, TEXTBOOKS } from '../../../src/demo/chart.js';
import { disbursement, MEALS, net } from '../../support/district.js';
import { inspect, MARKUP } from './browser.js';
import { openEntry, testOnEach } from './keyboard.js';
import { button, eventually, gate, loseAnswer, press } from './steps.js';

const FOOD = '006-3120-569-0000-000000-000-00-000';

testOnEach(
  'on a %s, a receipt is typed by keyboard, keeps its typing when refused, and posts once however it is sent',
  async (device) => {
    const { page, api, year, day, open, enter, post, stored, focused, notice } = await openEntry(device);
    const value = (label) => page.getByLabel(label, { exact: true }).inputValue();
    await open('/entry/receipt');
    const { today } = await api('GET', '/working-month');
    // In July the books are under a month behind, so the date starts at today.
    const starts = today < `${year}-08-01` ? today : `${year}-06-30`;
    expect(await value('Date')).toBe(starts.replace(/(\d+)-(\d+)-(\d+)/, '$2/$3/$1'));

    await enter(`1/15/${year}`, MARKUP, 'R-1', '', '', 'student lunch', '', '1,200.5');
    await eventually(() => value('Account, line 1')).toBe(MEALS);
    await enter(MEALS, 'Breakfasts', '34');
    await page.keyboard.press('Control+Enter');
    await page.locator('.field', { hasText: 'is in a closed month' }).getByLabel('Date').waitFor();
    expect([await focused(), await value('Received from'), await value('Amount, line 1')]).toEqual([
      'date',
      MARKUP,
      '1,200.50',
    ]);
    await inspect(page, 'entry-receipt-refused');

    const unloads = () => page.evaluate('dispatchEvent(new Event("beforeunload", { cancelable: true }))');
    expect(await unloads()).toBe(false);
    await page.getByRole('link', { name: 'Journal' }).click();
    await page.getByRole('button', { name: 'Stay' }).click();

    await page.getByLabel('Date').fill(day);
    const receipt = await post();
    expect(net(receipt)).toEqual({ [MEALS]: '-1234.50', '006-0000:200': '1234.50' });
    await notice.getByText('Total 1,234.50').waitFor();
    expect(await notice.innerText()).toContain(MARKUP);
    expect([await value('Date'), await value('Received from'), await unloads()]).toEqual([`06/30/${year}`, '', true]);
    await inspect(page, 'entry-receipt-posted');

    const postButton = button(page, 'Post receipt');
    const type = (from) => enter('', from, '', '', '', MEALS, '', '10');
    const count = async (search) => (await api('GET', `/document-summaries?search=${search}`)).items.length;
    await type('Quickly');
    await postButton.dblclick();
    await notice.getByText('Quickly').waitFor();

    const { held, answer } = gate();
    let sent = 0;
    await page.route('**/receipts', async (route) => {
      sent += 1;
      const response = await route.fetch();
      await held;
      await route.fulfill({ response });
    });
    await type('Slowly');
    await postButton.dblclick();
    await eventually(() => count('Slowly')).toBe(1);
    await postButton.click({ force: true });
    await page.keyboard.press('Control+Enter');
    answer();
    await stored();
    expect(sent).toBe(1);

    await page.unrouteAll();
    await type('Unanswered');
    await loseAnswer(page, '/receipts', () => postButton.dblclick());
    await postButton.click();
    expect((await stored()).receivedFrom).toBe('Unanswered');
    expect([await count('Quickly'), await count('Slowly'), await count('Unanswered')]).toEqual([1, 1, 1]);

    await enter('', 'Thought better of');
    await page.getByRole('link', { name: 'Journal' }).click();
    await press(page, 'Leave');
    await page.getByRole('heading', { name: 'Journal entry' }).waitFor();

    await page.getByLabel('Memo').fill('Half typed');
    await page.goBack();
    await press(page, 'Stay');
    expect([await value('Memo'), page.url()]).toEqual(['Half typed', expect.stringMatching(/journal$/)]);
    await page.goBack();
    await press(page, 'Leave');
    await page.getByRole('heading', { name: 'Receipt' }).waitFor();
  },
);

testOnEach(
  "on a %s, a new vendor's order is drawn on by a disbursement, and closed by paying an invoice",
  async (device) => {
    const { page, api, june, day, open, enter, preview, post } = await openEntry(device);
    const line = async () => (await api('GET', '/purchase-orders/PO%207')).lines[0];
    await open('/entry/order');
    await enter(day, 'PO 7');
    await page.keyboard.insertText(MARKUP);
    await page.getByText('No active vendor matches').waitFor();
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await inspect(page, 'entry-vendor');
    await page.keyboard.press('Control+Enter');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await page.keyboard.press('Tab');
    await enter('', '', TEXTBOOKS, 'Atlases', '900000');
    await inspect(page, 'entry-order');
    const { vendor, payee } = await post({ warned: true });
    expect([payee, (await api('GET', `/vendors/${vendor}`)).name]).toEqual([MARKUP, MARKUP]);
    await page.locator('.notice.warn').first().waitFor();

    async function chooseVendor() {
      await page.keyboard.insertText('sons');
      await page.getByRole('option', { name: MARKUP }).waitFor();
      await page.keyboard.press('ArrowDown');
      await enter('');
      await page.getByLabel('Order, line 1').waitFor();
    }
    await open('/entry/disbursement');
    await enter(day);
    await chooseVendor();
    await enter('', '5501', '', '');
    await page.keyboard.press('ArrowDown');
    await enter('', '', '', '', '250');
    await inspect(page, 'entry-disbursement');
    expect(await post()).toMatchObject({ payee: MARKUP, checkNumber: '5501', lines: [{ account: TEXTBOOKS }] });
    expect(await line()).toMatchObject({ paid: '250.00', left: '899750.00' });

    await open('/entry/invoice');
    await enter(day);
    await chooseVendor();
    await enter(day, 'A-1', '', '');
    await page.keyboard.press('ArrowDown');
    await enter('');
    await page.keyboard.press('Space');
    await enter('', '', '', '600');
    await inspect(page, 'entry-invoice');
    const invoice = await post();

    await open('/entry/invoice?form=pay');
    await enter(day);
    await page.getByLabel(`Include ${invoice.id}`).press('Space');
    expect(await page.getByRole('row', { name: 'INV-CHEM-1' }).getByRole('checkbox').isDisabled()).toBe(true);
    await preview();
    await inspect(page, 'entry-pay');
    const promised = async () => /\d+/.exec(await page.getByText('It will be check').innerText())[0];
    // Someone else writes that very check while the dry run is being read.
    const taken = await promised();
    await api('POST', '/disbursements', disbursement(`${june}-30`, { [TEXTBOOKS]: '1.00' }, { checkNumber: taken }));
    await page.keyboard.press('Control+Enter');
    await page.getByText('The books have changed since the dry run').waitFor();
    expect((await api('GET', `/invoices/${invoice.id}`)).state).toBe('payable');
    const next = await promised();
    const payment = await post();
    expect([next, payment.checkNumber]).toEqual([String(Number(taken) + 1), next]);
    expect(net(payment, 'cash')).toEqual({ [TEXTBOOKS]: '600.00', [`${GENERAL}:200`]: '-600.00' });
    expect(await line()).toMatchObject({ paid: '850.00', left: '0.00' });
  },
);

test('money and budget move between funds and accounts, with what the ledger derives shown first', async () => {
  const { page, api, year, day, open, enter, preview, post, notice } = await openEntry();
  const newest = async () => (await api('GET', '/document-summaries?limit=1')).items[0].id;
  await open('/entry/journal');
  await enter(day, '', 'Miscoded', FOOD, '', '40', '', CLASSROOM_SUPPLIES, '', '');
  await page.keyboard.type('4');
  await page.getByText('Debits exceed credits by 36.00').waitFor();
  await page.keyboard.type('0');
  const before = await newest();
  await preview();
  await page.getByRole('row', { name: /006-0000:630.*40\.00/ }).waitFor();
  expect(await newest()).toBe(before);
  await inspect(page, 'entry-journal');
  const entry = await post();

  await open('/entry/journal?form=settle');
  await enter(day);
  await page.getByLabel(`Include ${entry.id}`).press('Space');
  await preview();
  await inspect(page, 'entry-settle');
  expect(net(await post())).toMatchObject({ '006-0000:200': '-40.00', [`${GENERAL}:200`]: '40.00' });

  await open('/entry/transfer');
  await enter(day);
  await page.keyboard.type('Rep');
  await enter('', '', '572-9000', GENERAL, '8000.01');
  await page.keyboard.press('Control+Enter');
  await page.locator('.field', { hasText: '8,000.00 of advances' }).getByLabel('Amount').fill('8000');
  await preview();
  await inspect(page, 'entry-transfer');
  expect(net(await post())).toMatchObject({ '572-9000:200': '-8000.00', [`${GENERAL}:200`]: '8000.00' });

  await open('/entry/transfer?form=bank');
  await page.getByRole('option', { name: /^210/ }).first().waitFor({ state: 'attached' });
  await enter(day, GENERAL, '');
  await page.keyboard.type('210');
  await enter('', '500');
  await preview();
  await inspect(page, 'entry-bank-transfer');
  expect(net(await post())).toEqual({ [`${GENERAL}:200`]: '-500.00', [`${GENERAL}:210`]: '500.00' });

  await open('/entry/budget');
  await enter(day, '', '', FOOD, '', '(25)', MEALS, '', '70');
  await inspect(page, 'entry-budget');
  await post();
  await notice.getByText('Budgets change by (25.00), and estimates by 70.00').waitFor();

  await open('/entry/budget?form=move');
  await enter(day, CLASSROOM_SUPPLIES, TEXTBOOKS, '15');
  await inspect(page, 'entry-budget-move');
  expect(net(await post())).toEqual({ [CLASSROOM_SUPPLIES]: '-15.00', [TEXTBOOKS]: '15.00' });

  await open('/entry/budget?form=apply');
  await preview();
  await inspect(page, 'entry-draft');
  expect((await api('GET', `/budget-drafts/${year + 1}`)).appliedAs).toBe(null);
  const applied = await post();
  const draft = await api('GET', `/budget-drafts/${year + 1}`);
  expect([applied.date, draft.appliedAs]).toEqual([`${year}-07-01`, applied.id]);
  expect(net(applied)[FOOD]).toBe(draft.lines.find(({ account }) => account === FOOD).amount);
});
