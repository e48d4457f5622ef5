import { describe, expect, test } from 'vitest';
import {
  COOKS,
  disbursement,
  FOOD,
  faults,
  GENERAL,
  GRANT,
  lines,
  receipt,
  SUPPLIES,
  smallDistrict,
  TAXES,
  TEACHERS,
  TUTORS,
  warningCodes,
} from '../../support/district.js';
import { expectNoSlip, expectSlip } from '../../support/slips.js';

const taxes = (date, more = {}) => receipt(date, { [TAXES]: '10.00' }, more);
const budget = (amounts, date = '2025-07-01') => ({ date, kind: 'adjustment', lines: lines(amounts) });

describe('a date over 45 days after today, October 15,', () => {
  test('warns on anything but a budget', async () => {
    const d = await smallDistrict();
    await expectNoSlip(d, 'FUTURE_DATE', '/receipts', taxes('2026-11-29'));
    expect(await expectSlip(d, 'FUTURE_DATE', '/receipts', taxes('2026-11-30'))).toContain('46 days after today');
    await expectNoSlip(d, 'FUTURE_DATE', '/budgets', budget({ [SUPPLIES]: '1.00' }, '2027-07-01'));
    const { id } = await d.post('/receipts', taxes('2026-10-01'));
    await expectSlip(d, 'FUTURE_DATE', `/receipts/${id}/reverse`, { date: '2027-10-01' });
  });

  test('never stops that document from being taken back on its own date', async () => {
    const d = await smallDistrict();
    const date = '2027-10-01';
    const { id } = await d.post('/receipts', taxes(date));
    await d.post('/purchase-orders', { number: 'P1', date, lines: lines({ [SUPPLIES]: '1.00' }) });
    await d.patch('/settings', { blocking: ['FUTURE_DATE'] });
    await d.post(`/receipts/${id}/reverse`, { date });
    await d.post('/purchase-orders/P1/cancel', { date });
  });

  test('never blocks a payroll run', async () => {
    const d = await smallDistrict();
    await d.patch('/settings', { blocking: ['FUTURE_DATE', 'NEGATIVE_FUND_BALANCE'] });
    const payments = [{ id: '1', employeeId: 'E1', earnings: lines({ [TUTORS]: '2000.01' }), net: '2000.01' }];
    const run = {
      reference: 'R1',
      type: 'regular',
      payGroup: 'BW',
      periodEnd: '2027-10-01',
      checkDate: '2027-10-08',
      payments,
    };
    expect(warningCodes(await d.post('/payroll/runs', run))).toEqual(
      expect.arrayContaining(['FUTURE_DATE', 'NEGATIVE_FUND_BALANCE']),
    );
  });
});

test('the blocked warnings are a setting, which takes only known codes', async () => {
  const d = await smallDistrict();
  await d.patch('/settings', { blocking: ['OVER_ORDER', 'OVER_ORDER'] });
  expect((await d.patch('/settings', { name: 'Renamed' })).blocking).toEqual(['OVER_ORDER']);
  await d.refused('INVALID_REQUEST', 'PATCH /settings', { blocking: ['OVER_ODOUR'] });
});

describe('a receipt', () => {
  test('whose number was used warns, unless that one was reversed', async () => {
    const d = await smallDistrict();
    const { id } = await d.post('/receipts', taxes('2025-09-02', { receiptNumber: '7' }));
    const again = taxes('2025-09-03', { receiptNumber: '7' });
    expect(await expectSlip(d, 'DUPLICATE_RECEIPT', '/receipts', again)).toContain(`2025-09-02, from County (${id})`);
    await d.post(`/receipts/${id}/reverse`, { date: '2025-09-02' });
    await expectNoSlip(d, 'DUPLICATE_RECEIPT', '/receipts', again);
  });

  test('in a file is held to the same rule, at its row', async () => {
    const d = await smallDistrict();
    await d.post('/receipts', taxes('2025-09-02', { receiptNumber: '7' }));
    const file = Buffer.from(`Receipt Number,Date,Received From,Account,Amount\n7,9/3/2025,County,${TAXES},5.00\n`);
    await expectSlip(d, 'DUPLICATE_RECEIPT', '/imports/receipts', file);
    await d.patch('/settings', { blocking: ['DUPLICATE_RECEIPT'] });
    expect(faults(await d.refused('DUPLICATE_RECEIPT', '/imports/receipts', file))).toEqual([
      'DUPLICATE_RECEIPT row 2',
    ]);
  });

  test.each(['0.00', '-5.00'])('of %s warns', async (amount) => {
    await expectSlip(
      await smallDistrict(),
      'RECEIPT_NOT_POSITIVE',
      '/receipts',
      receipt('2025-09-02', { [TAXES]: amount }),
    );
  });
});

