import fc from 'fast-check';
import iconv from 'iconv-lite';
import { beforeAll, expect, test } from 'vitest';
import { LAYOUTS, RECORD_KINDS, serial, widthOf } from '../../../src/features/emis/layouts.js';
import { layoutsWith } from '../../../src/features/emis/positions.js';
import { csvAmount } from '../../../src/features/emis/reader/amounts.js';
import { differences } from '../../../src/features/emis/reader/diff.js';
import { readRecords } from '../../../src/features/emis/reader/read.js';
import { validateRecords } from '../../../src/features/emis/reader/record-faults.js';
import { writeCsv, writeFixed } from '../../../src/features/emis/write.js';
import { readyDistrict } from './filing.js';

const RUNS = { seed: 26, numRuns: 60 };
const filing = { irn: '043786', fiscalYear: 2026, layouts: LAYOUTS };
const read = (file, positions?) => readRecords('h', Buffer.from(file), positions);

function anyRecord(kind, anyText) {
  const anyValue = (field) => {
    if (field.type === 'amount') return fc.integer({ min: -99_999_999_999, max: 99_999_999_999 });
    if (field.type === 'number') return fc.stringMatching(/^[1-9]\d{0,7}\.\d\d$/);
    if (field.type === 'text') return anyText(field);
    return fc.stringMatching(new RegExp(`^[${field.characters ?? '0-9'}]{${widthOf(field)}}$`));
  };
  const counters = { frequency: [1, 999, 3], line: [2, 9999, 4] };
  const values = Object.fromEntries([
    ...LAYOUTS[kind].body.map((field) => [field.name, anyValue(field)]),
    ...(LAYOUTS[kind].alsoInCsv ?? []).map((name) => {
      const [min, max, width] = counters[name];
      return [name, fc.integer({ min, max }).map((count) => serial(count, width))];
    }),
  ]);
  return fc.record(values, { noNullPrototype: true }).map((each) => ({ kind, subject: '', values: each }));
}

const fittingText = (field) =>
  fc
    .oneof(
      fc.string({ maxLength: widthOf(field), size: 'max' }),
      fc.string({ unit: fc.constantFrom('"', ' ', ',', ';', "'", '=', 'Q', 'C', '0'), maxLength: 12 }),
      fc.constantFrom('QC010', "'007", '="1"', 'QC 2026'),
    )
    .map((text) => text.slice(0, widthOf(field)).trim() || 'x');

test.each(RECORD_KINDS)('writing then reading gives %s records back, in each form', (kind) => {
  const property = fc.property(fc.array(anyRecord(kind, fittingText), { maxLength: 4 }), (records) => {
    const files = [writeFixed(filing, records), ...[true, false].map((head) => writeCsv(filing, kind, records, head))];
    for (const file of files)
      expect(read(file), file).toMatchObject({ faults: [], records: records.map(({ values }) => ({ kind, values })) });
  });
  fc.assert(property, RUNS);
});

test.each(RECORD_KINDS)('a fixed %s record is 300 ASCII bytes whatever the text', (kind) => {
  const anyText = () =>
    fc.oneof(fc.string({ unit: 'binary', maxLength: 300, size: 'max' }), fc.string({ unit: 'binary-ascii' }));
  fc.assert(
    fc.property(anyRecord(kind, anyText), (record) => {
      expect(writeFixed(filing, [record])).toMatch(/^[\x20-\x7e]{300}\r\n$/);
    }),
    RUNS,
  );
});

test("Exhibit 1 is read at a district's own positions", () => {
  const positions = { exhibit1: { nameFrom: 100, nameTo: 140, amountFrom: 40 } };
  const layouts = layoutsWith(positions);
  const record = { kind: 'exhibit1', subject: '0099', values: { line: '0099', name: 'Total', amount: -5 } };
  expect(read(writeFixed({ ...filing, layouts }, [record]), positions).records).toMatchObject([record]);
});

test.each([
  { nameFrom: 100, nameTo: 140, amountFrom: 40 },
  { nameFrom: 38, nameTo: 77, amountFrom: 90 },
])("another program's positions for Exhibit 1 are found: %o", (exhibit1) => {
  const own = read(fixed)
    .records.filter(({ kind }) => kind === 'exhibit1')
    .map(({ values: { line, name, amount }, ...record }) => ({ ...record, values: { line, name, amount } }));
  const theirs = { ...filing, layouts: layoutsWith({ exhibit1 }) };
  for (const file of [writeFixed(theirs, own), writeCsv(theirs, 'exhibit1', own, false)]) {
    const { records, faults } = read(file);
    expect([faults, records.length, differences(records, own)]).toEqual([[], own.length, []]);
  }
});

test('an Exhibit 1 in no known layout is said to be unread, and one damaged line is a fault', () => {
  const unknown = read(fixed.replace(/(EX1.{30})\d{11}[+-]/g, '$1        1.00'));
  expect(unknown).toMatchObject({ faults: [], unread: ['exhibit1'], notes: [expect.stringContaining('not read')] });
  expect(read(fixed.replace(/(EX1.{30})\d/, '$1X')).faults).toMatchObject([{ place: 'bytes 66-77', lost: true }]);
});

