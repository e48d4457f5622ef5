import { expect, test } from 'vitest';
import { LAYOUTS } from '../../../src/features/emis/layouts.js';
import { writeFixed } from '../../../src/features/emis/write.js';
import {
  FOOD,
  faults,
  GENERAL,
  GRANT,
  lines,
  newDistrict,
  TAXES,
  toCents,
  warningCodes,
} from '../../support/district.js';
import { startService } from '../../support/service.js';

const IMPORT = '/imports/emis-h?again=true';
const FIRST = { [GENERAL]: '1000.00', [FOOD]: '200.00' };

const unit = (opu, name, irn = '000777') => ({ kind: 'opu', values: { opu, irn, name } });
const taxes = { kind: 'receipt', values: { fund: '001', scc: '0000', receipt: '1111', debt: 'N' } };
const profile = (attribute, number) => ({ kind: 'profile', values: { irn: '000777', attribute, number } });

/** A file of fiscal year 2025 with these fund balances. `cash` is more for every cash record. */
function fileOf({ irn }, balances, more = [], cash = {}) {
  const records = Object.entries<string>(balances).map(([code, amount]) => {
    const [[fund, scc], balance] = [code.split('-'), Number(toCents(amount))];
    const values = {
      fund,
      scc,
      description: `Fund ${fund}`,
      fundClass: 'G',
      initialCash: balance,
      fundBalance: balance,
    };
    return { kind: 'cash', values: { ...values, ...cash } };
  });
  return Buffer.from(writeFixed({ irn, fiscalYear: 2025, layouts: LAYOUTS }, [...records, ...more]));
}

async function movedIn(more = []) {
  const d = await newDistrict();
  const send = (balances, ...rest) => d.post(IMPORT, fileOf(d, balances, ...rest));
  const first = await send(FIRST, more);
  const byHand = (given) => d.post('/opening-balances', { lines: given });
  const inBanks = async () =>
    Object.fromEntries(
      Object.entries(await d.balances('2025-07')).filter(([code, amount]) => /:20/.test(code) && amount !== '0.00'),
    );
  return { d, send, first, byHand, inBanks };
}

const in200 = (amounts) => Object.fromEntries(Object.entries(amounts).map(([code, amount]) => [`${code}:200`, amount]));
const said = ({ warnings }) => warnings.map(({ message }) => message).join('\n');

test('the same file posts nothing, and a corrected one only what is added, changed or gone', async () => {
  const { d, send, inBanks } = await movedIn();
  expect((await send(FIRST)).documents).toEqual([]);
  const corrected = { [GENERAL]: '1000.25', [GRANT]: '-30.00' };
  const second = await send(corrected);
  expect(said(second)).toContain('001-0000 opened with 1,000.00, and the file has 1,000.25. The difference is 0.25');
  expect(said(second)).toContain('006-0000 opened with 200.00, and is not in the file. The difference is -200.00');
  expect(await inBanks()).toEqual(in200(corrected));
  await send(FIRST);
  expect(await inBanks()).toEqual(in200(FIRST));
  await d.expectBalanced('2025-07');
});

test('books that an earlier release moved in, which kept no note of the file, are corrected too', async () => {
  const { d, send, inBanks } = await movedIn([unit('001', 'ELEM')]);
  expect(d.sqlite().prepare("delete from settings where name = 'emis-h-moved-in:'").run().changes).toBe(1);
  await d.put('/operational-units/001', { name: 'Elementary', irn: '000777' });
  await send({ [GENERAL]: '900.00' }, [unit('001', 'ELEM')]);
  expect(await inBanks()).toEqual(in200({ [GENERAL]: '900.00' }));
  expect((await d.get('/operational-units/001')).name).toBe('Elementary');
});

test('two files sent at once are not both taken for the first', async () => {
  const d = await newDistrict({ accounts: [GENERAL, FOOD] });
  await Promise.all([1, 2].map(() => d.post(IMPORT, fileOf(d, FIRST))));
  expect((await d.report('finsumm', '2025-07')).totals.initialCash).toBe('1200.00');
});

test('what was entered by hand stays until a file has a new figure, and is never counted twice', async () => {
  const { d, send, byHand, inBanks } = await movedIn();
  await d.post('/accounts', { accounts: [{ code: GRANT, description: 'Not reported' }] });
  await byHand(lines({ [GENERAL]: '50.00', [GRANT]: '7.00' }));
  const same = await send(FIRST);
  expect([same.documents, said(same)]).toEqual([[], expect.stringMatching(/1,050\.00.*by hand, and is kept/)]);
  expect((await send({ ...FIRST, [GENERAL]: '1050.00' })).documents).toEqual([]);
  expect(said(await send({ ...FIRST, [GENERAL]: '1060.00' }))).toContain('allows for 50.00 entered by hand');
  expect(await inBanks()).toEqual(in200({ [GENERAL]: '1060.00', [FOOD]: '200.00', [GRANT]: '7.00' }));
});

test('balances that were reversed, or taken back, come again', async () => {
  const { d, send, first, byHand, inBanks } = await movedIn();
  await d.post(`/opening-balances/${first.documents[0]}/reverse`, { date: '2025-06-30' });
  await byHand(lines({ [GENERAL]: '900.00' }));
  await send(FIRST);
  expect(await inBanks()).toEqual(in200(FIRST));
  await byHand(lines({ [FOOD]: '-200.00' }));
  await send(FIRST);
  expect(await inBanks()).toEqual(in200(FIRST));
});

