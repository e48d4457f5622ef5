// The parts that make some sheets a workbook.

import { type Chunks, zipped } from '../zip.js';
import { STYLES } from './styles.js';
import { escaped, MAIN, xmlFile } from './xml.js';

export interface Sheet {
  name: string;
  /** Its first row is printed on every page. */
  hasHeadings: boolean;
  chunks: Iterable<string>;
}

const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const SPREADSHEET = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

function relationships(targets: readonly [type: string, target: string][]): string {
  const each = targets.map(
    ([type, target], index) => `<Relationship Id="rId${index + 1}" Type="${type}" Target="${target}"/>`,
  );
  return xmlFile(`<Relationships xmlns="${PACKAGE}/relationships">${each.join('')}</Relationships>`);
}

function contentTypes(paths: readonly string[]): string {
  const overrides = [
    ['docProps/core.xml', 'application/vnd.openxmlformats-package.core-properties+xml'],
    ['xl/workbook.xml', `${SPREADSHEET}.sheet.main+xml`],
    ['xl/styles.xml', `${SPREADSHEET}.styles+xml`],
    ...paths.map((path) => [`xl/${path}`, `${SPREADSHEET}.worksheet+xml`]),
  ].map(([part, type]) => `<Override PartName="/${part}" ContentType="${type}"/>`);
  const defaults =
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>';
  return xmlFile(`<Types xmlns="${PACKAGE}/content-types">${defaults}${overrides.join('')}</Types>`);
}

function properties(now: Date): string {
  const names = `xmlns:cp="${PACKAGE}/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"`;
  const created = `<dcterms:created xsi:type="dcterms:W3CDTF">${now.toISOString().slice(0, 19)}Z</dcterms:created>`;
  return xmlFile(`<cp:coreProperties ${names}><dc:creator>Fundbook</dc:creator>${created}</cp:coreProperties>`);
}

function workbook(sheets: readonly Sheet[]): string {
  const listed = sheets.map(
    ({ name }, index) => `<sheet name="${escaped(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  const titles = sheets.map(({ name, hasHeadings }, index) =>
    hasHeadings
      ? `<definedName name="_xlnm.Print_Titles" localSheetId="${index}">'${escaped(name)}'!$1:$1</definedName>`
      : '',
  );
  return xmlFile(
    `<workbook xmlns="${MAIN}" xmlns:r="${OFFICE}"><bookViews><workbookView/></bookViews><sheets>${listed.join('')}</sheets><definedNames>${titles.join('')}</definedNames></workbook>`,
  );
}

/** The sheets are read once each, in order. */
export function workbookOf(sheets: readonly Sheet[], now: Date): AsyncGenerator<Uint8Array> {
  const paths = sheets.map((_, index) => `worksheets/sheet${index + 1}.xml`);
  const inPackage = relationships([
    [`${OFFICE}/officeDocument`, 'xl/workbook.xml'],
    [`${PACKAGE}/relationships/metadata/core-properties`, 'docProps/core.xml'],
  ]);
  const inWorkbook = relationships([
    ...paths.map((path): [string, string] => [`${OFFICE}/worksheet`, path]),
    [`${OFFICE}/styles`, 'styles.xml'],
  ]);
  return zipped(
    [
      ['[Content_Types].xml', [contentTypes(paths)]],
      ['_rels/.rels', [inPackage]],
      ['docProps/core.xml', [properties(now)]],
      ['xl/workbook.xml', [workbook(sheets)]],
      ['xl/_rels/workbook.xml.rels', [inWorkbook]],
      ['xl/styles.xml', [STYLES]],
      ...sheets.map(({ chunks }, index): [string, Chunks] => [`xl/${paths[index]}`, chunks]),
    ],
    now,
  );
}
