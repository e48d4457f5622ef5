import { expect, test } from 'vitest';
import { disbursement, lines, net, SUPPLIES, smallDistrict, warningCodes } from '../../support/district.js';

const invoice = (number, amount, more = {}) => ({
  vendor: '1',
  number,
  date: '2025-09-10',
  receivedDate: '2025-09-08',
  lines: lines({ [SUPPLIES]: amount }),
  ...more,
});
const paying = (invoices, more = {}) => ({
  date: '2025-09-20',
  invoices: invoices.map(({ id }) => id),
  method: 'electronic',
  ...more,
});

async function withVendors() {
  const d = await smallDistrict();
  for (const number of ['1', '2']) await d.post('/vendors', { number, name: `Vendor ${number}` });
  return d;
}

test("several invoices, a credit among them, are paid by one check that takes its bank's next free number", async () => {
  const d = await withVendors();
  await d.post('/purchase-orders', {
    number: 'P1',
    date: '2025-08-01',
    vendor: '1',
    lines: lines({ [SUPPLIES]: '500.00' }),
  });
  const onOrder = await d.post(
    '/invoices',
    invoice('A', '0', { lines: [{ account: SUPPLIES, amount: '200.00', order: { number: 'P1', line: 1 } }] }),
  );
  const invoices = [
    onOrder,
    await d.post('/invoices', invoice('B', '45.00')),
    await d.post('/invoices', invoice('C', '-5.00')),
  ];
  expect(onOrder).toMatchObject({ entries: [], thenAndNow: false });

  await d.refused('NO_CHECK_SERIES', '/invoice-payments', paying(invoices, { method: 'check' }));
  await d.put('/check-numbers/200', { next: '0099' });
  await d.post('/disbursements', disbursement('2025-09-01', { [SUPPLIES]: '1.00' }, { checkNumber: '0099' }));
  const paid = await d.post('/invoice-payments', paying(invoices, { method: 'check' }));
  expect([net(paid, 'cash'), net(paid, 'encumbrance')[SUPPLIES]]).toEqual([
    { [SUPPLIES]: '240.00', '001-0000:200': '-240.00' },
    '-200.00',
  ]);
  expect(await d.get(`/disbursements/${paid.id}`)).toMatchObject({ payee: 'Vendor 1', checkNumber: '0100' });
  expect(await d.get('/check-numbers/200')).toMatchObject({ next: '0101' });
});

test('an invoice is recorded once and paid once, and is owed again when its payment is voided', async () => {
  const d = await withVendors();
  const bill = await d.post('/invoices', invoice('A', '45.00'));
  await d.refused('ALREADY_EXISTS', '/invoices', invoice('A', '45.00'));
  await d.refused('INVALID_REQUEST', '/invoice-payments', paying([bill, bill]));
  await d.refused('DATE_OUT_OF_RANGE', '/invoice-payments', paying([bill], { date: '2025-09-09' }));
  const paid = await d.post('/invoice-payments', paying([bill]));
  expect(await d.get(`/invoices/${bill.id}`)).toMatchObject({ state: 'paid', paidBy: paid.id, amount: '45.00' });
  await d.refused('ALREADY_PAID', '/invoice-payments', paying([bill]));
  await d.refused('ALREADY_PAID', `/invoices/${bill.id}/cancel`, { date: '2025-09-21' });

  await d.post(`/disbursements/${paid.id}/void`, { date: '2025-10-01' });
  await d.refused('DATE_OUT_OF_RANGE', '/invoice-payments', paying([bill], { date: '2025-09-30' }));
  await d.post(`/invoices/${bill.id}/cancel`, { date: '2025-10-02' });
  await d.refused('ALREADY_VOIDED', '/invoice-payments', paying([bill], { date: '2025-10-03' }));
  await d.post('/invoices', invoice('A', '54.00'));
});

test('one payment is to one vendor, who must be active', async () => {
  const d = await withVendors();
  const bills = [
    await d.post('/invoices', invoice('A', '1.00')),
    await d.post('/invoices', invoice('A', '1.00', { vendor: '2' })),
  ];
  await d.refused('INVALID_REQUEST', '/invoice-payments', paying(bills));
  await d.patch('/vendors/2', { active: false });
  await d.refused('INACTIVE_VENDOR', '/invoice-payments', paying(bills.slice(1)));
});

test('an order dated after its invoice is flagged "then and now"', async () => {
  const d = await withVendors();
  await d.post('/purchase-orders', { number: 'P1', date: '2025-09-11', lines: lines({ [SUPPLIES]: '5.00' }) });
  const late = await d.post(
    '/invoices',
    invoice('A', '0', { lines: [{ account: SUPPLIES, amount: '5.00', order: { number: 'P1', line: 1 } }] }),
  );
  expect([late.thenAndNow, warningCodes(late)]).toEqual([true, ['THEN_AND_NOW']]);
});

test('a corrected invoice is payable once, and a locked month takes none', async () => {
  const d = await withVendors();
  const late = { date: '2026-07-08', receivedDate: '2026-06-20' };
  const { id } = await d.post('/invoices', invoice('A', '1000.00', late));
  await d.post(`/invoices/${id}/cancel`, { date: '2026-07-08' });
  await d.post('/invoices', invoice('A', '100.00', late));
  expect((await d.report('payabl', '2026-06')).totals).toEqual({ amount: '100.00' });
  await d.act('/periods/2026-06/close');
  await d.act('/periods/2026-06/lock');
  await d.refused('PERIOD_LOCKED', '/invoices', invoice('B', '1.00', late));
});
