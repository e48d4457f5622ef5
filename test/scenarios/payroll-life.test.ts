import { expect, test } from 'vitest';
import { addDays, addMonths } from '../../src/core/dates.js';
import { dice } from '../support/dice.js';
import {
  CLEARING,
  COOKS,
  CUSTODIANS,
  FOOD,
  GENERAL,
  GRANT,
  SETUP,
  smallDistrict,
  TEACHERS,
  TUTORS,
} from '../support/district.js';
import { payment, run } from '../support/payroll.js';

const SALARIES = [TEACHERS, CUSTODIANS, COOKS, TUTORS];
const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];

function choices({ roll, pick, chance, amount }) {
  const funding = () => pick(['cash', 'due-to-from']);
  const earning = () =>
    pick([
      { account: pick(SALARIES), amount: amount(20_000, 300_000) },
      { code: 'TCH-01', amount: amount(20_000, 300_000) },
      {
        amount: amount(20_000, 300_000),
        split: [0, 1, 2].map(() => ({ account: pick(SALARIES), hours: String(roll(1, 40)) })),
      },
    ]);
  const onePayment = (id) => {
    const earnings = [earning(), ...(chance(25) ? [{ account: pick(SALARIES), amount: amount(-3000, -1) }] : [])];
    return payment(id, earnings, { FIT: amount(-200, 5000), STRS: amount(0, 5000) }, { MED: amount(0, 4000) });
  };
  return {
    funding,
    payments: () => ['1', '2', '3'].map(onePayment),
    accrual: (date) =>
      chance(60)
        ? {
            period: addMonths(date.slice(0, 7), pick([-1, 1])),
            percent: String(roll(0, 100)),
            includeEmployer: chance(50),
          }
        : undefined,
    // Net pay is either drawn on the clearing bank or moved on to its own, so that every bank can end at zero.
    setup: () => ({
      clearingAccount: CLEARING,
      funding: { regular: funding(), demand: funding() },
      overrides: { [pick([FOOD, GRANT])]: { regular: funding(), dueTo: pick(['630', '630.1']) } },
      ...(chance(50) && { netPayBank: '200.02', netPayTransfer: true }),
      items: SETUP.items.map((item) => ({
        ...item,
        liability: pick([item.liability, '029']),
        retainIn: pick([undefined, undefined, GENERAL, FOOD]),
      })),
    }),
  };
}

/** Each gives a request for a date, from what has been posted so far. */
function steps(random, d, posted) {
  const { roll, pick, amount } = random;
  const { funding, payments, accrual, setup } = choices(random);
  const cycle = (date) => addDays(`${date.slice(0, 7)}-01`, pick([4, 11, 18, 25]));
  const someRun = () => pick(posted.runs.slice(-4));
  const somePayment = () => `/payroll/runs/${someRun()}/payments/${roll(1, 3)}`;
  const newRun = (type) => (date) => [
    '/payroll/runs',
    run(`R${roll(1, 1e6)}`, payments(), { type, periodEnd: cycle(date), checkDate: date, accrual: accrual(date) }),
  ];
  return {
    regular: newRun('regular'),
    demand: newRun('demand'),
    voidPayment: (date) => [`${somePayment()}/void`, { date, periodEnd: cycle(date) }],
    voidRun: (date) => [`/payroll/runs/${someRun()}/void`, { date, periodEnd: cycle(date) }],
    reissue: (date) => [`${somePayment()}/reissue`, { date, checkNumber: String(roll(1, 9999)) }],
    async redistribute(date) {
      const reference = someRun();
      const { id, earnings } = pick((await d.get(`/payroll/runs/${reference}/payments`)).items);
      const move = {
        run: reference,
        payment: id,
        from: pick(earnings).account,
        to: pick(SALARIES),
        amount: pick([undefined, amount(1, 900)]),
      };
      return ['/payroll/redistributions', { date, interfund: funding(), moves: [move] }];
    },
    refund: (date) => [
      '/payroll/refunds',
      {
        date,
        employeeId: 'E1',
        item: 'STRS',
        gross: amount(500, 900),
        withholding: [{ item: 'FIT', amount: amount(0, 500) }],
      },
    ],
    remit: (date) => ['/payroll/remittances', { date, item: pick(['FIT', 'MED', 'STRS']), amount: amount(1, 9000) }],
    settle: (date) => ['/payroll/settlements', { date, accounts: pick([undefined, [GENERAL]]) }],
    estimate: (date) => [
      '/payroll/accruals',
      { period: date.slice(0, 7), basedOn: someRun(), percent: String(roll(1, 200)) },
    ],
    withdraw: () => [`/payroll/accruals/${posted.estimates.at(-1)}/withdraw`, {}],
    commit: (date) => [
      '/payroll/encumbrances',
      { date, lines: [{ account: pick(SALARIES), amount: amount(0, 600_000) }] },
    ],
    retirement: (date) => [
      '/payroll/retirement-shares',
      { date, system: pick(['STRS', 'SERS']), amount: '3000.00', from: addDays(date, -20), to: date },
    ],
    prorate: (date) => [
      '/payroll/prorations',
      {
        date,
        payee: 'Insurer',
        amount: amount(1, 9000),
        from: '2025-07',
        to: date.slice(0, 7),
        objects: { certificated: '261', classified: '262' },
      },
    ],
    closeCycle: (date) => [`/payroll/cycles/BW/${cycle(date)}/close`, {}],
    reopenCycle: (date) => [`/payroll/cycles/BW/${cycle(date)}/reopen`, { reason: 'A missed check' }],
    closeMonth: (date) => [`/periods/${addMonths(date.slice(0, 7), -1)}/close`, {}],
    setup: () => ['/payroll/setup', setup(), 'PUT'],
  };
}

