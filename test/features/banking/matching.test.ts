import { expect, test } from 'vitest';
import { addDays } from '../../../src/core/dates.js';
import { dice } from '../../support/dice.js';
import {
  disbursement,
  MEALS,
  receipt,
  SUPPLIES,
  smallDistrict,
  TAXES,
  toAmount,
  toCents,
  warningCodes,
} from '../../support/district.js';
import { cook, run, teacher, voiding } from '../../support/payroll.js';
import { csv, IMPORT } from './files.js';

const pay = (d, date, amount, checkNumber?, more = {}) =>
  d.post('/disbursements', disbursement(date, { [SUPPLIES]: amount }, { checkNumber, ...more }));
const receive = (d, date, amount) => d.post('/receipts', receipt(date, { [TAXES]: amount }));
const unmatched = async (d) => (await d.get('/bank-transactions?matched=false')).items;
const idsOf = ({ items }) => items.map(({ id }) => id);
const open = async (d, bank = '200') =>
  (await d.get(`/banks/${bank}/open-items`)).items.map(({ amount, checkNumber }) =>
    [amount, checkNumber].join(' ').trim(),
  );

test('sure matches are made, and what is left balances the reconciliation', async () => {
  const d = await smallDistrict();
  await d.post('/receipts', receipt('2025-09-02', { [TAXES]: '900.00', [MEALS]: '100.00' }));
  await pay(d, '2025-09-03', '250.00', '00101');
  await pay(d, '2025-09-10', '40.00');
  await pay(d, '2025-09-28', '300.00', '102');
  await receive(d, '2025-09-30', '55.00');
  const voided = await pay(d, '2025-09-29', '7.00', '103');
  await d.post(`/disbursements/${voided.id}/void`, { date: '2025-10-02' });
  const statement = csv(
    '9/3/25,1000,,Deposit',
    '9/25/25,-250,101,',
    '9/11/25,-40,,ACH',
    '9/30/25,-12,,Service fee',
    '10/1/25,55,,Deposit',
    '10/9/25,-300,102,',
  );
  expect(await d.post(IMPORT, statement)).toMatchObject({ added: 6, matched: 5, warnings: [] });

  // The bank has 110,000 + 1,000 - 250 - 40 - 12.
  const { inTransit, outstandingChecks, adjustments, banks } = await d.get('/reconciliations/2025-09/outstanding');
  expect([inTransit, outstandingChecks, adjustments[0].amount, banks[0].expectedBalance]).toEqual([
    '55.00',
    '307.00',
    '12.00',
    '110698.00',
  ]);
  const depositories = [{ name: 'First Bank', amount: '110698.00' }];
  expect(
    (await d.put('/reconciliations/2025-09', { depositories, inTransit, outstandingChecks, adjustments })).balanced,
  ).toBe(true);

  const cleared = async (query) =>
    (await d.get(`/bank-matches?${query}`)).items.map(({ atBank, inBooks }) => [
      atBank[0].date,
      inBooks[0].date,
      inBooks[0].amount,
    ]);
  expect(await cleared('from=2025-10-01&to=2025-10-08')).toEqual([['2025-10-01', '2025-09-30', '55.00']]);
  expect(await cleared('from=2025-10-09')).toEqual([['2025-10-09', '2025-09-28', '-300.00']]);

  const [fee] = await unmatched(d);
  const unknown = await d.refused('UNKNOWN_ACCOUNT', `/bank-transactions/${fee.id}/document`, {
    account: SUPPLIES.replace('511', '844'),
  });
  expect(unknown.errors[0].path).toBe('account');
  expect(await d.post(`/bank-transactions/${fee.id}/document`, { account: SUPPLIES })).toMatchObject({
    documentType: 'disbursement',
    date: '2025-09-30',
  });
  await d.refused('ALREADY_MATCHED', `/bank-transactions/${fee.id}/document`, { account: SUPPLIES });
  expect((await d.get('/reconciliations/2025-09/outstanding')).adjustments).toEqual([]);
  expect(await d.get('/reconciliations/2025-10/outstanding')).toMatchObject({
    inTransit: '0.00',
    outstandingChecks: '0.00',
  });
  await d.expectBalanced('2025-09');
});

