import ExcelJS from 'exceljs';
import { unzipSync, zipSync } from 'fflate';

export const csv = (...rows) => Buffer.from(`${rows.join('\r\n')}\r\n`);

export async function xlsx(sheets, arrange = (_book) => {}) {
  const book = new ExcelJS.Workbook();
  for (const [name, rows] of Object.entries(sheets)) {
    const sheet = book.addWorksheet(name);
    for (const [index, row] of rows.entries()) sheet.getRow(index + 1).values = row;
  }
  arrange(book);
  return Buffer.from(await book.xlsx.writeBuffer());
}

/** A workbook with some of its XML written as other programs write it. Each edit is a part, a pattern and its replacement. */
export function edited(workbook, ...edits) {
  const parts = unzipSync(workbook);
  for (const [part, from, to] of edits) {
    const xml = Buffer.from(parts[`xl/${part}.xml`]).toString();
    if (xml.replace(from, to) === xml) throw new Error(`${part} has no ${from}`);
    parts[`xl/${part}.xml`] = Buffer.from(xml.replace(from, to));
  }
  return Buffer.from(zipSync(parts));
}