async function mappedDistrict(setup) {
  const d = await smallDistrict({ setup });
  await d.put('/payroll/mapping', { rules: [{ match: 'TCH-##', account: TEACHERS }] });
  return d;
}

async function settleAll(d, date) {
  for (const path of ['/payroll/settlements', '/interfund/settlements']) {
    expect([undefined, 'NOTHING_TO_SETTLE']).toContain((await d.request('POST', path, { date })).body.code);
  }
}

test('any sequence of payroll events keeps BALCHK clean, and winds up to nothing', async () => {
  const stored = new Set();
  let kinds = [];
  for (const seed of SEEDS) {
    const random = dice(seed);
    const d = await mappedDistrict({});
    const posted = { runs: [], estimates: [] };
    const makers = steps(random, d, posted);
    kinds = Object.keys(makers);

    // Spring into autumn, so that the sequence crosses a year end, with some steps backdated.
    for (let step = 0; step < 70; step += 1) {
      const date = addDays('2026-04-01', step * 2 - random.pick([0, 0, 0, 9, 25]));
      const kind = posted.runs.length === 0 || random.chance(15) ? 'regular' : random.pick(kinds);
      const [path, body, method = 'POST'] = await makers[kind](date);
      const before = d.contents();
      const reply = await d.request(method, path, body);
      expect(reply.status, `seed ${seed}, step ${step}: ${kind}`).toBeLessThan(500);
      if (reply.status >= 400) {
        expect(d.contents()).toBe(before);
        continue;
      }
      stored.add(kind);
      if (path === '/payroll/runs') posted.runs.push(body.reference);
      if (kind === 'estimate') posted.estimates.push(reply.body.id);
      await d.expectBalanced(date.slice(0, 7), '2026-09');
    }

    const date = '2026-10-01';
    await settleAll(d, date);
    for (const { item, due, accounts } of (await d.report('payroll-liabilities', '2026-10')).rows) {
      if (accounts.length > 0)
        await d.post(due.startsWith('-') ? '/payroll/recoveries' : '/payroll/remittances', {
          date,
          item,
          amount: due.replace('-', ''),
        });
    }
    const balances = await d.balances('2026-10');
    expect(
      Object.keys(balances).filter((account) => account.startsWith(CLEARING) || /:(?!200$|909$)/.test(account)),
      `seed ${seed}`,
    ).toEqual([]);

    // What was accrued across June 30 is in another year on each basis, so the two agree once that year is over too.
    expect((await d.report('accruals', '2026-10')).rows).toEqual([]);
    expect(await d.balances('2027-07', 'accrual')).toEqual(await d.balances('2027-07'));
  }
  expect([...stored].sort()).toEqual(kinds.sort());
});

test.each(SEEDS)('a run, its void and their settlements leave every balance as it was (seed %i)', async (seed) => {
  const random = dice(seed);
  const { payments, accrual, setup, funding } = choices(random);
  const d = await mappedDistrict(setup());
  await d.post('/payroll/encumbrances', {
    date: '2025-07-01',
    lines: SALARIES.map((account) => ({ account, amount: random.amount(0, 300_000) })),
  });
  const state = async () => [
    await d.balances('2026-01'),
    await d.balances('2026-01', 'accrual'),
    (await d.report('finsumm', '2026-01')).rows,
  ];
  const before = await state();

  await d.post('/payroll/runs', run('R1', payments(), { accrual: accrual('2025-11-14') }));
  if (random.chance(50)) await settleAll(d, '2025-11-15');
  const [{ account: from }] = (await d.get('/payroll/runs/R1/payments/1')).earnings;
  await d.post('/payroll/redistributions', {
    date: '2025-11-16',
    interfund: funding(),
    moves: [{ run: 'R1', payment: '1', from, to: SALARIES.find((to) => to !== from) }],
  });
  await d.put('/payroll/setup', setup());
  await d.post('/payroll/runs/R1/payments/2/void', { date: '2025-11-20', periodEnd: '2025-11-21' });
  await d.post('/payroll/runs/R1/void', { date: '2025-12-10', periodEnd: '2025-12-19' });
  await settleAll(d, '2025-12-11');
  expect(await state()).toEqual(before);
});
