import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { xlsxGrids } from '../../../src/platform/tables/xlsx/grids.js';

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-409]d\\-mmm\\-yy;@"/>
  <numFmt numFmtId="165" formatCode="#,##0.00 &quot;days&quot;"/></numFmts>
  <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>`;

/** Each sheet is given as its rows' XML. The strings come last, as Excel has them. */
function workbook(sheets, strings = '') {
  const each = (make) => sheets.map((_, index) => make(index)).join('');
  const parts = {
    'xl/workbook.xml': `<workbook><sheets>${each((id) => `<sheet name="S${id}" r:id="r${id}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((id) => `<Relationship Id="r${id}" Type="${RELATION}/worksheet" Target="worksheets/${id}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(
      sheets.map((rows, id) => [`xl/worksheets/${id}.xml`, `<worksheet><sheetData>${rows}</sheetData></worksheet>`]),
    ),
    'xl/styles.xml': STYLES,
    'xl/sharedStrings.xml': `<sst>${strings}</sst>`,
  };
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries<string>(parts).map(([name, xml]) => [name, strToU8(xml)]))),
  );
}
const rowsOf = (rows, strings?) => xlsxGrids(workbook([rows], strings))[0].rows();
const refusal = (code, words) => expect.objectContaining({ code, message: expect.stringContaining(words) });

test.each([
  ['<c r="A1"><v>12.5</v></c>', 12.5],
  ['<c r="A1" s="1"><v>45922</v></c>', new Date('2025-09-22')],
  ['<c r="A1" s="2"><v>45922</v></c>', new Date('2025-09-22')],
  ['<c r="A1" s="3"><v>45922</v></c>', 45_922],
  ['<c r="A1" t="d"><v>2025-09-22T23:30:00-05:00</v></c>', new Date('2025-09-22')],
  ['<c r="A1" t="s"><v>0</v></c>', 'Smith & Sons'],
  ['<c r="A1" t="inlineStr"><is><t> A_x000D_B </t></is></c>', 'A\rB'],
  ['<c r="A1" t="inlineStr"><is><t><![CDATA[A<B]]></t></is></c>', 'A<B'],
  ['<c r="A1" t="b"><v>1</v></c>', 'true'],
  ['<c r="A1" t="e"><f>1/0</f><v>#DIV/0!</v></c>', '#DIV/0!'],
  ['<x:c r="A1"><x:f>B1</x:f></x:c>', 'a formula with no saved value'],
  ['<c><f>B1</f><v>7</v></c>', 7],
])('%s is read as %s', (cell, value) => {
  const strings = '<si><r><t>Smith &amp;</t></r><r><t> Sons</t></r><rPh><t>sumisu</t></rPh></si>';
  expect(rowsOf(`<row r="1">${cell}</row>`, strings)).toEqual([[value]]);
});

test('empty rows and cells keep their places, and those after the last value are dropped', () => {
  const rows =
    '<row r="2"><c r="B2"><v>1</v></c><c r="Z2" s="1"/></row><row r="3"><c r="A3"><v>2</v></c></row><row r="900000"/>';
  expect(rowsOf(rows)).toEqual([
    ['', ''],
    ['', 1],
    [2, ''],
  ]);
});

test('a sheet of many pieces loses no letter where one piece ends', () => {
  const names = Array.from({ length: 20_000 }, (_, index) => `Ñandú € ${Math.imul(index, 0x9e3779b1)}`);
  const rows = names.map((name) => `<row><c t="inlineStr"><is><t>${name}</t></is></c></row>`);
  expect(rowsOf(rows.join('')).flat()).toEqual(names);
});

test.each([
  '<row r="2"/><row r="1"/>',
  '<row r="1"><c r="B1"><v>1</v></c><c r="A1"><v>2</v></c></row>',
  '<row r="1"><c r="A1"><v>12,5</v></c></row>',
  '<row r="1"><c r="A1" t="s"><v>3</v></c></row>',
  '<row r="1"><c r="A1"><v>1</v></row>',
])('%s is refused, not guessed at', (rows) => {
  expect(() => rowsOf(rows)).toThrow(refusal('INVALID_FILE', 'not a readable xlsx'));
});

test('a workbook that is cut short is refused', () => {
  const whole = workbook(['<row r="1"><c r="A1" t="s"><v>0</v></c></row>'], '<si><t>A</t></si>');
  const directory = whole.indexOf('PK\x01\x02');
  for (let end = 4; end < directory; end += 7)
    expect(() => xlsxGrids(whole.subarray(0, end)), `at ${end}`).toThrow(
      refusal('INVALID_FILE', 'not a readable xlsx'),
    );
});

test('a sheet that ends early is refused, even before its first tag', () => {
  const [parts, name] = [unzipSync(workbook(['<row r="1"><c r="A1"><v>1</v></c></row>'])), 'xl/worksheets/0.xml'];
  const xml = `<?xml version="1.0"?>${Buffer.from(parts[name])}`;
  for (let end = 0; end < xml.length; end += 1) {
    const cut = Buffer.from(zipSync({ ...parts, [name]: strToU8(xml.slice(0, end)) }));
    expect(() => xlsxGrids(cut), `at ${end}`).toThrow(refusal('INVALID_FILE', 'not a readable xlsx'));
  }
});

test('a small workbook cannot be made to fill the memory', () => {
  const far = (address) => `<row><c r="${address}"><v>1</v></c></row>`;
  expect(() => rowsOf(far('A500101'))).toThrow(refusal('TOO_LARGE', 'more than 500,000 rows'));
  expect(() => xlsxGrids(workbook([far('XFD400'), far('XFD400')]))).toThrow(refusal('TOO_LARGE', 'besides the others'));
  expect(() => rowsOf(' '.repeat(40 * 2 ** 20))).toThrow(refusal('TOO_LARGE', 'more than 32 MiB'));
});
