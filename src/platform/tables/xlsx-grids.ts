import { Unzip, UnzipInflate, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { isCalendarDate } from '../../core/dates.js';
import { Refusal, refuse } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { type Grid, type GridCell, TOP_ROWS } from './grid.js';
import { refuseFile, refuseTooManyRows } from './refusals.js';
import { columnNumber, countsFrom1904, hiddenRowsOf, mergesOf, sheetsOf } from './xlsx-layout.js';

export const isZip = (bytes: Buffer): boolean => bytes.toString('latin1', 0, 4) === 'PK\x03\x04';

const STEP_BYTES = 16 * 1024;
const MOST_CELLS = 20 * LIMITS.rowsInFile;

/** Counts what comes out, a little at a time, since the sizes that a zip declares can be false. */
function unpack(bytes: Buffer): Record<string, Buffer> {
  const parts: Record<string, Uint8Array[]> = {};
  let unpacked = 0;
  const unzip = new Unzip((file) => {
    if (!/\.(xml|rels)$/.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    parts[file.name] = chunks;
    file.ondata = (error, chunk) => {
      if (error) throw error;
      unpacked += chunk.length;
      chunks.push(chunk);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    unzip.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
    if (unpacked <= LIMITS.unpackedBytes) continue;
    refuse('TOO_LARGE', '', {
      cause: `The workbook unpacks to more than ${LIMITS.unpackedBytes / 2 ** 20} MiB.`,
      remedy: 'Split it, or save it as CSV.',
    });
  }
  return Object.fromEntries(Object.entries(parts).map(([name, chunks]) => [name, Buffer.concat(chunks)]));
}

/** The library fills in every cell up to the farthest one, so that rectangle must be of a size that fits. */
function validateExtent(sheet: string): void {
  let [rows, columns] = [0, 0];
  for (const [, letters = '', row] of sheet.matchAll(
    /<(?:\w+:)?(?:c|row) [^<>]{0,200}?\br="([A-Z]{0,4})(\d{1,12})"[^<>]{0,200}(?<!\/)>/g,
  )) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(columns, columnNumber(letters));
  }
  if (rows > LIMITS.rowsInFile + TOP_ROWS) refuseTooManyRows();
  if (rows * columns > MOST_CELLS)
    refuse('TOO_LARGE', '', {
      cause: `A sheet reaches to row ${rows} and column ${columns}.`,
      remedy: 'Delete its unused rows and columns.',
    });
}

/** The library reads an error, and a formula that was never worked out, as an empty cell. As text, each is refused in its place. */
function withErrorsAsText(sheet: string): string {
  return sheet
    .replace(/(<c [^<>]{0,200})\bt="e"/g, '$1t="str"')
    .replace(
      /<c [^<>]{0,200}?\b(r="\w+")(?![^<>]*t="str")[^<>]{0,200}>(?:<f[^<>]*\/>|<f[^<>]*>[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>/g,
      '<c $1 t="str"><v>a formula with no saved value</v></c>',
    );
}

/** The library would read an ISO time in the server's time zone. The day that is written is the day meant. */
function withDaysAlone(sheet: string): string {
  return sheet.replace(
    /(<(?:\w+:)?c\s[^<>]{0,200}\bt=["']d["'][^<>]{0,200}>(?:<(?:\w+:)?f\b[^<]*(?:<\/(?:\w+:)?f>)?|\s){0,80}<(?:\w+:)?v>)([^<]*)/g,
    (_cell, start: string, value: string) => {
      const day = value.trim().slice(0, 10);
      return isCalendarDate(day) ? start + day : start.replace(/\bt=["']d["']/, 't="str"') + value;
    },
  );
}

const WORKBOOK = 'xl/workbook.xml';

function cellOf(value: unknown): GridCell {
  return typeof value === 'number' || value instanceof Date ? value : String(value ?? '');
}

export async function xlsxGrids(bytes: Buffer): Promise<Grid[]> {
  try {
    const parts = unpack(bytes);
    for (const [name, part] of Object.entries(parts)) {
      if (!name.includes('worksheets/')) continue;
      const sheet = part.toString();
      validateExtent(sheet);
      parts[name] = Buffer.from(withDaysAlone(withErrorsAsText(sheet)));
    }
    const xmlOf = (part = ''): string => parts[part]?.toString() ?? '';
    const from1904 = countsFrom1904(xmlOf(WORKBOOK));
    // The library knows only one spelling.
    if (from1904)
      parts[WORKBOOK] = Buffer.from(xmlOf(WORKBOOK).replace(/date1904\s*=\s*["'][^"']*["']/g, 'date1904="1"'));
    const layouts = sheetsOf(xmlOf(WORKBOOK), xmlOf('xl/_rels/workbook.xml.rels'));
    const sheets = await readWorkbook(Buffer.from(zipSync(parts, { level: 0 })));
    return sheets.map(({ sheet: name, data }, index) => {
      const rows = data.map((row) => row.map(cellOf));
      const { part, isHidden } = layouts[index] ?? {};
      const sheet = xmlOf(part);
      const merges = mergesOf(sheet, rows);
      const merged = merges.reduce(
        (cells, each) => cells + Math.max(0, each.bottom - each.top + 1) * Math.max(1, each.right - each.left + 1),
        0,
      );
      if (merged > MOST_CELLS) throw new Error('its merged cells overlap');
      const layout = { isHidden, hiddenRows: hiddenRowsOf(sheet), merges, from1904 };
      return { name, isText: false, top: rows.slice(0, TOP_ROWS), rows: () => rows, ...layout };
    });
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return refuseFile({
      cause: `The file is a zip but not a readable xlsx workbook (${(error as Error).message}).`,
      remedy: 'Save it again as xlsx or CSV.',
    });
  }
}
