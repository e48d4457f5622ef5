import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { dice } from '../../support/dice.js';
import { CUSTODIANS, faults, net, SUPPLIES, smallDistrict, warningCodes } from '../../support/district.js';
import { csv, xlsx } from './files.js';

const PATH = '/imports/disbursements';
const HEADER = 'Check Number,Date,Payee,Account,Amount';
const ROWS = [HEADER, `101,2025-09-22,Peña,${SUPPLIES},1234.50`, `101,2025-09-22,Peña,${CUSTODIANS},-67.00`];
const day = new Date('2025-09-22T00:00:00Z');
const workbook = (amount) =>
  xlsx({
    Notes: [['Nothing here']],
    Checks: [
      ['September'],
      [],
      HEADER.split(','),
      [101, day, 'Peña', SUPPLIES, amount],
      [101, 45922, { richText: [{ text: 'Pe' }, { text: 'ña' }] }, CUSTODIANS, -67],
    ],
  });

test.each(
  Object.entries({
    'a mark and old line ends': () => Buffer.from(`\ufeff${ROWS.join('\r')}`),
    'Windows-1252': () => Buffer.from(ROWS.join('\n'), 'latin1'),
    'UTF-16 with no mark, and tabs': () => Buffer.from(ROWS.join('\r\n').replaceAll(',', '\t'), 'utf16le'),
    'big-endian UTF-16': () => Buffer.from(`\ufeff${ROWS.join('\n')}`, 'utf16le').swap16(),
    'semicolons and decimal commas': () =>
      csv('sep=;', ...ROWS.map((row) => row.replaceAll(',', ';').replace('1234.50', '1.234,50').replace('.00', ',00'))),
    'titles, a second header and totals': () =>
      csv('Checks; September, 2025', '', ROWS[0], ROWS[1], ',,,,', ROWS[0], ROWS[2], ',,Total,,"1,167.50"'),
    'padded quotes, a counted total and a bare subtotal': () =>
      csv(
        HEADER,
        ROWS[1].replace(/[^,]+/g, '"$&" '),
        ',,,,1234.50',
        ROWS[2],
        'Report Totals for September,,1 check,,1167.50',
      ),
    'xlsx with the noise of a subtraction': () =>
      workbook({ formula: '9467234.51-9466000.01', result: 1234.500000001 }),
    'a bare total and padding': () => csv(...ROWS.map((row) => row.replaceAll(',', ' , ')), ',,,,1167.50'),
    'dimensions with no zeros': () =>
      csv(
        'amount,code.fund,Func,OBJECT,opu,check #,date,payee',
        '1234.5,1,1110,511,1,101.0,9/22/25,Peña',
        '(67),1,2720,141,1,="101",22-Sep-25,Pen\u0303a',
      ),
    'xlsx with numbers, dates and a formula': () => workbook({ formula: '1234.4+0.1', result: 1234.5000000000002 }),
  }),
)('%s gives the clean result', async (_name, file) => {
  const d = await smallDistrict();
  const imported = await d.post(PATH, await file());
  expect([imported.rows, new Set(warningCodes(imported))]).toEqual([2, new Set(['OVER_BUDGET'])]);
  const document = await d.get(`/disbursements/${imported.documents[0]}`);
  expect(document).toMatchObject({ date: '2025-09-22', payee: 'Peña', checkNumber: '101' });
  expect(net(document)).toEqual({ [SUPPLIES]: '1234.50', [CUSTODIANS]: '-67.00', '001-0000:200': '-1167.50' });
});