describe('appropriations above certified resources', () => {
  test('warn a cent past what amdcert leaves, with the carry-over and advances counted', async () => {
    const d = await smallDistrict();
    const orders = [{ number: 'P1', date: '2025-06-01', lines: lines({ [SUPPLIES]: '300.00' }) }];
    await d.post('/opening-balances', { lines: [], orders, advances: [{ from: GENERAL, to: GRANT, amount: '50.00' }] });
    await d.post('/budgets', budget({ [TAXES]: '1000.00' }));
    expect((await d.row('amdcert', '2025-07', GENERAL)).unappropriated).toBe('100750.00');
    await expectNoSlip(d, 'OVER_RESOURCES', '/budgets', budget({ [SUPPLIES]: '100750.00' }));
    expect(await expectSlip(d, 'OVER_RESOURCES', '/budgets', budget({ [SUPPLIES]: '100750.01' }))).toContain(
      'Lower its budgets by 0.01',
    );
    await expectSlip(d, 'OVER_RESOURCES', '/budgets', budget({ [TUTORS]: '1950.01' }));
  });

  test('warn by every way of changing a budget, and not while it is being put right', async () => {
    const d = await smallDistrict();
    const estimate = await d.post('/budgets', budget({ [TAXES]: '1000.00' }));
    await d.post('/budgets', budget({ [SUPPLIES]: '101000.00' }, '2025-10-01'));
    await d.put('/budget-drafts/2026', { lines: lines({ [TEACHERS]: '1.00' }) });
    for (const [route, body] of [
      ['/budgets', budget({ [TAXES]: '-0.01' })],
      [`/budgets/${estimate.id}/reverse`, { date: '2025-07-01' }],
      ['/budget-moves', { date: '2025-10-01', from: SUPPLIES, to: COOKS, amount: '8000.01' }],
      ['/budget-drafts/2026/apply', {}],
      ['/opening-balances/D1/reverse', { date: '2025-06-30' }],
      ['/purchase-orders', { number: 'P1', date: '2025-06-01', lines: lines({ [TEACHERS]: '0.01' }) }],
      ['/imports/budgets', Buffer.from(`Account,PA-2026\n${TEACHERS},1.00\n`)],
    ])
      await expectSlip(d, 'OVER_RESOURCES', route, body);
    await d.post('/budgets', budget({ [SUPPLIES]: '500.00' }));
    await expectNoSlip(d, 'OVER_RESOURCES', '/budgets', budget({ [SUPPLIES]: '-100.00' }));
  });
});

test('a budget move warns between funds, and not within one', async () => {
  const d = await smallDistrict();
  await d.post('/budgets', budget({ [SUPPLIES]: '100.00' }));
  const move = (to) => ({ date: '2025-10-01', from: SUPPLIES, to, amount: '10.00' });
  await expectSlip(d, 'MOVE_BETWEEN_FUNDS', '/budget-moves', move(COOKS));
  await expectNoSlip(d, 'MOVE_BETWEEN_FUNDS', '/budget-moves', move(TEACHERS));
});

