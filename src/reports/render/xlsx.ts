// Each sheet of figures has its headings in row 1, where an importer looks. What the report is goes on a last sheet.
import { Writable } from 'node:stream';
import ExcelJS, { type CellValue, type Style, type Worksheet } from 'exceljs';
import { present } from '../../core/collections.js';
import type { Cell, ColumnType, Heading, Table, TableLine } from '../table.js';
import { displayCell, districtLine, isNumeric, labelColumn, plainCell, verdictOf } from './cells.js';
import { batches, survey } from './passes.js';

type Workbook = ExcelJS.stream.xlsx.WorkbookWriter;
type Look = Partial<Style>;

// Excel's own limits.
const ROWS_IN_SHEET = 1_048_576;
const CHARACTERS_IN_CELL = 32_767;
const EXACT_DIGITS = 15;

const WIDEST_COLUMN = 60;
const NUMBER_FORMATS: Partial<Record<ColumnType, string>> = { amount: '#,##0.00', percent: '0.00', date: 'yyyy-mm-dd' };
const BOLD = { name: 'Calibri', size: 11, bold: true };
/** A cell in this format stays text even when someone edits it. */
const TEXT = '@';

function lookOf(type: ColumnType): Look {
  const horizontal = isNumeric(type) ? 'right' : 'left';
  const wrapText = type === 'text' || type === 'list';
  return { numFmt: NUMBER_FORMATS[type] ?? TEXT, alignment: { horizontal, vertical: 'top', wrapText } };
}

function textValue(text: string): string {
  // XML cannot hold the first two, and Excel would read `_x0041_` as "A".
  const safe = text.replace(/[\ufffe\uffff]/g, '\ufffd').replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  const note = '… (the rest is in the CSV)';
  return safe.length > CHARACTERS_IN_CELL ? safe.slice(0, CHARACTERS_IN_CELL - note.length) + note : safe;
}

function cellValue(type: ColumnType, cell: Cell | undefined): CellValue {
  const plain = plainCell(type, cell);
  if (plain === '') return null;
  if (type === 'date') return new Date(`${plain}T00:00:00Z`);
  // The number is written with the digits that it was read from. One that Excel would round stays text.
  if (isNumeric(type) && plain.replace(/\D/g, '').length <= EXACT_DIGITS) return Number(plain);
  return textValue(plain);
}

function addRow(sheet: Worksheet, values: readonly CellValue[], looks: readonly Look[]): void {
  const row = sheet.addRow(values);
  for (const [index, look] of looks.entries()) row.getCell(index + 1).style = look;
  row.commit();
}

/** Gives a function that adds a line. The looks are made once, since exceljs knows a style by its identity. */
function lineAdder(columns: readonly Heading[]): (sheet: Worksheet, line: TableLine) => void {
  const plain = columns.map(({ type }) => lookOf(type));
  const bold = plain.map((look): Look => ({ ...look, font: BOLD, border: { top: { style: 'thin' } } }));
  const label: Look = { numFmt: TEXT, font: BOLD, border: { top: { style: 'thin' } } };
  return (sheet, line) => {
    const values = columns.map(({ key, type }) => cellValue(type, line.cells[key]));
    if (line.kind === 'row') return addRow(sheet, values, plain);
    const at = labelColumn(columns, line.cells);
    values[at] = textValue(line.label);
    return addRow(sheet, values, at < 0 ? bold : bold.with(at, label));
  };
}

function addSheet(workbook: Workbook, table: Table, widths: readonly number[], number: number): Worksheet {
  const name = table.report.toUpperCase().slice(0, 26);
  // An ampersand starts a code in a printed header, which holds 255 characters in all.
  const printed = (text: string): string => text.slice(0, 60).replaceAll('&', '&&');
  const sheet = workbook.addWorksheet(number === 1 ? name : `${name} ${number}`, {
    views: [{ state: 'frozen', ySplit: 1 }],
    pageSetup: { orientation: 'landscape', fitToPage: true, fitToHeight: 0, printTitlesRow: '1:1' },
    headerFooter: {
      oddHeader: `&L${printed(districtLine(table))}&R${printed(table.title)}, ${table.period}`,
      oddFooter: '&RPage &P of &N',
    },
  });
  sheet.columns = table.columns.map(({ type }, index) => ({ width: (widths[index] ?? 0) + 3, style: lookOf(type) }));
  const fill = { type: 'pattern', pattern: 'solid', fgColor: { argb: 'FFE8ECF0' } } as const;
  addRow(
    sheet,
    table.columns.map((column) => column.label),
    table.columns.map(({ type }) => ({ ...lookOf(type), numFmt: TEXT, font: BOLD, fill })),
  );
  return sheet;
}

function addAbout(workbook: Workbook, table: Table): void {
  const sheet = workbook.addWorksheet('About');
  sheet.columns = [{ width: 12 }, { width: 90 }];
  const facts = {
    District: districtLine(table),
    Report: `${table.report.toUpperCase()}: ${table.title}`,
    Period: table.period,
    Scope: table.scope,
    Verdict: verdictOf(table),
  };
  const looks = [{ ...lookOf('text'), font: BOLD }, lookOf('text')];
  for (const [name, fact] of Object.entries(facts)) if (fact) addRow(sheet, [name, textValue(fact)], looks);
  sheet.commit();
}

/** exceljs never waits for its zip, so rows would pile up before it. An empty write is done when they have gone in. */
function zipped(sheet: Worksheet): Promise<unknown> {
  const { pipes } = (sheet as unknown as { stream: { pipes: Writable[] } }).stream;
  return new Promise((resolve) => present(pipes[0], "The sheet's pipe").write(Buffer.alloc(0), resolve));
}

export async function* renderXlsx(
  table: Table,
  now: Date,
  rowsInSheet: number = ROWS_IN_SHEET,
): AsyncGenerator<Uint8Array | string> {
  const widths = table.columns.map((column) => column.label.length);
  yield* survey(table, ({ cells }) => {
    for (const [index, { key, type }] of table.columns.entries())
      widths[index] = Math.max(widths[index] ?? 0, Math.min(WIDEST_COLUMN, displayCell(type, cells[key]).length));
  });

  const made: Buffer[] = [];
  const stream = new Writable({
    write(chunk: Buffer, _encoding, done): void {
      made.push(chunk);
      done();
    },
  });
  // Shared strings would all be held until the end.
  const workbook = new ExcelJS.stream.xlsx.WorkbookWriter({ stream, useStyles: true, useSharedStrings: false });
  Object.assign(workbook, { creator: 'Fundbook', lastModifiedBy: 'Fundbook', created: now, modified: now });

  const addLine = lineAdder(table.columns);
  let sheets = 1;
  let sheet = addSheet(workbook, table, widths, sheets);
  let rows = 1;
  for (const batch of batches(table)) {
    for (const line of batch) {
      if (rows === rowsInSheet) {
        sheet.commit();
        sheets += 1;
        sheet = addSheet(workbook, table, widths, sheets);
        rows = 1;
      }
      addLine(sheet, line);
      rows += 1;
    }
    await zipped(sheet);
    yield Buffer.concat(made.splice(0));
  }
  sheet.commit();
  addAbout(workbook, table);
  await workbook.commit();
  yield Buffer.concat(made);
}
