import { describe, expect, test } from 'vitest';
import { dice } from '../../support/dice.js';
import { lines, SUPPLIES, smallDistrict, toAmount, toCents } from '../../support/district.js';

const onOrder = (amount, more = {}) => ({ account: SUPPLIES, amount, order: { number: 'P1', line: 1, ...more } });

/** An order of 1,000.00, placed on June 2. */
async function withOrder(date = '2026-06-02') {
  const d = await smallDistrict();
  await d.post('/vendors', { number: '1', name: 'Acme' });
  await d.post('/purchase-orders', { number: 'P1', date, vendor: '1', lines: lines({ [SUPPLIES]: '1000.00' }) });
  let count = 0;
  return {
    ...d,
    async invoice(amount, order = true) {
      const line = order ? onOrder(amount) : { account: SUPPLIES, amount };
      const dates = { date: '2026-06-03', receivedDate: '2026-06-03' };
      return (await d.post('/invoices', { vendor: '1', number: `A${++count}`, ...dates, lines: [line] })).id;
    },
    settle: async (date, ...invoices) =>
      (await d.post('/invoice-payments', { date, method: 'electronic', invoices })).id,
    pay: async (date, amount, more?) =>
      (await d.post('/disbursements', { date, payee: 'Acme', lines: [onOrder(amount, more)] })).id,
    void: (id, date) => d.post(`/disbursements/${id}/void`, { date }),
    cancel: async (date) => (await d.post('/purchase-orders/P1/cancel', { date })).id,
    async encumbered(...periods) {
      await d.expectBalanced(...periods);
      return Promise.all(periods.map(async (period) => (await d.row('budsum', period, SUPPLIES)).encumbered));
    },
  };
}

describe('a credit memo', () => {
  test.each([
    ['400.00', '-150.00', '750.00'],
    ['-150.00', '400.00', '750.00'],
    ['1200.00', '-150.00', '0.00'],
    ['1100.00', '-150.00', '50.00'],
  ])('paid with its invoice goes back to the order: %s and %s leave %s', async (first, second, left) => {
    const d = await withOrder();
    const payment = await d.settle('2026-06-10', await d.invoice(first), await d.invoice(second));
    expect(await d.encumbered('2026-06')).toEqual([left]);
    await d.void(payment, '2026-06-11');
    expect(await d.encumbered('2026-06')).toEqual(['1000.00']);
  });

  test.each([
    ['400.00', '750.00', '600.00'],
    ['1100.00', '50.00', '0.00'],
  ])('taken off a later check goes back too, after %s was paid', async (paid, left, voided) => {
    const d = await withOrder();
    await d.pay('2026-06-10', paid);
    const later = await d.settle('2026-06-20', await d.invoice('-150.00'), await d.invoice('500.00', false));
    expect(await d.encumbered('2026-06')).toEqual([left]);
    await d.void(later, '2026-06-21');
    expect(await d.encumbered('2026-06')).toEqual([voided]);
  });

  test('never raises a line past its order, and counts against the next payment', async () => {
    const d = await withOrder();
    await d.settle('2026-06-05', await d.invoice('-150.00'), await d.invoice('500.00', false));
    expect(await d.encumbered('2026-06')).toEqual(['1000.00']);
    await d.pay('2026-06-10', '400.00');
    expect(await d.encumbered('2026-06')).toEqual(['750.00']);
  });

  test('does not open a finalised line', async () => {
    const d = await withOrder();
    await d.pay('2026-06-10', '400.00', { final: true });
    await d.settle('2026-06-20', await d.invoice('-150.00'), await d.invoice('500.00', false));
    expect(await d.encumbered('2026-06')).toEqual(['0.00']);
  });
});

describe('a void restores the line', () => {
  test('until the day that it was cancelled', async () => {
    const d = await withOrder();
    const payment = await d.pay('2026-06-10', '400.00');
    await d.cancel('2026-07-31');
    await d.void(payment, '2026-06-30');
    expect(await d.encumbered('2026-06', '2026-07')).toEqual(['1000.00', '0.00']);
    expect((await d.row('budsum', '2026-07', SUPPLIES)).carryover).toBe('1000.00');
    expect(await d.get('/purchase-orders/P1')).toMatchObject({ state: 'cancelled', lines: [{ left: '0.00' }] });
  });

  test('until the day that it was finalised, and again when that payment is void', async () => {
    const d = await withOrder('2026-03-02');
    const payment = await d.pay('2026-03-10', '400.00');
    const final = await d.pay('2026-05-10', '100.00', { final: true });
    await d.void(payment, '2026-04-30');
    await d.void(final, '2026-06-15');
    const months = ['2026-03', '2026-04', '2026-05', '2026-06'];
    expect(await d.encumbered(...months)).toEqual(['600.00', '1000.00', '0.00', '1000.00']);
  });

  test.each([1, 2, 3, 4, 5, 6])(
    'so that undoing everything, in any order, leaves the order whole (seed %i)',
    async (seed) => {
      const { roll, pick, chance } = dice(seed);
      const d = await withOrder('2026-01-02');
      const day = (from = 1) => `2026-0${roll(from, 5)}-15`;
      const standing = [];
      async function undoOne() {
        const [[path, date]] = standing.splice(roll(0, standing.length - 1), 1);
        await d.post(path, { date: day(Number(date[6])) });
      }
      for (let step = 0; step < 25; step += 1) {
        const [kind, date] = [pick(['pay', 'pay', 'cancel', 'undo', 'undo']), day()];
        if (kind === 'undo' && standing.length > 0) await undoOne();
        if (kind === 'pay') {
          const id = await d.pay(date, toAmount(BigInt(roll(1, 30_000))), { final: chance(20) });
          standing.push([`/disbursements/${id}/void`, date]);
        }
        const cancelled = kind === 'cancel' && (await d.request('POST', '/purchase-orders/P1/cancel', { date }));
        if (cancelled?.status === 201) standing.push([`/order-cancellations/${cancelled.body.id}/reverse`, date]);
      }
      while (standing.length > 0) await undoOne();
      const months = await d.encumbered('2026-01', '2026-02', '2026-03', '2026-04', '2026-05');
      expect(months.at(-1)).toBe('1000.00');
      expect(months.filter((left) => toCents(left) < 0n || toCents(left) > 100_000n)).toEqual([]);
    },
  );
});

