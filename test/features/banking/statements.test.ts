import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import { isCalendarDate } from '../../../src/core/dates.js';
import { readStatement } from '../../../src/features/banking/statements/read.js';
import { dice } from '../../support/dice.js';
import { faults, newDistrict, warningCodes } from '../../support/district.js';
import { BAI2, csv, IMPORT, OFX, OFX2, ofx, ofxAccount, ofxLine, SEPTEMBER, shown, TABLE, text } from './files.js';

test.each(
  Object.entries({
    'OFX 1': text(OFX),
    'OFX 1 on one line, in Windows-1252': Buffer.from(OFX.replaceAll('\n<', '<'), 'latin1'),
    'OFX 2': text(OFX2),
    BAI2: text(BAI2),
    'BAI2 with no line ends': text(BAI2.replace(/\/?\n/g, '/')),
    'debit and credit columns': text(TABLE),
    'debits with minus signs': text(TABLE.replace(/\$(75|12)/g, '-$1')),
    'one signed column': csv('9/2/25,1250,,Deposit', '9/2/25,(75.25),,CHECK # 101', '9/30/25,12.00 DR,,Fee'),
    'a column that gives the direction': text(
      'Date,Amount,DR/CR,Check',
      '9/2/25,1250,CR,',
      '9/2/25,75.25,DR,101',
      '9/30/25,12,DR,',
    ),
  }),
)('%s is read', async (_name, file) => {
  const answer = await (await newDistrict()).post(IMPORT, file);
  expect(shown(answer)).toEqual(SEPTEMBER);
  expect(answer).toMatchObject({ rows: 3, added: 3 });
});

test('a workbook is read', async () => {
  const book = new ExcelJS.Workbook();
  const day = (date) => new Date(`2025-09-${date}T00:00:00Z`);
  book.addWorksheet('Activity').addRows([
    ['Date', 'Check #', 'Debit', 'Credit'],
    [day('02'), null, null, 1250],
    [day('02'), 101, 75.25],
    [day('30'), null, 12],
  ]);
  expect(shown(await (await newDistrict()).post(IMPORT, Buffer.from(await book.xlsx.writeBuffer())))).toEqual(
    SEPTEMBER,
  );
});

test("OFX's escapes are undone", async () => {
  for (const file of [OFX, OFX2]) {
    const { lines } = await readStatement(text(file));
    expect(lines.map((line) => line.description)).toEqual(['Peña & Sons', '', 'Fee Balance < minimum']);
  }
});

test.each([
  [
    'a changed amount',
    text(BAI2.replace('7525', '7526')),
    'line 8',
    'control total as 256525, but its records come to 256526',
  ],
  ['a lost record', text(BAI2.replace(/16,890.*\n/, '')), 'line 13', 'count of records'],
  ["a wrong file's total", text(BAI2.replace('99,257725', '99,1')), 'line 16', "file's control total"],
  ['BAI2 cut short', text(BAI2.replace(/99,2.*/, '')), '', 'cut short'],
  ['a test group', text(BAI2.replace('BANK,1,250930', 'BANK,4,250930')), '', 'a test'],
  ['OFX cut short', text(OFX.slice(0, OFX.lastIndexOf('<STMTTRN>'))), '', 'cut short'],
  ['part of a cent', text(OFX.replace('-75.25', '-75.255')), 'transaction 2, TRNAMT', 'not an amount'],
  ['no such day', text(OFX.replace('20250930', '20250931')), 'transaction 3, DTPOSTED', 'not a date'],
  ['euros', text(OFX.replace('USD', 'EUR')), '', 'EUR'],
  ['checks with no sign', csv('9/2/25,1250,,Deposit', '9/2/25,75.25,101,Check'), 'row 3', 'minus sign'],
  [
    'a falling balance with no sign',
    text('Date,Amount,Balance', '9/1/25,5,5', '9/2/25,5,10', '9/3/25,2,8'),
    'row 4',
    'minus sign',
  ],
  ['an unknown direction', text('Date,Amount,Type', '9/1/25,5,Debit', '9/2/25,5,ACH'), 'row 3, Type', 'which way'],
  ['a debit and a credit', text('Date,Debit,Credit', '9/1/25,5,6'), 'row 2, Credit', 'beside a debit'],
  ['an unknown heading for money in', text('Date,Debit,Added', '9/1/25,5,', '9/2/25,,6'), 'row 3, Debit', 'no amount'],
])('%s is refused', async (_name, file, path, cause) => {
  const { errors } = await (await newDistrict()).refused('INVALID_FILE', IMPORT, file);
  expect(errors[0]).toMatchObject({ path, message: expect.stringContaining(cause) });
});