test('every bad row is named, whether it cannot be read or cannot be posted', async () => {
  const d = await smallDistrict();
  await d.act('/periods/2025-07/close');
  const row = (date, account, amount) => `,${date},"Acme,\nInc.",${account},${amount}`;
  const file = csv(
    'A title',
    HEADER,
    row('2025-07-01', SUPPLIES, '1.00'),
    '',
    row('22/09/2025', '1.1105E+25', '1.005'),
    row('2025-09-22', SUPPLIES.replace('511', '512'), '1.00'),
    row('2025-09-22', SUPPLIES, '1,234.50'),
    row('2025-09-22', '001-0000', '#REF!'),
  );
  expect(faults(await d.refused('INVALID_FILE', PATH, file))).toEqual([
    'PERIOD_CLOSED row 3, Date',
    'INVALID_FILE row 5, Date',
    'INVALID_FILE row 5, Account',
    'INVALID_FILE row 5, Amount',
    'UNKNOWN_ACCOUNT row 6, Account',
    'INVALID_FILE row 7',
    'INVALID_FILE row 8, Account',
    'INVALID_FILE row 8, Amount',
  ]);
});

test.each(
  Object.entries({
    'The file is empty': () => Buffer.alloc(0),
    'no data rows': () => csv(HEADER),
    'lacks these columns: Date, Amount': () => csv('Check Number,Payee,Account'),
    'could each be the one meant': () => csv(`${HEADER},AMOUNT`),
    'a PDF': () => Buffer.from('%PDF-1.7'),
    'not the UTF-8 of the rest': () => Buffer.concat([csv(...ROWS), Buffer.from(ROWS[1], 'latin1')]),
    'quotation mark that is not closed': () =>
      csv(HEADER, ROWS[1].replace('Peña', '"Peña'), ROWS[2].replace('Peña', '"Peña"')),
    'more cells than the header': () => csv(`${HEADER},Note`, `${ROWS[1].replace('1234', '1,234')},`),
    'an amount cut at its comma': () => csv(`${HEADER},Memo`, ROWS[1].replace('1234', '1,234')),
    'takes in the rows after it': () => csv(HEADER, ...ROWS.slice(1).map((row) => row.replace('Peña', '"'))),
    'Row 1 has a quotation mark': () => csv('"September checks', ...ROWS),
    'row 4, Date': () => csv(...ROWS, ',,Total Quality Logistics,,7.00'),
    'could be thousands or decimals': () =>
      csv(HEADER, ROWS[1].replace('1234.50', '"1,250"'), ROWS[2].replace('-67.00', '"12,50"')),
    'no saved value': () => workbook({ formula: '1+1' }),
    '#DIV/0!': () => workbook({ formula: '1/0', result: { error: '#DIV/0!' } }),
    'both hold such a table': () => xlsx({ July: [HEADER.split(',')], August: [HEADER.split(',')] }),
    'not a readable xlsx': () => Buffer.from(zipSync({ 'a.txt': new Uint8Array(9) })),
  }),
)('a file is refused with its cause: %s', async (cause, file) => {
  expect((await (await smallDistrict()).refused('INVALID_FILE', PATH, await file())).detail).toContain(cause);
});

test('an unknown column or a total that differs warns, and a payee may be called Total', async () => {
  const d = await smallDistrict();
  const imported = await d.post(
    PATH,
    csv(`${HEADER},Clerk`, `${ROWS[1].replace('Peña', 'Total Office')},`, 'Total,,,,99.00,'),
  );
  expect([imported.rows, warningCodes(imported)]).toEqual([1, ['IGNORED_COLUMN', 'TOTAL_DIFFERS', 'OVER_BUDGET']]);
});

test('the same file twice is refused unless the caller insists, but a retry gets its first answer', async () => {
  const d = await smallDistrict();
  const keyed = { headers: { 'idempotency-key': 'k', 'content-type': 'application/json' } };
  await d.act(`${PATH}?dryRun=true`, csv(...ROWS));
  const first = await d.post(PATH, csv(...ROWS), keyed);
  expect(await d.post(PATH, csv(...ROWS), keyed)).toEqual(first);
  await d.refused('DUPLICATE_FILE', PATH, csv(...ROWS));
  expect(warningCodes(await d.act(`${PATH}?dryRun=true`, csv('', ...ROWS)))).toContain('SAME_AS_EARLIER_IMPORT');
  await d.post(`${PATH}?again=true`, csv(...ROWS));
  expect((await d.get('/imports')).items).toMatchObject([
    { kind: 'disbursements', rows: 2, documents: first.documents },
    { id: 2 },
  ]);
});