test("the books' side of a reconciliation is given before one is entered", async () => {
  const d = await smallDistrict();
  await d.post('/payroll/runs', run('R', [teacher(), cook()]));
  const { ledgerAdjustment, ledgerItems, fundBalance, ledgerBanks } = await d.get(
    '/reconciliations/2025-12/outstanding',
  );
  expect(ledgerBanks[0]).toEqual({
    bank: '200',
    name: 'Operating bank account',
    clearance: false,
    amount: '110000.00',
  });
  // The payroll is spent, and its money has not left the operating account.
  expect(toCents(ledgerAdjustment)).toBeLessThan(0n);
  expect(toCents(fundBalance) - toCents(ledgerAdjustment)).toBe(11_000_000n);
  const saved = await d.put('/reconciliations/2025-12', {
    depositories: [{ name: 'First Bank', amount: '110000.00' }],
  });
  expect(saved).toMatchObject({ ledgerAdjustment, ledgerItems, fundBalance, balanced: true });
});

test('a cleared check is not voided until its match is undone, which then stays undone', async () => {
  const d = await smallDistrict();
  const { id } = await pay(d, '2025-09-03', '250.00', '101');
  await d.post(IMPORT, csv('9/25/25,-250,101,'));
  await d.refused('CHECK_CLEARED', `/disbursements/${id}/void`, { date: '2025-09-30' });
  await d.refused('ALREADY_MATCHED', 'DELETE /bank-transactions/1');
  expect((await d.report('chkreg', { from: '2025-09-01', to: '2025-09-30' })).rows[0].clearedOn).toBe('2025-09-25');
  expect((await d.get('/bank-matches')).items).toMatchObject([
    { id: 1, transactions: [1], items: ['C1'], automatic: true },
  ]);

  await d.delete('/bank-matches/1');
  expect((await d.act('/banks/200/match', {})).matched).toBe(0);
  await d.post(`/disbursements/${id}/void`, { date: '2025-09-30' });
  expect((await d.get('/bank-transactions/1')).flag.code).toBe('VOIDED_CHECK_PAID');
  await d.refused('ALREADY_VOIDED', '/bank-matches', { bank: '200', transactions: [1], items: ['C1'] });
});

test('what is not sure is only suggested, and several match one', async () => {
  const d = await smallDistrict();
  const ids = [];
  for (const [date, amount] of [
    ['09-01', '20'],
    ['09-02', '20'],
    ['09-10', '30'],
    ['09-10', '45'],
    ['09-12', '9'],
  ])
    ids.push((await receive(d, `2025-${date}`, amount)).id);
  await pay(d, '2025-09-03', '60.00', '101');
  await pay(d, '2025-09-03', '5.00');
  const statement = csv('9/2/25,20,,', '9/4/25,-60,,ACH', '9/11/25,75,,', '9/25/25,9,,', '9/26/25,-5,,');
  expect((await d.post(IMPORT, statement)).matched).toBe(0);
  expect((await unmatched(d)).slice(0, 4).map(({ suggestions }) => suggestions.map(idsOf))).toEqual([
    [[ids[1]], [ids[0]]],
    [['C1']],
    [[ids[2], ids[3]]],
    [[ids[4]]],
  ]);

  const match = (...items) => ({ bank: '200', transactions: [3], items });
  expect((await d.refused('UNBALANCED', '/bank-matches', match(ids[2]))).detail).toContain('differ by 45.00');
  await d.refused('INVALID_REQUEST', '/bank-matches', match(ids[2], ids[2]));
  await d.refused('NOT_FOUND', '/bank-matches', match('D999'));
  await d.refused('INVALID_REQUEST', '/bank-matches', { bank: '200' });
  expect(await d.post('/bank-matches', match(ids[2], ids[3]))).toMatchObject({
    clearedOn: '2025-09-11',
    automatic: false,
  });
  await d.refused('ALREADY_MATCHED', '/bank-matches', { bank: '200', transactions: [1], items: [ids[2]] });
});

