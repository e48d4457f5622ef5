// A check register as Excel saves it: shared strings after the sheet, and dates and amounts as numbers.
import { strToU8, zipSync } from 'fflate';
import { getOrAdd } from '../../dist/src/core/collections.js';

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** From the CSV that `register` makes. */
export function asWorkbook(csv) {
  const strings = new Map();
  function typed(text) {
    if (/^\$?[\d.]+$/.test(text)) return `><v>${Number(text.replace('$', ''))}`;
    if (/^\d{4}-\d\d-\d\d$/.test(text)) return ` s="1"><v>${Date.parse(text) / 86_400_000 + 25_569}`;
    return ` t="s"><v>${getOrAdd(strings, text, () => strings.size)}`;
  }
  const rows = csv
    .toString()
    .split('\r\n')
    .map((line, index) => {
      const cells = line
        .split(',')
        .map((text, column) => `<c r="${'ABCDE'[column]}${index + 1}"${typed(text)}</v></c>`);
      return Buffer.from(`<row r="${index + 1}" spans="1:5">${cells.join('')}</row>`);
    });
  const related = { worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml', sharedStrings: 'sharedStrings.xml' };
  const relations = Object.entries(related).map(
    ([type, part]) => `<Relationship Id="${type}" Type="${RELATION}/${type}" Target="${part}"/>`,
  );
  const parts = {
    'xl/workbook.xml': strToU8(
      `<workbook xmlns:r="${RELATION}"><sheets><sheet name="Checks" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
    ),
    'xl/_rels/workbook.xml.rels': strToU8(`<Relationships>${relations.join('')}</Relationships>`),
    'xl/worksheets/sheet1.xml': Buffer.concat([
      strToU8('<worksheet><sheetData>'),
      ...rows,
      strToU8('</sheetData></worksheet>'),
    ]),
    'xl/styles.xml': strToU8('<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>'),
    'xl/sharedStrings.xml': strToU8(
      `<sst>${[...strings.keys()].map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
    ),
  };
  return Buffer.from(zipSync(parts, { level: 1 }));
}
