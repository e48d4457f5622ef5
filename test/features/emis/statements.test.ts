import { expect, test } from 'vitest';
import { sha256 } from '../../../src/core/canonical.js';
import { FOOD, lines, newDistrict, receipt, TAXES } from '../../support/district.js';
import { CASE, findings, named, readyDistrict } from './filing.js';

const rowsOf = (file) => file.trimEnd().split('\r\n');

test('Exhibit 1 has each figure on its line, and cshrec prints the same', async () => {
  const classes = [...'GSDCPEIRVWA'];
  const accounts = classes.map((fundClass, index) => ({ code: `${101 + index}-0000`, description: 'F', fundClass }));
  const d = await newDistrict();
  await d.post('/accounts', { accounts });
  await d.post('/opening-balances', {
    lines: accounts.map(({ code }, index) => ({ account: code, amount: String(2 ** index) })),
  });
  await d.put('/reconciliations/2026-06', {
    depositories: named('1000', '500'),
    inTransit: '30',
    outstandingChecks: '100',
    adjustments: named('-3', '1'),
    investments: Object.entries({ treasury: '100', certificate: '200', security: '250', other: '50' }).map(
      ([kind, amount]) => ({ kind, name: kind, amount }),
    ),
    cashOnHand: Object.entries({ petty: '10', change: '5', 'fiscal-agent': '4' }).map(([kind, amount]) => ({
      kind,
      amount,
    })),
    clearance: named('7', '8'),
  });
  const expected = `1:1000 2:500 99:1500 100:30 101:-100 102:-2 103:-72 104:100 105:200 106:250 107:50 108:600
    109:10 110:5 111:4 112:19 113:2047 114:1 115:2 116:4 117:8 118:16 119:31 120:32 121:64 122:96
    123:896 124:1024 125:1920 126:2047 200:7 201:8 299:15`
    .split(/\s+/)
    .map((each) => `${each}.00`);
  const csv = rowsOf(await d.get('/emis/h/2026/csv/QE')).map((row) => row.split(','));
  expect(csv.map((cells) => `${Number(cells[4])}:${cells[6]}`)).toEqual(expected);
  const { rows } = await d.report('cshrec', '2026-06');
  expect(rows.filter(({ line }) => line).map(({ line, amount }) => `${line}:${amount}`)).toEqual(expected);
  expect(rowsOf(await d.get('/emis/h/2026?records=exhibit1'))[0].trimEnd()).toBe(
    `        QC 2026H${d.irn}AAZ0010001EX1${'Bank 1'.padEnd(30)}00000100000+`,
  );
});

test("a district's positions move Exhibit 1's fields and end the warning", async () => {
  const d = await readyDistrict();
  expect(await findings(d, 'warning')).toContain('UNCONFIRMED_LAYOUT Exhibit 1');
  for (const amountFrom of [45, 290])
    await d.refused('INVALID_REQUEST', 'PUT /emis/settings', { exhibit1: { nameFrom: 50, nameTo: 53, amountFrom } });
  await d.put('/emis/settings', { exhibit1: { nameFrom: 50, nameTo: 53, amountFrom: 36 } });
  expect((await d.get('/emis/h/2026?records=exhibit1')).slice(35, 60)).toBe('00011070000+  Bank       ');
  expect(await findings(d, 'warning')).not.toContain('UNCONFIRMED_LAYOUT Exhibit 1');
  await d.put('/emis/settings', { exhibit1: null });
  expect(await d.get('/emis/settings')).toEqual({ exhibit1: null });
});