test('too many bytes or rows, or a workbook that unpacks too far, is too large', async () => {
  const d = await smallDistrict();
  await d.refused('TOO_LARGE', PATH, Buffer.alloc(50 * 2 ** 20 + 1, 'a'));
  await d.refused('TOO_LARGE', PATH, Buffer.from(`${HEADER}\n${'1,,,,\n'.repeat(500_101)}`));
  await d.refused(
    'TOO_LARGE',
    PATH,
    Buffer.from(zipSync({ 'xl/sharedStrings.xml': new Uint8Array(257 * 2 ** 20) }, { level: 1 })),
  );
  await d.refused(
    'TOO_LARGE',
    PATH,
    Buffer.from(zipSync({ 'xl/worksheets/sheet1.xml': Buffer.from('<c r="XFD400000"><v>1</v></c>') })),
  );
});

test('any damage to a file gives a result or INVALID_FILE', async () => {
  const d = await smallDistrict();
  const { roll, pick } = dice(6);
  const hFile = async () => Buffer.from((await d.get('/emis/h/2026?records=opu,cash')).replaceAll('2026H', '2025H'));
  const samples = [
    ['disbursements', await workbook(5)],
    ['emis-h', await hFile()],
  ];
  for (const kind of [
    'accounts',
    'opening-balances',
    'budgets',
    'receipts',
    'disbursements',
    'vendors',
    'purchase-orders',
    'payroll',
  ]) {
    samples.push([kind, Buffer.from(await d.get(`/import-templates/${kind}`))]);
  }
  const outcomes = new Set();
  for (let round = 0; round < 600; round += 1) {
    const [kind, sample] = samples[round % samples.length];
    let file = sample;
    for (let edits = roll(1, 3); edits > 0; edits -= 1) {
      const at = roll(0, file.length);
      const junk = pick([
        Buffer.from([roll(0, 255)]),
        ...['', '"', ',', '\n', '-', '0', '.', 'E9', '999999999999', '\0'].map((text) => Buffer.from(text)),
      ]);
      file = Buffer.concat([file.subarray(0, at), junk, file.subarray(at + pick([0, 0, 1, 4, 40]))]);
    }
    const { status, body } = await d.request('POST', `/imports/${kind}?dryRun=true`, file);
    expect(status === 200 || body.code === 'INVALID_FILE', `round ${round}: ${body.detail}`).toBe(true);
    outcomes.add(status);
  }
  expect(outcomes).toEqual(new Set([200, 422]));
});

test.each(['"1,001"', '1001.0', '1.001E+03', '１００１'])(
  'the check number %s is 1001, and a total may add that column up too',
  async (number) => {
    const d = await smallDistrict();
    const { documents } = await d.post(
      PATH,
      csv('Payee,Check Number,Date,Account,Amount', `Acme,${number},9/2/25,${SUPPLIES},5`, 'Total,1001,,,5'),
    );
    expect((await d.get(`/disbursements/${documents[0]}`)).checkNumber).toBe('1001');
  },
);

test('a footer or a sheet that is not read is named in a warning', async () => {
  const d = await smallDistrict();
  const unread = async (file) =>
    (await d.act(`${PATH}?dryRun=true`, file)).warnings.find(({ code }) => code === 'NOT_READ').message;
  expect(await unread(csv(...ROWS, 'Printed 9/30/2025 by the treasurer'))).toMatch(/rows .*: 4\.$/);
  expect(await unread(await xlsx({ July: ROWS.map((row) => row.split(',')), More: [ROWS[1].split(',')] }))).toMatch(
    /sheets .*: More\.$/,
  );
});
