import { expect, test } from 'vitest';
import { bookItems, isOpen } from '../../../src/features/banking/book-items.js';
import { lines, net, smallDistrict, TEACHERS, TUTORS } from '../../support/district.js';
import { cook, NEXT_CYCLE, run, teacher, voiding } from '../../support/payroll.js';

const MONTHS = ['2025-10', '2025-11', '2025-12', '2026-11'];
const PAYMENT = '/payroll/runs/R1/payments/T';
const nonZero = (figures) => Object.entries(figures).filter(([, amount]) => amount !== '0.00');
const commit = (d, date, amount) => d.post('/payroll/encumbrances', { date, lines: lines({ [TEACHERS]: amount }) });
const encumbered = async (d, period) => (await d.row('budsum', period, TEACHERS)).encumbered;
const liveChecks = (d) => d.sqlite().prepare('select number from checks where voided_on is null').pluck().all();
const openItems = (d) =>
  bookItems(d.service.districts.books(d.irn).db, '200.01')
    .filter(isOpen)
    .map(({ amount }) => amount);
const reverse = (d, kind, { id }, date) => d.post(`/payroll/${kind}/${id}/reverse`, { date });

function move(d, date, amount = '500.00') {
  const moves = [{ run: 'R1', payment: 'T', from: TEACHERS, to: TUTORS, amount }];
  return d.post('/payroll/redistributions', { date, interfund: 'due-to-from', moves });
}

/** Every month's figures on both bases, with what is encumbered and what is due of each item. */
async function figures(d) {
  await d.expectBalanced(...MONTHS);
  const all = [];
  for (const month of MONTHS) {
    const { rows } = await d.report('payroll-liabilities', month);
    const due = Object.fromEntries(rows.map((row) => [row.item, row.due]));
    all.push([month, nonZero(await d.balances(month)), nonZero(await d.balances(month, 'accrual')), nonZero(due)]);
  }
  return [all, await encumbered(d, '2025-12')];
}

async function paid(period = '2025-12') {
  const d = await smallDistrict();
  await commit(d, '2025-10-01', '5000.00');
  await d.post(
    '/payroll/runs',
    run('R1', [{ ...teacher(), checkNumber: '501' }, cook()], { accrual: { period, percent: '25' } }),
  );
  return d;
}

test.each(['2025-11-20', '2026-11-20'])(
  'a void of %s that is reversed on its own date is as if it had never been',
  async (date) => {
    const d = await paid();
    const before = [await figures(d), await d.get('/payroll/open-transfers')];
    const voided = await d.post('/payroll/runs/R1/void', voiding(date));
    const reversal = await reverse(d, 'voids', voided, date);
    expect([await figures(d), await d.get('/payroll/open-transfers')]).toEqual(before);
    expect(liveChecks(d)).toEqual(['501']);
    expect(await d.get(PAYMENT)).toMatchObject({
      voided: false,
      history: [{ event: 'posted' }, { event: 'void', undoneBy: reversal.id }],
    });
    expect((await d.get('/payroll/runs/R1')).voidedPayments).toBe(0);
    await d.refused('ALREADY_VOIDED', `/payroll/voids/${voided.id}/reverse`, { date });

    await d.post(`${PAYMENT}/void`, voiding('2025-11-17'));
    expect(liveChecks(d)).toEqual([]);
    expect(await encumbered(d, '2025-11')).toBe('5000.00');
    await d.expectBalanced(...MONTHS);
    const again =
      "insert into payment_events (document_id, run_id, payment_id, kind, date) select document_id, run_id, payment_id, kind, date from payment_events where payment_id = 'T' limit 1";
    expect(() => d.sqlite().exec(again)).toThrow('voided again only after');
  },
);

test('a check that stands again is outstanding again, and is named if the bank was sent its void', async () => {
  const d = await paid();
  const unvoid = async (between) => {
    const voided = await d.post(`${PAYMENT}/void`, voiding());
    await between();
    return (await reverse(d, 'voids', voided, '2025-11-20')).warnings.filter(({ code }) => code === 'NOT_IN_FILE');
  };
  expect(await unvoid(async () => {})).toEqual([]);
  expect(await unvoid(() => d.post('/banks/200.01/positive-pay-files', {}))).toMatchObject([
    { message: expect.stringContaining(': 501.') },
  ]);
  expect(openItems(d)).toEqual([-149100, -55130]);
  const sent = async () => (await d.post('/banks/200.01/positive-pay-files', {})).checks;
  expect(await sent()).toMatchObject([{ checkNumber: '501', status: 'issued' }]);
  await d.post(`${PAYMENT}/void`, voiding());
  expect(await sent()).toMatchObject([{ checkNumber: '501', status: 'void' }]);
  expect(openItems(d)).toEqual([-55130]);
});

test.each(['T', 'C'])(
  'the reissue of payment %s in the wrong year is reversed, and made on the right date',
  async (id) => {
    const d = await paid();
    const reissue = (date, checkNumber) => d.post(`/payroll/runs/R1/payments/${id}/reissue`, { date, checkNumber });
    const wrong = await reissue('2026-11-20', '502');
    await reverse(d, 'reissues', wrong, '2026-11-20');
    expect([liveChecks(d), openItems(d)]).toEqual([['501'], [-149100, -55130]]);
    expect((await d.get(`/payroll/runs/R1/payments/${id}`)).checkNumber).toBe(id === 'T' ? '501' : null);

    const right = await reissue('2025-11-20', '503');
    expect(liveChecks(d)).toEqual(id === 'T' ? ['503'] : ['501', '503']);
    await d.post('/payroll/runs/R1/void', voiding());
    expect(liveChecks(d)).toEqual([]);
    expect(openItems(d)).toEqual([-55130, 55130]);
    await d.refused('ALREADY_VOIDED', `/payroll/reissues/${right.id}/reverse`, { date: '2025-11-20' });
  },
);