test('Statement R numbers its cases, and carries a long description on', async () => {
  const d = await readyDistrict();
  await d.put('/emis/h/2026/cases/24%2F9', { ...CASE, description: `${'x'.repeat(250)} then\nmore` });
  const parties = `PPena${' '.repeat(16)}DBoard of Education o`.padEnd(105);
  const body = `${'Common Pleas'.padEnd(30)}${parties}D00000150000+00000025050+`;
  expect(rowsOf(await d.get('/emis/h/2026?records=statement-r')).map((row) => row.slice(22).trimEnd())).toEqual([
    `ZBZ0010001STR${'24/9'.padEnd(20)}${body}`,
    `ZBZ0020001STR${'25-CV-1'.padEnd(20)}${body}`,
    `ZBZ0010002STR${'24/9'.padEnd(20)}${'x'.repeat(245)}`,
    `ZBZ0010003STR${'24/9'.padEnd(20)}xxxxx then more`,
    `ZBZ0020002STR${'25-CV-1'.padEnd(20)}A fall on the steps.`,
  ]);
  await d.delete('/emis/h/2026/cases/24%2F9');
  expect(await d.get('/emis/h/2026/csv/QH')).toBe(
    `QH,2026,H,${d.irn},001,25-CV-1,Common Pleas,P,Pena,D,Board of Education o,,,,,,,D,1500.00,250.50\r\n`,
  );
  expect(await d.get('/emis/h/2026/csv/QD')).toBe(`QD,2026,H,${d.irn},001,0002,25-CV-1,A fall on the steps.\r\n`);
  expect((await d.get('/emis/h/2026/cases')).items).toMatchObject([{ number: '25-CV-1', expenseThisYear: '250.50' }]);
  expect((await d.get('/emis/h/2027/cases')).items).toEqual([]);
  await d.refused('INVALID_REQUEST', 'PUT /emis/h/2026/cases/1', { ...CASE, expenseToDate: '1' });
  await d.refused('INVALID_REQUEST', `PUT /emis/h/2026/cases/${'1'.repeat(21)}`, CASE);
});

test('profiles are kept by year, validated, and reported for keying in', async () => {
  const d = await readyDistrict();
  const building = (transportPercent) => ({ squareFeet: 500, transportPercent, lunchroomPercent: '50' });
  await d.refused('NOT_FOUND', 'PUT /emis/h/2026/buildings/002', building('1'));
  await d.refused('INVALID_REQUEST', 'PUT /emis/h/2026/buildings/000', building('1'));
  await d.refused('INVALID_REQUEST', 'PUT /emis/h/2026/buildings/001', building('100.01'));
  await d.put('/operational-units/002', { name: 'High', irn: '000888' });
  await d.put('/emis/h/2026/profile', { centralOfficeSquareFeet: 90 });
  await d.put('/emis/h/2026/buildings/001', building('100'));
  const ofProfiles = async () => (await findings(d, 'warning')).filter((each) => /PERCENT|PROFILE/.test(each));
  expect(await ofProfiles()).toEqual(['PERCENTAGES_NOT_100 lunchroom', 'MISSING_PROFILE 002']);
  await d.put('/emis/h/2026/buildings/002', building('0.01'));
  expect(await ofProfiles()).toEqual(['PERCENTAGES_NOT_100 transport']);
  expect((await d.report('profiles', '2026-06')).rows).toMatchObject([
    { irn: d.irn, squareFeet: '90' },
    { irn: '000777', squareFeet: '500', transportPercent: '100.00' },
    { irn: '000888', transportPercent: '0.01', lunchroomPercent: '50.00' },
  ]);
  expect((await d.report('profiles', '2026-07')).rows).toMatchObject([{ opu: '000', squareFeet: '90' }]);
});

test("each extract's hash and time are kept, with what has changed since", async () => {
  const d = await readyDistrict();
  const [job, auditor] = [
    await d.post('/tokens', { name: 'Job', role: 'extract' }),
    await d.post('/tokens', { name: 'Auditor', role: 'auditor' }),
  ];
  const before = d.contents();
  await d.get('/emis/h/2026', undefined, auditor);
  expect(d.contents()).toBe(before);

  const file = await d.get('/emis/h/2026', undefined, job);
  await d.get('/emis/h/2026/csv/QU', undefined, job);
  await d.post('/receipts', receipt('2026-07-01', { [TAXES]: '1.00' }));
  expect(await d.get('/emis/h/2026/extracts/1', undefined, job)).toMatchObject({
    at: '2026-10-15T16:00:00.000Z',
    by: expect.stringContaining('Job'),
    files: [{ sha256: sha256(file) }],
    changedSince: false,
  });
  await d.post('/opening-balances', { lines: lines({ [FOOD]: '1.00' }) });
  const first = await d.get('/emis/h/2026/extracts?limit=1');
  expect(first.items).toMatchObject([{ id: '1', changedSince: true, changed: ['cash', 'exhibit1'] }]);
  expect((await d.get(`/emis/h/2026/extracts?cursor=${first.nextCursor}`)).items).toMatchObject([{ id: '2' }]);
  expect(await d.get('/emis/h/2026/extracts/latest')).toMatchObject({ id: '2', changedSince: false });
});