test('one payment is not matched to either of two transactions', async () => {
  const d = await smallDistrict();
  await pay(d, '2025-09-03', '5.00');
  expect((await d.post(IMPORT, csv('9/3/25,-5,,', '9/4/25,-5,,'))).matched).toBe(0);
});

test('checks paid for another amount, twice, or never written are flagged', async () => {
  const d = await smallDistrict();
  await pay(d, '2025-09-03', '250.00', '101');
  await pay(d, '2025-09-03', '80.00', '102');
  const answer = await d.post(
    IMPORT,
    csv('9/8/25,-250.90,101,', '9/9/25,-80,102,', '9/10/25,-80,102,', '9/11/25,-1,999,'),
  );
  expect(warningCodes(answer)).toEqual(['CHECK_AMOUNT_DIFFERS', 'CHECK_PAID_TWICE', 'UNKNOWN_CHECK']);
  expect((await d.get('/bank-transactions/1')).suggestions).toMatchObject([
    { items: [{ id: 'C1' }], difference: '-0.90' },
  ]);
  const posted = await d.post('/bank-transactions/1/document', { account: SUPPLIES, items: ['C1'] });
  expect(posted.entries[0].lines[0]).toEqual({ account: SUPPLIES, debit: '0.90' });
  expect(await open(d)).toEqual([]);
});

test('a payroll is its checks, one direct-deposit total, and the transfer that covers them', async () => {
  const d = await smallDistrict({ setup: { netPayBank: '200.02', netPayTransfer: true } });
  const payments = [
    teacher('A'),
    teacher('B'),
    { ...cook('C'), checkNumber: '501' },
    { ...cook('D'), checkNumber: '502' },
  ];
  await d.post('/payroll/runs', run('R', payments));
  expect((await open(d, '200.02')).sort()).toEqual(['-2982.00', '-551.30 501', '-551.30 502', '4084.60']);
  const statement = csv('11/13/25,4084.60,,Transfer', '11/14/25,-2982,,ACH', '11/17/25,-551.30,501,');
  expect((await d.post(`${IMPORT}.02`, statement)).matched).toBe(3);

  const reissue = (checkNumber) => ({ date: '2025-11-18', checkNumber });
  await d.refused('CHECK_CLEARED', '/payroll/runs/R/payments/C/void', voiding());
  await d.refused('CHECK_CLEARED', '/payroll/runs/R/payments/C/reissue', reissue('503'));
  await d.post('/payroll/runs/R/payments/D/reissue', reissue('503'));
  expect(await open(d, '200.02')).toEqual(['-551.30 503']);
  // The void cancels the check, and leaves its cover to go back to the clearing bank.
  await d.post('/payroll/runs/R/payments/D/void', voiding());
  expect(await open(d, '200.02')).toEqual(['-551.30']);
  // A direct deposit that is replaced by a check must come back from the bank.
  await d.post('/payroll/runs/R/payments/A/reissue', reissue('504'));
  expect((await open(d, '200.02')).sort()).toEqual(['-1491.00 504', '-551.30', '1491.00']);
  expect(await d.get('/reconciliations/2025-11/outstanding')).toMatchObject({
    outstandingChecks: '0.00',
    banks: [{ clearance: true, expectedBalance: '551.30' }],
  });
});

test('a reversal cancels its receipt, unless the bank saw the deposit', async () => {
  const d = await smallDistrict();
  const [mistake, bounced] = [await receive(d, '2025-09-02', '10.00'), await receive(d, '2025-09-02', '33.00')];
  await d.post(IMPORT, csv('9/3/25,33,,Deposit'));
  for (const { id } of [mistake, bounced]) await d.post(`/receipts/${id}/reverse`, { date: '2025-09-08' });
  expect(await open(d)).toEqual(['-33.00']);
});

