import { describe, expect, test } from 'vitest';
import { faults, lines, SUPPLIES, smallDistrict } from '../../support/district.js';
import { expectNoSlip, expectSlip } from '../../support/slips.js';

const onOrder = (amount, more = {}) => [{ account: SUPPLIES, amount, order: { number: 'P1', line: 1, ...more } }];
const dates = { date: '2025-09-05', receivedDate: '2025-09-05' };
const invoice = (number, amount, more = {}) => ({ vendor: '1', number, ...dates, lines: onOrder(amount), ...more });
const payment = (amount, more = {}) => ({ date: '2025-09-10', payee: 'Acme', lines: onOrder(amount), ...more });
const paying = (...invoices) => ({ date: '2025-09-10', method: 'electronic', invoices });

async function withOrder() {
  const d = await smallDistrict();
  await d.post('/vendors', { number: '1', name: 'Acme' });
  await d.post('/vendors', { number: '2', name: 'Birch' });
  await d.post('/purchase-orders', {
    number: 'P1',
    date: '2025-09-01',
    vendor: '1',
    lines: lines({ [SUPPLIES]: '500.00' }),
  });
  return d;
}

test("an invoice or check on another vendor's order warns, by number or else by name", async () => {
  const d = await withOrder();
  expect(await expectSlip(d, 'OTHER_VENDOR', '/invoices', invoice('B1', '1.00', { vendor: '2' }))).toContain(
    'placed with vendor 1 (Acme), and this is for vendor 2 (Birch)',
  );
  await expectSlip(d, 'OTHER_VENDOR', '/disbursements', payment('1.00', { vendor: '2' }));
  for (const payee of ['Birch', 'Pacmen Ltd', 'A', 'Acme Roofing'])
    await expectSlip(d, 'OTHER_VENDOR', '/disbursements', payment('1.00', { payee }));
  await expectNoSlip(d, 'OTHER_VENDOR', '/disbursements', payment('1.00', { payee: 'ACME, Inc.' }));
  await expectNoSlip(d, 'OTHER_VENDOR', '/disbursements', payment('1.00', { payee: 'A factor', vendor: '1' }));
});

describe('paid plus invoiced', () => {
  test('may reach the order line, and warns a cent past it', async () => {
    const d = await withOrder();
    await d.post('/disbursements', payment('100.00'));
    const { id } = await d.post('/invoices', invoice('A1', '300.00'));
    await expectNoSlip(d, 'OVER_ORDER', '/invoices', invoice('A2', '100.00'));
    await expectNoSlip(d, 'OVER_ORDER', '/invoice-payments', paying(id));
    expect(await expectSlip(d, 'OVER_ORDER', '/invoices', invoice('A2', '100.01'))).toContain(
      'has 400.00 left to pay, of which 300.00 is invoiced, and this asks for 100.01',
    );
    await expectSlip(d, 'OVER_ORDER', '/disbursements', payment('100.01'));
    await expectSlip(
      d,
      'OVER_ORDER',
      '/invoices',
      invoice('A2', '', { lines: [...onOrder('60.00'), ...onOrder('60.00')] }),
    );
    await d.post(`/invoices/${id}/cancel`, { date: '2025-09-06' });
    await expectNoSlip(d, 'OVER_ORDER', '/invoices', invoice('A2', '400.00'));
  });

  test('shows on the order', async () => {
    const d = await withOrder();
    const ids = [];
    for (const amount of ['100.00', '120.00', '5.00'])
      ids.push((await d.post('/invoices', invoice(`N${ids.length}`, amount))).id);
    await d.post('/invoice-payments', paying(ids[0]));
    await d.post(`/invoices/${ids[2]}/cancel`, { date: '2025-09-06' });
    expect(await d.get('/purchase-orders/P1')).toMatchObject({
      invoices: ids.slice(0, 2),
      lines: [{ paid: '100.00', invoiced: '120.00', left: '400.00' }],
    });
    const { items } = await d.get('/document-summaries?purchaseOrder=P1&type=invoice');
    expect(items.map(({ id }) => id)).toEqual(ids.toReversed());
  });

  test('warns when the order is cancelled, cut or finalised under an unpaid invoice', async () => {
    const d = await withOrder();
    const cut = (amount) => ({ date: '2025-09-10', lines: [{ line: 1, amount }] });
    await expectNoSlip(d, 'OVER_ORDER', '/purchase-orders/P1/cancel', { date: '2025-09-10' });
    const { id } = await d.post('/invoices', invoice('A1', '300.00'));
    expect(await expectSlip(d, 'OVER_ORDER', '/purchase-orders/P1/cancel', { date: '2025-09-10' })).toContain(
      `300.00 of unpaid invoices: A1 (${id})`,
    );
    await expectNoSlip(d, 'OVER_ORDER', '/purchase-orders/P1/amend', cut('-200.00'));
    await expectSlip(d, 'OVER_ORDER', '/purchase-orders/P1/amend', cut('-200.01'));
    await expectSlip(d, 'OVER_ORDER', '/disbursements', payment('', { lines: onOrder('1.00', { final: true }) }));
    await d.post('/purchase-orders/P1/cancel', { date: '2025-09-10' });
    await expectSlip(d, 'OVER_ORDER', '/invoice-payments', paying(id));
  });

  test('when blocked, is a fault at its line among the others', async () => {
    const d = await withOrder();
    await d.patch('/settings', { blocking: ['OVER_ORDER', 'OTHER_VENDOR'] });
    const problem = await d.refused('OTHER_VENDOR', '/invoices', invoice('B1', '900.00', { vendor: '2' }));
    expect(faults(problem)).toEqual(['OTHER_VENDOR lines[0].order', 'OVER_ORDER lines[0].order']);
  });
});