test('a file of several accounts asks which, and is imported once for each', async () => {
  const d = await newDistrict();
  const file = text(
    ofx(ofxAccount('0011', ofxLine('20250902', '1', 'a')), ofxAccount('22', ofxLine('20250902', '2', 'a'))),
  );
  expect((await d.refused('INVALID_FILE', IMPORT, file)).detail).toContain('"0011", "22"');
  expect(faults(await d.refused('INVALID_FILE', `${IMPORT}&account=33`, file))).toEqual(['INVALID_FILE account']);
  await d.refused('WRONG_ACCOUNT_TYPE', '/imports/bank-statement?bank=909&account=22', file);
  expect(shown(await d.post(`${IMPORT}&account=11`, file))).toEqual(['2025-09-02 1.00']);
  await d.refused('DUPLICATE_FILE', `${IMPORT}&account=0011`, file);
  expect(warningCodes(await d.act(`${IMPORT}&account=22&dryRun=true`, file))).toEqual(['OTHER_BANK_ACCOUNT']);
  expect(shown(await d.post(`${IMPORT}.01&account=22`, file))).toEqual(['2025-09-02 2.00']);
});

test('overlapping statements add nothing twice in any format, and two alike both count', async () => {
  const d = await newDistrict();
  const added = async (file, query = '') => (await d.post(IMPORT + query, file)).added;
  expect(await added(text(OFX))).toBe(3);
  expect([await added(text(OFX), '&again=true'), await added(text(BAI2)), await added(text(TABLE))]).toEqual([0, 0, 0]);
  expect(await added(text('Date,Amount', '9/2/25,-75.25'))).toBe(0);
  expect(await added(csv('9/30/25,-12,,Fee', '9/30/25,-12,,Fee', '9/2/25,-75.25,102,Check'))).toBe(2);
  expect(await added(csv('9/30/25,-12,,Fee', '9/30/25,-12,,Fee', '10/1/25,-12,,Fee'))).toBe(1);

  const otherId = await d.post(IMPORT, text(ofx(ofxAccount('4455', ofxLine('20250902', '1250', 'z')))));
  expect(otherId.added).toBe(1);
  expect(warningCodes(otherId)).toContain('LOOKS_LIKE_EARLIER_TRANSACTION');
  await d.delete('/bank-transactions/7');
  expect((await d.get('/bank-transactions?bank=200')).items).toHaveLength(6);
});

const SCRAPS = [
  '',
  ',',
  '/',
  '\n',
  '"',
  '<',
  '>',
  '-',
  '.',
  '\0',
  '\xff',
  '88,',
  'D,99999999999',
  '9'.repeat(30),
  '&#999999;',
  '&valueOf;',
  '<!--',
  '<![CDATA[',
  '<STMTTRN>',
  '</OFX>',
  `<${'A'.repeat(60)}>`,
];

test.each(Object.entries({ OFX, OFX2, BAI2, TABLE }))(
  'damaged %s gives a result or INVALID_FILE',
  async (_name, whole) => {
    const { roll, pick } = dice(2026);
    const outcomes = new Set();
    for (let round = 0; round < 600; round += 1) {
      let file = whole;
      for (let cuts = roll(1, 3); cuts > 0; cuts -= 1) {
        const [at, from] = [roll(0, file.length), roll(0, file.length)];
        file =
          file.slice(0, at) +
          pick([pick(SCRAPS), file.slice(from, from + roll(1, 40))]) +
          file.slice(at + pick([0, 1, 9]));
      }
      const outcome = await readStatement(Buffer.from(file)).then(
        ({ lines }) =>
          lines.every(({ date, amount }) => isCalendarDate(date) && Number.isSafeInteger(amount)) ? 'read' : file,
        (error) => error.code ?? `${error} in ${file}`,
      );
      outcomes.add(outcome);
    }
    expect([...outcomes].sort()).toEqual(['INVALID_FILE', 'read']);
  },
);
