import { expect, test } from 'vitest';
import {
  disbursement,
  faults,
  GENERAL,
  newDistrict,
  receipt,
  SUPPLIES,
  smallDistrict,
  TAXES,
} from '../../support/district.js';

const named = (...codes) => ({ accounts: codes.map((code) => ({ code, description: 'Some account' })) });

test('an SCC that starts with 9 has its own cash account, and any other rolls up to the fund', async () => {
  const d = await newDistrict();
  const { accounts } = await d.post(
    '/accounts',
    named('001-1135-519-0A12-1100AB-001-09-000', '572-1270-111-9026-000000-001-00-000', GENERAL, '572-9026'),
  );
  expect(accounts).toMatchObject([
    { cashAccount: GENERAL, appropriation: '001-1100-500-0000' },
    { cashAccount: '572-9026', appropriation: '572-1200-100-9026' },
    { fundClass: 'G', debtRetirement: false },
    { fundClass: 'S' },
  ]);
  expect((await d.get('/accounts?kind=appropriation')).items.map((account) => account.code)).toEqual([
    '001-1100-500-0000',
    '572-1200-100-9026',
  ]);
});

test('every bad account of a request is named, and none is created', async () => {
  const d = await newDistrict({ accounts: [GENERAL] });
  const request = named(GENERAL, '006-0000', '006-0000', '001-0123', '003-1111-0000-000000-000');
  request.accounts.push({ code: TAXES, description: 'Taxes', fundClass: 'G' });
  expect(faults(await d.refused('ALREADY_EXISTS', '/accounts', request))).toEqual([
    'ALREADY_EXISTS accounts[0].code',
    'ALREADY_EXISTS accounts[2].code',
    'INVALID_REQUEST accounts[3].code',
    'UNKNOWN_ACCOUNT accounts[4].code',
    'INVALID_REQUEST accounts[5].fundClass',
  ]);
});

test('a fund class can be overridden, and fund 007 has none until it is', async () => {
  const d = await newDistrict({ accounts: ['007-0000'] });
  expect((await d.get('/accounts/007-0000')).fundClass).toBeNull();
  expect(await d.patch('/accounts/007-0000', { fundClass: 'R' })).toMatchObject({ fundClass: 'R' });
});

test('an inactive cash account or appropriation stops posting to all beneath it', async () => {
  const d = await smallDistrict();
  await d.patch('/accounts/001-1100-500-0000', { active: false });
  await d.refused('INACTIVE_ACCOUNT', '/disbursements', disbursement('2025-08-01', { [SUPPLIES]: '1.00' }));
  await d.patch(`/accounts/${GENERAL}`, { active: false });
  const { detail } = await d.refused('INACTIVE_ACCOUNT', '/receipts', receipt('2025-08-01', { [TAXES]: '1.00' }));
  expect(detail).toContain(`PATCH /accounts/${GENERAL}`);
});

test('an account takes postings from its start date to its stop date', async () => {
  const d = await smallDistrict();
  await d.patch(`/accounts/${TAXES}`, { startDate: '2025-08-01', stopDate: '2025-08-31' });
  for (const date of ['2025-08-01', '2025-08-31']) await d.post('/receipts', receipt(date, { [TAXES]: '1.00' }));
  for (const date of ['2025-07-31', '2025-09-01'])
    await d.refused('INACTIVE_ACCOUNT', '/receipts', receipt(date, { [TAXES]: '1.00' }));
  await d.refused('INVALID_REQUEST', `PATCH /accounts/${TAXES}`, { stopDate: '2025-07-31' });
});

test('a search takes its text literally', async () => {
  const d = await smallDistrict();
  await d.patch(`/accounts/${SUPPLIES}`, { description: '100% cotton Paper' });
  const found = async (search) =>
    (await d.get(`/accounts?${new URLSearchParams({ search })}`)).items.map((account) => account.code);
  expect([await found('%'), await found('paper'), await found("' or 1=1 --")]).toEqual([[SUPPLIES], [SUPPLIES], []]);
});

test('operational unit 000 is the district itself from the start', async () => {
  const d = await smallDistrict();
  expect((await d.get('/operational-units')).items).toEqual([
    { opu: '000', name: 'Test Local', irn: d.irn, centralOffice: false },
    { opu: '001', name: 'Elementary', irn: '000777', centralOffice: false },
  ]);
});