test('a settled void that is reversed in a later month is owed again, and its own month stands', async () => {
  const d = await paid();
  const voided = await d.post(`${PAYMENT}/void`, voiding());
  await d.post('/payroll/settlements', { date: '2025-11-21' });
  await d.act('/periods/2025-11/close');
  const path = `/payroll/voids/${voided.id}/reverse`;
  await d.refused('PERIOD_CLOSED', path, { date: '2025-11-20' });
  await d.refused('DATE_OUT_OF_RANGE', path, { date: '2025-11-19' });
  await d.refused('DATE_OUT_OF_RANGE', path, { date: '2026-07-01' });
  expect(net(await d.post(path, { date: '2025-12-03' }), 'cash')).toMatchObject({
    [TEACHERS]: '2000.00',
    '001-0000:630': '-1749.00',
  });
  expect(await d.row('budsum', '2025-11', TEACHERS)).toMatchObject({ mtdExpended: '0.00' });
  await d.refused('DATE_OUT_OF_RANGE', `${PAYMENT}/void`, voiding('2025-12-02'));
  expect(net(await d.post('/payroll/settlements', { date: '2025-12-04' }))['001-0000:200']).toBe('-1749.00');
  await d.expectBalanced(...MONTHS);
});

test('redistributions come off last first, and leave the payment free to be moved on the right date', async () => {
  const d = await paid();
  const byFund = async () => (await d.report('payroll-distribution', { from: '2025-11-01', to: '2025-12-31' })).rows;
  const before = [await figures(d), await byFund()];
  const [first, second] = [await move(d, '2025-11-20', '333.33'), await move(d, '2025-12-20')];
  expect(
    (await d.refused('INVALID_REQUEST', `/payroll/redistributions/${first.id}/reverse`, { date: '2025-12-20' })).detail,
  ).toContain(second.id);
  await reverse(d, 'redistributions', second, '2025-12-20');
  await reverse(d, 'redistributions', first, '2025-11-20');
  expect([await figures(d), await byFund()]).toEqual(before);
  expect((await d.get(PAYMENT)).earnings).toMatchObject([{ account: TEACHERS, amount: '2000.00' }]);

  const right = await move(d, '2025-11-17');
  await d.post(`${PAYMENT}/void`, voiding());
  await d.refused('ALREADY_VOIDED', `/payroll/redistributions/${right.id}/reverse`, { date: '2025-11-20' });
});

test('a figure that was set on the wrong date is reversed, and earlier runs then release past it', async () => {
  const d = await paid();
  const wrong = await commit(d, '2026-03-01', '9000.00');
  await d.post('/payroll/runs', run('R2', [teacher()], NEXT_CYCLE));
  expect(await encumbered(d, '2026-03')).toBe('9000.00');
  await reverse(d, 'encumbrances', wrong, '2026-03-01');
  expect(await encumbered(d, '2026-03')).toBe('1000.00');
  await d.post('/payroll/runs/R2/void', voiding('2025-11-28', '2025-12-05'));
  expect(await encumbered(d, '2026-03')).toBe('3000.00');
  await d.expectBalanced('2025-11', '2026-03', '2026-06');
});

test('reversing a figure never leaves less than nothing, and leaves a later figure as it was set', async () => {
  const d = await smallDistrict();
  const first = await commit(d, '2025-10-01', '5000.00');
  await d.post('/payroll/runs', run('R1', [teacher()]));
  await commit(d, '2025-12-01', '700.00');
  await reverse(d, 'encumbrances', first, '2025-10-01');
  expect([await encumbered(d, '2025-11'), await encumbered(d, '2025-12')]).toEqual(['0.00', '700.00']);
});

test('a run with the wrong date is voided on it, with its accrual, and sent again to its reopened cycle', async () => {
  const d = await smallDistrict();
  await commit(d, '2025-10-01', '5000.00');
  const before = await figures(d);
  await d.post(
    '/payroll/runs',
    run('R1', [teacher()], { checkDate: '2025-12-14', accrual: { period: '2025-11', percent: '25' } }),
  );
  await d.act('/payroll/cycles/BW/2025-11-07/reopen', { reason: 'Wrong date' });
  await d.post('/payroll/runs/R1/void', { date: '2025-12-14', periodEnd: '2025-11-07', undoAccrual: true });
  expect(await figures(d)).toEqual(before);
  await d.post('/payroll/runs', run('R1A', [teacher()]));
});

test('a reissue is put right by another, and a withdrawal or a void of a remittance by posting again', async () => {
  const d = await paid();
  const estimate = { period: '2025-11', basedOn: 'R1', percent: '50' };
  const remittance = { date: '2025-11-18', item: 'FIT', amount: '240.00' };
  const [estimated, remitted] = [
    await d.post('/payroll/accruals', estimate),
    await d.post('/payroll/remittances', remittance),
  ];
  const before = await figures(d);
  for (const checkNumber of ['502', '501']) await d.post(`${PAYMENT}/reissue`, { date: '2025-11-20', checkNumber });
  await d.post(`/payroll/accruals/${estimated.id}/withdraw`, {});
  await d.post('/payroll/accruals', estimate);
  await d.post(`/payroll/remittances/${remitted.id}/void`, { date: remittance.date });
  await d.post('/payroll/remittances', remittance);
  expect(await figures(d)).toEqual(before);
  expect(liveChecks(d)).toEqual(['501']);
});
