import { expect, test } from 'vitest';
import { faults, receipt, smallDistrict, TAXES, TEACHERS } from '../../support/district.js';
import { payment, run } from '../../support/payroll.js';

const atBank = (amount) => ({ depositories: [{ name: 'First Bank', amount }] });

test('every part counts but clearance, and a later posting unbalances it', async () => {
  const d = await smallDistrict();
  const answer = await d.put('/reconciliations/2025-08', {
    ...atBank('60000'),
    inTransit: '347.1',
    outstandingChecks: '1000.00',
    adjustments: [{ name: 'Bank error', amount: '-47.10' }],
    investments: [{ kind: 'certificate', name: 'CD', amount: '50000' }],
    cashOnHand: [{ kind: 'petty', amount: '700' }],
    clearance: [{ name: 'Payroll', amount: '9.99' }],
  });
  expect(answer).toMatchObject({
    ...atBank('60000.00'),
    inTransit: '347.10',
    ledgerAdjustment: '0.00',
    totalBalances: '110000.00',
    fundBalance: '110000.00',
    balanced: true,
  });
  await d.post('/receipts', receipt('2025-09-01', { [TAXES]: '5.00' }));
  expect((await d.get('/reconciliations/2025-08')).balanced).toBe(true);
  await d.post('/receipts', receipt('2025-08-31', { [TAXES]: '0.01' }));
  expect((await d.get('/reconciliations')).items).toMatchObject([
    { period: '2025-08', difference: '-0.01', balanced: false },
  ]);
});

test('the ledger supplies an unsettled payroll and a retained item, by GL code', async () => {
  const d = await smallDistrict();
  await d.post('/payroll/runs', run('R1', [payment('1', { [TEACHERS]: '1000.00' }, { STRS: '140.00' })]));
  await d.post('/payroll/settlements', { date: '2025-12-01' });
  const november = await d.put('/reconciliations/2025-11', atBank('110000.00'));
  expect(november).toMatchObject({ ledgerAdjustment: '-1000.00', fundBalance: '109000.00', balanced: true });
  expect(november.ledgerItems.map(({ glCode, amount }) => [glCode, amount])).toEqual([
    ['200.01', '-860.00'],
    ['391', '860.00'],
    ['630', '-860.00'],
    ['632', '-140.00'],
  ]);
  expect(await d.put('/reconciliations/2025-12', atBank('109140.00'))).toMatchObject({
    ledgerItems: [{ glCode: '632', amount: '-140.00' }],
    balanced: true,
  });

  const { rows, balanced } = await d.report('cshrec', '2025-12');
  const at = rows.findIndex(({ line }) => line === '102');
  expect(balanced).toBe(true);
  expect(rows.slice(at, at + 2)).toEqual([
    { line: '102', description: 'Adjustments', detail: null, amount: '-140.00' },
    { line: null, description: 'Ledger 632: Due to retirement systems', detail: '-140.00', amount: null },
  ]);
});

test('cshrec says what keeps a month from balancing', async () => {
  const d = await smallDistrict();
  const notes = async () => {
    const { balanced, rows } = await d.report('cshrec', '2025-07');
    return [balanced, ...rows.filter(({ line }) => line === null).map((row) => `${row.description} ${row.detail}`)];
  };
  expect(await notes()).toEqual([false, 'No reconciliation is entered for 2025-07 null']);
  await d.put('/reconciliations/2025-07', atBank('110001.00'));
  expect(await notes()).toEqual([false, 'Total balances less all funds 1.00']);
});

test('a closed month takes one, and a locked month is fixed', async () => {
  const d = await smallDistrict();
  await d.refused('NOT_FOUND', 'GET /reconciliations/2025-07');
  await d.refused('DATE_OUT_OF_RANGE', 'PUT /reconciliations/2025-06', atBank('1'));
  const negative = await d.refused('INVALID_REQUEST', 'PUT /reconciliations/2025-07', { outstandingChecks: '-1' });
  expect(faults(negative)).toEqual(['INVALID_REQUEST outstandingChecks', 'INVALID_REQUEST depositories']);
  await d.act('/periods/2025-07/close', {});
  await d.put('/reconciliations/2025-07', atBank('110000'));
  await d.act('/periods/2025-07/lock', {});
  await d.refused('PERIOD_LOCKED', 'PUT /reconciliations/2025-07', atBank('1'));
});