describe('the order in which things are entered', () => {
  test.each([
    ['1000.00', '0.00'],
    ['800.00', '200.00'],
  ])('a check of %s that is replaced before it is voided leaves %s', async (amount, left) => {
    const d = await withOrder();
    const lost = await d.pay('2026-06-10', amount);
    await d.pay('2026-06-20', amount);
    await d.void(lost, '2026-06-20');
    expect(await d.encumbered('2026-06')).toEqual([left]);
  });

  test.each([
    ['cancellation', (d) => d.cancel('2026-06-25')],
    ['final payment', (d) => d.pay('2026-06-25', '1.00', { final: true })],
  ])('a backdated %s also ends what a later void restored', async (_, end) => {
    const d = await withOrder();
    await d.void(await d.pay('2026-06-10', '400.00'), '2026-06-30');
    await end(d);
    expect(await d.encumbered('2026-06', '2026-07')).toEqual(['0.00', '0.00']);
  });

  test.each([
    [0, 1],
    [1, 0],
  ])('a credit and its payment leave the same, whichever has the earlier date (%i)', async (credited, paid) => {
    const days = ['2026-06-10', '2026-06-20'];
    const credit = async (d) => d.settle(days[credited], await d.invoice('-150.00'), await d.invoice('200.00', false));
    const pay = (d) => d.pay(days[paid], '400.00');
    for (const steps of [
      [credit, pay],
      [pay, credit],
    ]) {
      const d = await withOrder();
      for (const step of steps) await step(d);
      expect(await d.encumbered('2026-06')).toEqual(['750.00']);
    }
  });
});

describe('a change of mind about an order', () => {
  test('a cancellation is reversed, with what a void could not restore meanwhile', async () => {
    const d = await withOrder();
    const payment = await d.pay('2026-06-10', '400.00');
    const cancellation = await d.cancel('2026-06-15');
    await d.void(payment, '2026-06-20');
    await d.post(`/order-cancellations/${cancellation}/reverse`, { date: '2026-06-15' });
    expect(await d.encumbered('2026-06')).toEqual(['1000.00']);
    expect((await d.get('/purchase-orders/P1')).state).toBe('open');
    await d.post('/purchase-orders/P1/amend', { date: '2026-06-21', lines: [{ line: 1, amount: '1.00' }] });
  });

  test('an amendment is reversed, unless it has been spent or the order is cancelled', async () => {
    const d = await withOrder();
    const changes = [
      { line: 1, amount: '500.00' },
      { account: SUPPLIES, amount: '70.00' },
    ];
    const { id } = await d.post('/purchase-orders/P1/amend', { date: '2026-06-05', lines: changes });
    const [path, body] = [`/order-amendments/${id}/reverse`, { date: '2026-06-20' }];
    const payment = await d.pay('2026-06-10', '1000.01');
    await d.refused('OVER_REDUCTION', path, body);
    await d.void(payment, '2026-06-10');
    const cancellation = await d.cancel('2026-06-11');
    await d.refused('ALREADY_VOIDED', path, body);
    await d.post(`/order-cancellations/${cancellation}/reverse`, { date: '2026-06-11' });
    await d.post(path, body);
    expect((await d.get('/purchase-orders/P1')).lines.map(({ amount, left }) => [amount, left])).toEqual([
      ['1000.00', '1000.00'],
      ['0.00', '0.00'],
    ]);
    await d.expectBalanced('2026-06');
  });

  test('one carried in by mistake is cancelled on its own date, and leaves the carry-over', async () => {
    const d = await withOrder('2025-06-02');
    const carryover = async () => (await d.row('budsum', '2025-07', SUPPLIES)).carryover;
    await d.refused('DATE_OUT_OF_RANGE', '/purchase-orders/P1/cancel', { date: '2025-06-03' });
    const cancellation = await d.cancel('2025-06-02');
    expect(await carryover()).toBe('0.00');
    await d.post(`/order-cancellations/${cancellation}/reverse`, { date: '2025-06-02' });
    expect(await carryover()).toBe('1000.00');
    await d.act('/periods/2025-07/close', {});
    await d.refused('PERIOD_CLOSED', '/purchase-orders/P1/cancel', { date: '2025-06-02' });
  });
});