test('a bank transfer warns of more than the fund has there, on its day or a later one', async () => {
  const d = await smallDistrict();
  const transfer = (date, amount, from = '200', to = '200.02') => ({ date, account: FOOD, from, to, amount });
  await expectNoSlip(d, 'OVER_BANK_BALANCE', '/bank-transfers', transfer('2025-09-10', '8000.00'));
  await expectSlip(d, 'OVER_BANK_BALANCE', '/bank-transfers', transfer('2025-09-10', '8000.01'));
  const { id } = await d.post('/bank-transfers', transfer('2025-09-10', '5000.00'));
  await expectSlip(d, 'OVER_BANK_BALANCE', '/bank-transfers', transfer('2025-09-09', '1.00', '200.02', '200'));
  expect(await expectSlip(d, 'OVER_BANK_BALANCE', '/bank-transfers', transfer('2025-08-01', '3000.01'))).toContain(
    `${FOOD} has 3,000.00 in bank 200`,
  );
  await d.post('/bank-transfers', transfer('2025-10-01', '1.00', '200.02', '200'));
  await expectSlip(d, 'OVER_BANK_BALANCE', `/bank-transfers/${id}/reverse`, { date: '2025-10-02' });
});

test('an accrual warns in a closed month alone', async () => {
  const d = await smallDistrict();
  await d.act('/periods/2025-07/close', {});
  const sides = [
    { account: TEACHERS, debit: '5.00' },
    { account: `${GENERAL}:601`, credit: '5.00' },
  ];
  const accrual = (date) => ({ date, book: 'accrual', memo: 'Wages', lines: sides });
  await expectSlip(d, 'CLOSED_MONTH_ACCRUAL', '/entries', accrual('2025-07-31'));
  await expectNoSlip(d, 'CLOSED_MONTH_ACCRUAL', '/entries', accrual('2025-08-01'));
});

test('a new account warns once of each code or building that is unknown, until it is added', async () => {
  const d = await smallDistrict();
  const adding = (...codes) => ({ accounts: codes.map((code) => ({ code, description: 'New' })) });
  const elsewhere = [SUPPLIES, TEACHERS].map((code) => code.replace('-001-00-', '-077-00-'));
  const odd = SUPPLIES.replace('-511-', '-599-').replace('-1110-', '-1999-');
  expect(await expectSlip(d, 'UNKNOWN_CODE', '/accounts', adding(...elsewhere))).toContain(
    'and 1 more have operational unit 077',
  );
  expect(await expectSlip(d, 'UNKNOWN_CODE', '/accounts', adding(odd))).toContain('function 1999');
  expect(await expectSlip(d, 'UNKNOWN_CODE', '/accounts', adding('987-0000'))).toContain('fund 987');
  await expectSlip(d, 'UNKNOWN_CODE', '/account-changes', {
    from: SUPPLIES,
    to: odd,
    fiscalYear: 2026,
    reason: 'Typed',
  });
  await d.put('/operational-units/077', { name: 'Annex', irn: '000778' });
  await expectNoSlip(d, 'UNKNOWN_CODE', '/accounts', adding(...elsewhere));
});

test('undoing warns in a later fiscal year, and for a settlement on any later day', async () => {
  const d = await smallDistrict();
  const sides = [
    { account: COOKS, debit: '9.00' },
    { account: TEACHERS, credit: '9.00' },
  ];
  await d.post('/entries', { date: '2025-09-01', memo: 'Miscoded', interfund: 'due-to-from', lines: sides });
  const settlement = `/interfund/settlements/${(await d.post('/interfund/settlements', { date: '2025-09-10' })).id}/reverse`;
  const payment = `/disbursements/${(await d.post('/disbursements', disbursement('2025-09-10', { [SUPPLIES]: '4.00' }))).id}/void`;
  await expectNoSlip(d, 'UNDONE_LATER', settlement, { date: '2025-09-10' });
  expect(await expectSlip(d, 'UNDONE_LATER', settlement, { date: '2025-09-11' })).toContain('reverse it on 2025-09-10');
  await expectNoSlip(d, 'UNDONE_LATER', payment, { date: '2026-06-30' });
  await expectSlip(d, 'UNDONE_LATER', payment, { date: '2026-07-01' });
});