test("a CSV amount is read by the state's rule, or not at all", () => {
  const amounts = {
    '742.5': 74250,
    742: 74200,
    '0742': 742,
    '742-': -74200,
    '-742': -74200,
    '-0742': -742,
    '0742.5': 74250,
    '00000123450-': -123450,
    '742+': 74200,
    0: 0,
    '.5': 50,
    '($1,234.50)': -123450,
    '1,234': 123400,
    '1.234,50': 123450,
  };
  for (const [cell, cents] of Object.entries(amounts)) expect(csvAmount(cell), cell).toBe(cents);
  for (const cell of ['', '.', '1.234', '-742-', '(742', '1E+09', '12,34,5', '9'.repeat(20)])
    expect(csvAmount(cell), cell).toBeUndefined();
});

let fixed: string;
let cash: string;
beforeAll(async () => {
  const d = await readyDistrict();
  [fixed, cash] = [await d.get('/emis/h/2026'), await d.get('/emis/h/2026/csv/QS?header=true')];
});

const eachRow = (change) => cash.replace(/^.+$/gm, (row) => change(row.split(',')));

test.each([
  ['a byte-order mark', () => `\ufeff${cash}`],
  ['UTF-16 and tabs', () => iconv.encode(cash.replaceAll(',', '\t'), 'utf-16le')],
  ['semicolons and decimal commas', () => cash.replaceAll(',', ';').replaceAll('.', ',')],
  ['a title and empty rows', () => `Cash for 2026,,\r\n,,\r\n\r\n${cash},,,\r\n`],
  ['a header in words', () => cash.replaceAll('QC', 'Field ')],
  ['quoted and padded cells', () => eachRow((cells) => cells.map((cell) => ` "${cell}" `).join())],
  ['columns in another order', () => eachRow((cells) => cells.reverse().join())],
  ['no-break spaces', () => cash.replaceAll(' ', '\u00a0')],
  ['old line ends', () => `${cash.replaceAll('\n', '')}\x1a`],
  ['fixed records with no line ends', () => fixed.replaceAll('\r\n', '')],
])('a file with %s reads the same', (_, file) => {
  const { records, faults } = read(file());
  const own = records.filter(({ kind }) => kind === 'cash');
  expect({ faults, differences: differences(own, read(cash).records) }).toEqual({ faults: [], differences: [] });
  expect(own[0].values.received).toBe(74250);
});

const faultsOf = (file) => {
  const { records, faults } = read(file);
  return [...faults, ...validateRecords(records)].map(
    ({ line, place, lost }) => `${line} ${place}${lost ? ' lost' : ''}`,
  );
};

test('faults are placed by line and byte, and say whether the record was read', () => {
  const rows = fixed.split('\r\n');
  const at = (line, byte, text) =>
    rows
      .with(line - 1, rows[line - 1].slice(0, byte - 1) + text + rows[line - 1].slice(byte - 1 + text.length))
      .join('\n');
  expect(faultsOf(fixed)).toEqual([]);
  expect(faultsOf(at(4, 164, ' '))).toEqual(['4 bytes 153-164 lost']);
  expect(faultsOf(at(4, 152, 'X'))).toEqual(['4 byte 152']);
  expect(faultsOf(at(4, 250, 'X\0é'))).toEqual([]);
  expect(faultsOf(at(4, 70, 'é'))).toEqual(['4 byte 70']);
  expect(faultsOf(at(4, 12, '2025'))).toEqual(['4 bytes 12-15']);
  expect(faultsOf(at(4, 201, '1'))).toEqual(['4 bytes 201-212']);
  expect(faultsOf(at(4, 23, 'AAT0010001FED'))).toEqual(['4 bytes 33-35']);
  expect(faultsOf(at(6, 90, '1'))).toEqual(['3 bytes 177-188']);
  expect(faultsOf(rows.with(3, rows[3].trimEnd()).join('\n'))).toEqual(['4 byte 213']);
  expect(faultsOf(rows.with(3, ` ${rows[3]}`).join('\n'))).toEqual(['4 bytes 9-10 lost']);
  expect(faultsOf(rows.toSpliced(4, 0, rows[3]).join('\n'))).toEqual(['5 bytes 38-40']);
  expect(faultsOf(rows.toSpliced(2, 1).join('\n'))).toEqual(['6 bytes 78-89', '5 bytes 90-101']);
});

test('a CSV record that cannot be read is never passed over', () => {
  expect(faultsOf(cash.replace('742.50', '742.505'))).toEqual(['2 column 10 lost']);
  expect(faultsOf(cash.replace('Account 006', 'Account, 006'))).toEqual(['3 column 14 lost']);
  expect(faultsOf(cash.replace('QS', 'QZ'))).toEqual(['2 column 1 lost']);
  expect(faultsOf(cash.replace('Account 006', '"Account'))).toEqual(['3 undefined lost']);
  expect(faultsOf(cash.replace(',006,0000,', ',6,0,'))).toEqual(['3 column 5']);
  expect(faultsOf(iconv.encode(cash.replace('Account 006', 'Café'), 'windows-1252'))).toEqual(['3 undefined']);
  expect(faultsOf(cash.replace(/^QS.*/m, '"$&"'))).toEqual(['2 column 1 lost']);
  const noName = 'QC010,QC020,QC030,QC040,QC160,QC350,QC365\nQU,2026,H,043786,001,000777,C';
  expect(read(noName)).toMatchObject({
    records: [],
    faults: [{ message: expect.stringContaining('no column QC360') }],
  });
  expect(read('Dear treasurer').faults[0].message).toContain('not an H file');
});
