import { CsvError, type Options, parse } from 'csv-parse/sync';
import { LIMITS } from '../../core/limits.js';
import { type Grid, refuseFile, refuseTooManyRows, TOP_ROWS } from './grid.js';

const SEPARATORS = [',', '\t', ';', '|'];
const MOST_ROWS = LIMITS.rowsInFile + TOP_ROWS;

function optionsFor(delimiter: string): Options {
  return {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
  };
}

function topRows(text: string, separator: string): string[][] {
  return parse(text.slice(0, 256 * 1024), { ...optionsFor(separator), to: TOP_ROWS, skip_records_with_error: true });
}

function refuseOpenQuote(row: number): never {
  return refuseFile(
    `Row ${row} has a quotation mark that is not closed, and takes in the rows after it. Close or remove it.`,
    `row ${row}`,
  );
}

function allRows(text: string, separator: string): string[][] {
  try {
    const rows: string[][] = parse(text, { ...optionsFor(separator), to: MOST_ROWS + 1 });
    if (rows.length > MOST_ROWS) refuseTooManyRows();
    // A stray quotation mark that a later one happens to close would otherwise swallow the rows between them.
    const swallowing = rows.findIndex((cells) => cells.some((cell) => /^"[^"]*[\r\n]/.test(cell)));
    return swallowing < 0 ? rows : refuseOpenQuote(swallowing + 1);
  } catch (error) {
    if (error instanceof CsvError) refuseOpenQuote(Number(error.records) + 1);
    throw error;
  }
}

/** The text cut at each usual separator. The right one is whichever shows the header. */
export function textGrids(whole: string): Grid[] {
  // A spreadsheet obeys a first line of `sep=;` and does not count it as a row. DOS ended a file with Ctrl-Z.
  const text = whole.replace(/^"?sep=.?"?(\r\n|\r|\n)/i, '').replaceAll('\x1a', '');
  return SEPARATORS.map((name) => ({ name, isText: true, top: topRows(text, name), rows: () => allRows(text, name) }));
}
