import ExcelJS from 'exceljs';

export const csv = (...rows) => Buffer.from(`${rows.join('\r\n')}\r\n`);

export async function xlsx(sheets) {
  const book = new ExcelJS.Workbook();
  for (const [name, rows] of Object.entries(sheets)) {
    const sheet = book.addWorksheet(name);
    for (const [index, row] of rows.entries()) sheet.getRow(index + 1).values = row;
  }
  return Buffer.from(await book.xlsx.writeBuffer());
}