test('a split over banks is kept, and a decrease overdraws no bank', async () => {
  const { d, send, byHand, inBanks } = await movedIn();
  await d.post('/gl-codes', { code: '200.1', name: 'Savings', type: 'bank' });
  const moved = (account, amount) => [
    { account, amount: `-${amount}` },
    { account, amount, bank: '200.1' },
  ];
  await byHand([...moved(GENERAL, '900.00'), ...moved(FOOD, '150.00')]);
  expect((await send(FIRST)).documents).toEqual([]);
  await send({ [GENERAL]: '850.00' });
  expect(await inBanks()).toEqual({ [`${GENERAL}:200.1`]: '850.00' });
});

test('a cash account that has moved is not opened twice', async () => {
  const { d, send } = await movedIn();
  await d.post('/account-changes', { from: FOOD, to: '006-9001', fiscalYear: 2026, reason: 'Its own SCC' });
  expect((await send(FIRST)).documents).toEqual([]);
  await send({ ...FIRST, [FOOD]: '210.00' });
  expect((await d.row('finsumm', '2025-07', '006-9001')).initialCash).toBe('210.00');
});

test('with a month closed, a file may bring accounts, but no difference in a balance', async () => {
  const { d, send } = await movedIn();
  await d.act('/periods/2025-07/close', {});
  await send(FIRST, [taxes]);
  await d.get(`/accounts/${TAXES}`);
  const refused = await d.refused('INVALID_FILE', IMPORT, fileOf(d, { ...FIRST, [FOOD]: '201.00' }));
  expect(said({ warnings: refused.errors })).toMatch(/006-0000 opened with 200\.00.*201\.00.*Reopen 2025-07/s);
});

test("edits are kept, and a file's own corrections are taken", async () => {
  const { d, send } = await movedIn([unit('000', 'AS FILED'), unit('001', 'ELEM'), taxes]);
  await d.put('/operational-units/001', { name: 'Elementary', irn: '000777' });
  await d.patch(`/accounts/${GENERAL}`, { description: 'General Fund' });
  await d.delete(`/accounts/${TAXES}`);
  const more = [unit('000', 'AS FILED'), unit('001', 'ELEM', '000778'), taxes];
  const second = await send(FIRST, more, { description: 'Corrected', fundClass: 'S' });
  expect(said(second)).toContain('keeps its description, "General Fund", where the file has "Corrected"');
  expect((await d.get('/operational-units')).items).toMatchObject([
    { name: 'AS FILED' },
    { name: 'Elementary', irn: '000778' },
  ]);
  expect((await d.get('/accounts')).items).toMatchObject([
    { description: 'General Fund', fundClass: 'S' },
    { description: 'Corrected', fundClass: 'S' },
  ]);
});

test('a blocked code is placed at its own row of a second file', async () => {
  const { d } = await movedIn();
  await d.patch('/settings', { blocking: ['UNKNOWN_CODE'] });
  const refused = await d.refused('UNKNOWN_CODE', IMPORT, fileOf(d, { ...FIRST, '998-0000': '0.00' }));
  expect(faults(refused)).toEqual(['UNKNOWN_CODE row 3']);
});

test('fillers, and records that give nothing, keep no district out', async () => {
  const d = await newDistrict();
  const head = (type) => `        ${type} 2025H${d.irn}`;
  const others = [`${head('QC')}AAZ001    EX1 1,200.00 Bank`, `${head('DN')}000777BLDGSQFEET00000000******n/a`];
  const file = [...fileOf(d, FIRST, [taxes]).toString().trimEnd().split('\r\n'), ...others, ...others]
    .map((record) => `\0\0\0\0\0\0\0\0${record.slice(8)}`.trimEnd().padEnd(300, '\0'))
    .join('\n');
  const answer = await d.post(IMPORT, Buffer.from(file));
  expect([answer.rows, warningCodes(answer).filter((code) => code !== 'NOT_IN_FILE')]).toEqual([3, ['NOT_READ']]);
  expect((await d.report('finsumm', '2025-07')).totals.initialCash).toBe('1200.00');
  await d.get(`/accounts/${TAXES}`);
});

test("DN records become the first year's profiles", async () => {
  const { d, first } = await movedIn([
    unit('001', 'ELEM'),
    profile('BLDGSQFEET', '68400.00'),
    profile('TRANSPTPCT', '44.50'),
  ]);
  expect(said(first)).toContain('1 building profile and no district profile');
  expect(await d.get('/emis/h/2026/buildings/001')).toEqual({
    opu: '001',
    squareFeet: 68400,
    transportPercent: '44.50',
    lunchroomPercent: '0.00',
  });
});

test('the operator has a file read before there is a district', async () => {
  const { request, districts } = await startService();
  const file = fileOf({ irn: '000123' }, FIRST, [unit('000', 'Example Local')]);
  expect((await request('POST', '/v1/h-file', file)).body).toMatchObject({
    district: { irn: '000123', name: 'Example Local', firstFiscalYear: 2026 },
    accounts: 2,
    openingBalance: '1200.00',
  });
  const damaged = await request('POST', '/v1/h-file', Buffer.from(file.toString().replace('+', '?')));
  expect(faults(damaged.body)).toEqual(['INVALID_FILE row 1, bytes 153-164']);
  expect((await request('POST', '/v1/h-file')).body.code).toBe('INVALID_FILE');
  expect((await request('POST', '/v1/h-file', file, { token: '' })).status).toBe(401);
  expect(districts.irns()).toEqual([]);
});
