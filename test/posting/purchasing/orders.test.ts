import { expect, test } from 'vitest';
import { CUSTODIANS, faults, lines, net, SUPPLIES, smallDistrict } from '../../support/district.js';

const pay = (date, amount, more = {}, account = SUPPLIES) => ({
  date,
  payee: 'Acme',
  lines: [{ account, amount, order: { number: 'P1', line: 1, ...more } }],
});
const released = (posted) => net(posted, 'encumbrance')[SUPPLIES];

async function ordered(date = '2025-08-04') {
  const d = await smallDistrict();
  const placed = await d.post('/purchase-orders', { number: 'P1', date, lines: lines({ [SUPPLIES]: '600.00' }) });
  expect(net(placed, 'encumbrance')).toEqual({ [SUPPLIES]: '600.00', '001-0000:909': '-600.00' });
  return d;
}

test('a payment releases its order line whichever account it charges, and never below zero', async () => {
  const d = await ordered();
  expect(released(await d.post('/disbursements', pay('2025-09-01', '250.00', {}, CUSTODIANS)))).toBe('-250.00');
  const twice = pay('2025-09-02', '300.00');
  expect(released(await d.post('/disbursements', { ...twice, lines: [...twice.lines, ...twice.lines] }))).toBe(
    '-350.00',
  );
  expect(await d.get('/purchase-orders/P1')).toMatchObject({
    state: 'filled',
    lines: [{ amount: '600.00', paid: '850.00', left: '0.00' }],
  });
});

test('a void restores what its payment released, unless the line has since been finalised or cancelled', async () => {
  const d = await ordered();
  const voiding = async ({ id }) => released(await d.post(`/disbursements/${id}/void`, { date: '2025-10-01' }));
  const [first, second, third] = [
    await d.post('/disbursements', pay('2025-09-01', '10.00')),
    await d.post('/disbursements', pay('2025-09-01', '20.00')),
    await d.post('/disbursements', pay('2025-09-01', '40.00')),
  ];
  const final = await d.post('/disbursements', pay('2025-09-02', '80.00', { final: true }));
  expect([released(final), await voiding(first), await voiding(final), await voiding(second)]).toEqual([
    '-530.00',
    undefined,
    '540.00',
    '20.00',
  ]);
  expect(released(await d.post('/purchase-orders/P1/cancel', { date: '2025-11-01' }))).toBe('-560.00');
  expect(await voiding(third)).toBeUndefined();
  await d.refused('ALREADY_VOIDED', '/purchase-orders/P1/cancel', { date: '2025-11-02' });
});

test("a void in the next year restores nothing, and cancelling leaves the year's carry-over", async () => {
  const d = await ordered('2026-06-01');
  const { id } = await d.post('/disbursements', pay('2026-06-20', '100.00'));
  expect(released(await d.post(`/disbursements/${id}/void`, { date: '2026-07-05' }))).toBeUndefined();
  await d.post('/purchase-orders/P1/cancel', { date: '2026-08-01' });
  expect(await d.row('budsum', '2026-08', SUPPLIES)).toMatchObject({
    carryover: '500.00',
    encumbered: '0.00',
    unencumbered: '500.00',
  });
});

test('a backdated payment releases only what later ones have left, and nothing is dated before its order', async () => {
  const d = await ordered();
  await d.post('/disbursements', pay('2025-11-01', '500.00'));
  expect(released(await d.post('/disbursements', pay('2025-09-01', '300.00')))).toBe('-100.00');
  await d.refused('DATE_OUT_OF_RANGE', '/disbursements', pay('2025-08-03', '1.00'));
  await d.refused('DATE_OUT_OF_RANGE', '/purchase-orders/P1/cancel', { date: '2025-08-03' });
});

test('an amendment raises, lowers or adds lines', async () => {
  const d = await ordered();
  const amendment = (...changes) => ({ date: '2025-09-01', lines: changes });
  expect(
    net(
      await d.post(
        '/purchase-orders/P1/amend',
        amendment({ line: 1, amount: '-100.00' }, { account: CUSTODIANS, amount: '30.00' }),
      ),
    ),
  ).toMatchObject({ [SUPPLIES]: '-100.00', [CUSTODIANS]: '30.00' });
  expect(net(await d.post('/disbursements', pay('2025-09-02', '5.00', { line: 2 })), 'encumbrance')[CUSTODIANS]).toBe(
    '-5.00',
  );
  const problem = await d.refused(
    'OVER_REDUCTION',
    '/purchase-orders/P1/amend',
    amendment({ line: 1, amount: '-500.01' }, { line: 3, amount: '1.00' }, { amount: '1.00' }),
  );
  expect(faults(problem)).toEqual([
    'OVER_REDUCTION lines[0].amount',
    'NOT_FOUND lines[1].line',
    'INVALID_REQUEST lines[2]',
  ]);
});

test('an order number is used once, and a payment must name one that exists', async () => {
  const d = await ordered();
  await d.refused('ALREADY_EXISTS', '/purchase-orders', {
    number: 'P1',
    date: '2025-09-01',
    lines: lines({ [SUPPLIES]: '1.00' }),
  });
  await d.refused('NOT_FOUND', '/disbursements', pay('2025-09-01', '1.00', { number: 'P2' }));
});

test('BALCHK sets encumbrances against the orders', async () => {
  const d = await ordered();
  d.tamper('update order_movements set amount = amount + 1');
  expect((await d.report('balchk', '2025-08')).rows.filter((row) => !row.ok)).toMatchObject([
    { accounts: [`${SUPPLIES}: 600.00 against 600.01`] },
  ]);
});

test.each([
  ['that is still open', '250.00', 'update order_movements set amount = amount + 1 where id = 1'],
  ['that was paid off this year', '600.00', 'update order_movements set amount = amount + 1 where id = 1'],
  ['that is lost from the list of open ones', '250.00', 'delete from order_spans'],
])('BALCHK finds damage to an order of an earlier year %s', async (_which, paid, statement) => {
  const d = await ordered();
  await d.post('/disbursements', pay('2027-07-06', paid));
  await d.expectBalanced('2026-06', '2027-06', '2027-07');
  d.tamper(statement);
  for (const period of ['2027-06', '2027-07']) {
    const failed = (await d.report('balchk', period)).rows.filter((row) => !row.ok);
    expect(failed).toMatchObject([{ accounts: [expect.stringContaining(SUPPLIES)] }]);
  }
});