test('what came before the books, or before the first statement, is cleared with one side', async () => {
  const d = await smallDistrict();
  await pay(d, '2025-07-03', '5.00', '101');
  await d.post(IMPORT, csv('8/4/25,-70,88,'));
  await d.post('/bank-matches', { bank: '200', transactions: [1], broughtForward: true });
  await d.post('/bank-matches', { bank: '200', items: ['C1'], clearedOn: '2025-07-20' });
  expect(await d.get('/reconciliations/2025-07/outstanding')).toMatchObject({
    outstandingChecks: '70.00',
    banks: [{ expectedBalance: '110065.00' }],
  });
  expect(await d.get('/reconciliations/2025-08/outstanding')).toMatchObject({
    outstandingChecks: '0.00',
    adjustments: [],
    banks: [{ expectedBalance: '109995.00' }],
  });
});

test("whatever is matched, the expected balance is the bank's own", async () => {
  const { roll, chance, amount } = dice(7);
  const d = await smallDistrict();
  const atBank = [];
  for (let number = 1; number <= 80; number += 1) {
    const [date, size, isCheck, isIn] = [addDays('2025-08-05', roll(0, 80)), amount(100, 130), chance(50), chance(35)];
    const { id } = await (isIn ? receive(d, date, size) : pay(d, date, size, isCheck ? String(number) : undefined));
    if (chance(15))
      await d.post(isIn ? `/receipts/${id}/reverse` : `/disbursements/${id}/void`, {
        date: addDays(date, roll(0, 30)),
      });
    if (chance(85))
      atBank.push([addDays(date, roll(-3, 12)), isIn ? size : `-${size}`, isCheck && !isIn ? number : '', '']);
  }
  expect((await d.post(IMPORT, csv(...atBank.map((row) => row.join())))).matched).toBeGreaterThan(15);
  for (const period of ['2025-08', '2025-09', '2025-10', '2025-11']) {
    const balance = atBank.reduce(
      (sum, [date, size]) => sum + (date <= `${period}-31` ? toCents(size) : 0n),
      11000000n,
    );
    expect((await d.get(`/reconciliations/${period}/outstanding`)).banks[0].expectedBalance).toBe(toAmount(balance));
  }
});

test("the positive pay file has issues and voids in the district's layout", async () => {
  const d = await smallDistrict();
  const early = await pay(d, '2025-08-20', '5.00', '100');
  const mistyped = await pay(d, '2025-09-03', '1.00', '101');
  for (const { id } of [early, mistyped]) await d.post(`/disbursements/${id}/void`, { date: '2025-09-03' });
  await pay(d, '2025-09-03', '1250.00', '101', { payee: '=Smith, Jones' });
  await pay(d, '2025-09-04', '9.00');
  const file = () => d.get('/banks/200/positive-pay?from=2025-09-01&to=2025-09-30');
  expect(await file()).toBe(
    `Check Number,Date,Amount,Payee,Status\r\n100,08/20/2025,5.00,Acme,V\r\n101,09/03/2025,1250.00,"'=Smith, Jones",I\r\n`,
  );

  const layout = {
    columns: ['accountNumber', 'amount', 'blank', 'checkNumber', 'date'],
    header: false,
    dateFormat: 'MMDDYY',
    amountFormat: 'cents',
  };
  await d.refused('INVALID_REQUEST', 'PUT /banks/200/positive-pay-layout', layout);
  await d.put('/banks/200/positive-pay-layout', { ...layout, accountNumber: '004455' });
  expect(await d.get('/banks/200/positive-pay-layout')).toMatchObject(layout);
  expect(await file()).toBe('004455,125000,,101,090325\r\n');
});