test("an invoice number that is the vendor's but for case, punctuation or leading zeros warns", async () => {
  const d = await withOrder();
  const { id } = await d.post('/invoices', invoice('INV-0042', '1.00'));
  await d.post('/invoices', invoice('2025-007', '1.00'));
  for (const number of ['inv-0042', 'INV 42', 'INV0042', '2025/7', '2025007', '02025-007'])
    await expectSlip(d, 'LIKE_EARLIER_INVOICE', '/invoices', invoice(number, '1.00'));
  for (const number of ['INV-420', 'INV-0043', '42'])
    await expectNoSlip(d, 'LIKE_EARLIER_INVOICE', '/invoices', invoice(number, '1.00'));
  await expectNoSlip(d, 'LIKE_EARLIER_INVOICE', '/invoices', invoice('INV 42', '1.00', { vendor: '2' }));
  await d.post(`/invoices/${id}/cancel`, { date: '2025-09-06' });
  await expectNoSlip(d, 'LIKE_EARLIER_INVOICE', '/invoices', invoice('INV 42', '1.00'));
});

test('a second vendor of the same name warns, added or renamed', async () => {
  const d = await withOrder();
  await expectSlip(d, 'LIKE_EARLIER_VENDOR', '/vendors', { number: '3', name: 'The ACME Co., Inc.' });
  await expectSlip(d, 'LIKE_EARLIER_VENDOR', 'PATCH /vendors/2', { name: 'acme' });
  await expectNoSlip(d, 'LIKE_EARLIER_VENDOR', 'PATCH /vendors/1', { name: 'ACME' });
  await expectNoSlip(d, 'LIKE_EARLIER_VENDOR', '/vendors', { number: '3', name: 'Acme Paper' });
});

test('an invoice or order dated years before the books warns, and one of last spring does not', async () => {
  const d = await withOrder();
  const order = (date) => ({ number: 'P2', date, lines: lines({ [SUPPLIES]: '1.00' }) });
  await expectSlip(d, 'LONG_BEFORE_BOOKS', '/invoices', invoice('A1', '1.00', { date: '2015-09-05' }));
  await expectSlip(d, 'LONG_BEFORE_BOOKS', '/invoices', invoice('A1', '1.00', { receivedDate: '2015-09-05' }));
  await expectSlip(d, 'FUTURE_DATE', '/invoices', invoice('A1', '1.00', { receivedDate: '2027-09-05' }));
  await expectSlip(d, 'LONG_BEFORE_BOOKS', '/purchase-orders', order('2015-09-05'));
  await expectNoSlip(d, 'LONG_BEFORE_BOOKS', '/purchase-orders', order('2025-04-05'));
});
