import { expect, test } from 'vitest';
import {
  COOKS,
  disbursement,
  FOOD,
  faults,
  GENERAL,
  GRANT,
  lines,
  MEALS,
  net,
  newDistrict,
  receipt,
  SUPPLIES,
  smallDistrict,
  TAXES,
  TUTORS,
  warningCodes,
} from '../../support/district.js';

test('opening balances debit the bank and credit fund balance, the day before the first fiscal year', async () => {
  const d = await newDistrict({ accounts: [GENERAL, GRANT] });
  const opened = await d.post('/opening-balances', {
    lines: [
      { account: GENERAL, amount: '900' },
      { account: GENERAL, amount: '100', bank: '200.02' },
      { account: GRANT, amount: '-25.5' },
    ],
  });
  expect(net(opened, 'cash', '2025-06-30')).toEqual({
    '001-0000:200': '900.00',
    '001-0000:200.02': '100.00',
    '001-0000:909': '-1000.00',
    '572-9026:200': '-25.50',
    '572-9026:909': '25.50',
  });
  expect(warningCodes(await d.post('/opening-balances', { lines: lines({ [GENERAL]: '1.00' }) }))).toEqual([
    'SECOND_OPENING_BALANCE',
  ]);
});

test('a budget goes in the budget book against fund balance', async () => {
  const d = await smallDistrict();
  const posted = await d.post('/budgets', {
    date: '2025-07-01',
    kind: 'initial',
    lines: lines({ [SUPPLIES]: '700.00', [TAXES]: '1000.00' }),
  });
  expect(net(posted, 'budget')).toEqual({ [SUPPLIES]: '700.00', [TAXES]: '-1000.00', '001-0000:909': '300.00' });
  expect(net(posted, 'cash')).toEqual({});
});

test('a receipt debits the bank of each cash account, and may reduce an expenditure', async () => {
  const d = await smallDistrict();
  const posted = await d.post(
    '/receipts',
    receipt('2025-08-01', { [TAXES]: '500.00', [SUPPLIES]: '20.00', [MEALS]: '-7.25' }),
  );
  expect(net(posted)).toEqual({
    [TAXES]: '-500.00',
    [SUPPLIES]: '-20.00',
    '001-0000:200': '520.00',
    [MEALS]: '7.25',
    '006-0000:200': '-7.25',
  });
});

test('a disbursement credits the bank of each cash account, and may refund a receipt', async () => {
  const d = await smallDistrict();
  const posted = await d.post(
    '/disbursements',
    disbursement('2025-08-01', { [SUPPLIES]: '80.00', [MEALS]: '4.50', [COOKS]: '0' }, { bank: '200.02' }),
  );
  expect(net(posted)).toEqual({
    [SUPPLIES]: '80.00',
    '001-0000:200.02': '-80.00',
    [MEALS]: '4.50',
    '006-0000:200.02': '-4.50',
  });
  expect(await d.row('finsumm', '2025-08', FOOD)).toMatchObject({ mtdReceived: '-4.50', mtdExpended: '0.00' });
});

test('a disbursement cannot total below zero', async () => {
  const d = await smallDistrict();
  await d.refused(
    'INVALID_REQUEST',
    '/disbursements',
    disbursement('2025-08-01', { [SUPPLIES]: '5.00', [COOKS]: '-5.01' }),
  );
});

test('every unknown account is named', async () => {
  const d = await smallDistrict();
  const unknown = ['001-1999-0000-000000-000', '009-1110-511-0000-000000-001-00-000'];
  const problem = await d.refused(
    'UNKNOWN_ACCOUNT',
    '/receipts',
    receipt('2025-08-01', { [unknown[0]]: '1', [TAXES]: '1', [unknown[1]]: '1' }),
  );
  expect(faults(problem)).toEqual(['UNKNOWN_ACCOUNT lines[0].account', 'UNKNOWN_ACCOUNT lines[2].account']);
  expect(problem.errors[1].message).toContain(unknown[1]);
});

test('a check number warns when its own bank has seen it', async () => {
  const d = await smallDistrict();
  const warns = async (more) =>
    warningCodes(await d.post('/disbursements', disbursement('2025-08-01', { [SUPPLIES]: '1.00' }, more))).includes(
      'DUPLICATE_CHECK',
    );
  expect([
    await warns({ checkNumber: '7' }),
    await warns({ checkNumber: '7', bank: '200.02' }),
    await warns({ checkNumber: '7' }),
  ]).toEqual([false, false, true]);
});

test('a deficit warns and is never refused, even when a backdated payment causes it in a later month', async () => {
  const d = await smallDistrict();
  const deficits = async (date, amount) =>
    (await d.post('/disbursements', disbursement(date, { [TUTORS]: amount }))).warnings.filter(
      ({ code }) => code === 'NEGATIVE_FUND_BALANCE',
    );
  expect(await deficits('2025-10-01', '2000.00')).toEqual([]);
  expect((await deficits('2025-08-01', '0.01'))[0].message).toContain(`${GRANT} is -0.01 at the end of 2025-10`);
});

test('a document reads back with its request and entries, and lists by page', async () => {
  const d = await smallDistrict();
  const posted = [];
  for (const day of [1, 2, 3])
    posted.push(await d.post('/receipts', receipt(`2025-08-0${day}`, { [TAXES]: `${day}.00` })));
  expect(await d.get(`/receipts/${posted[1].id}`)).toMatchObject({
    receivedFrom: 'County',
    lines: [{ amount: '2.00' }],
    entries: posted[1].entries,
    recordedBy: 'operator',
  });

  const first = await d.get('/receipts?limit=2');
  const second = await d.get(`/receipts?limit=2&cursor=${first.nextCursor}`);
  expect([...first.items, ...second.items].map(({ id }) => id)).toEqual(posted.map(({ id }) => id));
  expect(second.nextCursor).toBeNull();
  expect((await d.get('/receipts?from=2025-08-02&to=2025-08-02')).items).toHaveLength(1);
  await d.refused('NOT_FOUND', `GET /disbursements/${posted[0].id}`);
  await d.refused('NOT_FOUND', 'GET /receipts/nothing');
});
