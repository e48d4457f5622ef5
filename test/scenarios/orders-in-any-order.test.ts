import { expect, test } from 'vitest';
import { dice } from '../support/dice.js';
import { COOKS, SUPPLIES, smallDistrict } from '../support/district.js';

const PERIODS = ['2026-04', '2026-05', '2026-06', '2026-07', '2026-08', '2026-09'];

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])(
  'orders, payments, voids and cancellations in any date order (seed %i)',
  async (seed) => {
    const { roll, pick, chance, amount } = dice(seed);
    const d = await smallDistrict();
    const [orders, payments] = [[], []];
    const stored = new Set();
    const line = () => ({ account: pick([SUPPLIES, COOKS]), amount: amount(1, 50_000) });
    const steps = {
      order: (date) => ['/purchase-orders', { number: `P${orders.length}`, date, lines: [line(), line()] }],
      pay: (date) => [
        '/disbursements',
        {
          date,
          payee: 'Acme',
          lines: [0, 1].map(() => ({
            ...line(),
            order: { number: pick(orders), line: roll(1, 2), final: chance(15) },
          })),
        },
      ],
      void: (date) => [`/disbursements/${pick(payments) ?? 'D0'}/void`, { date }],
      amend: (date) => [
        `/purchase-orders/${pick(orders)}/amend`,
        { date, lines: [{ line: roll(1, 2), amount: amount(-20_000, 20_000) }] },
      ],
      cancel: (date) => [`/purchase-orders/${pick(orders)}/cancel`, { date }],
    };

    for (let step = 0; step < 90; step += 1) {
      const kind =
        step === 0 ? 'order' : pick(['order', 'pay', 'pay', 'pay', 'pay', 'void', 'void', 'amend', 'amend', 'cancel']);
      const [path, body] = steps[kind](`${pick(kind === 'order' ? PERIODS.slice(0, 3) : PERIODS)}-${roll(10, 28)}`);
      const reply = await d.request('POST', path, body);
      expect(reply.status).toBeLessThan(500);
      if (reply.status !== 201) continue;
      stored.add(kind);
      if (kind === 'order') orders.push(body.number);
      if (kind === 'pay') payments.push(reply.body.id);
    }
    expect([...stored].sort()).toEqual(Object.keys(steps).sort());

    // Line by line and day by day, since one line's excess could hide another's deficit.
    const lowest = d
      .sqlite()
      .prepare(
        'select min(open) from (select sum(amount) over (partition by order_id, line order by date) as open from order_movements)',
      );
    expect(lowest.pluck().get()).toBe(0);
    for (const period of PERIODS)
      expect((await d.report('budsum', period)).rows.filter((row) => row.encumbered.startsWith('-'))).toEqual([]);
    for (const period of PERIODS) {
      const { encumbered } = (await d.report('budsum', period)).totals;
      for (const outstanding of ['true', 'false'])
        expect((await d.report('posumm', { period, outstanding })).totals.encumbered).toBe(encumbered);
    }
    await d.expectBalanced(...PERIODS);
  },
);
