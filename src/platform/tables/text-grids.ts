import { CsvError, type Options, parse } from 'csv-parse/sync';
import { LIMITS } from '../../core/limits.js';
import { withQuotesDoubled } from './bare-quotes.js';
import { type Grid, TOP_ROWS } from './grid.js';
import { refuseFile, refuseTooManyRows } from './refusals.js';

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

/** A quotation mark that is never closed leaves no rows after it. Without quoting they still show the header, and the mark is then refused at its row. */
function topRows(text: string, separator: string): string[][] {
  const top = withQuotesDoubled(text.slice(0, 256 * 1024), separator);
  const read = (more: Options): string[][] =>
    parse(top, {
      ...optionsFor(separator),
      to: TOP_ROWS,
      skip_records_with_error: true,
      ...more,
    });
  const rows = read({});
  return rows.length > 0 ? rows : read({ quote: false });
}

function refuseOpenQuote(row: number): never {
  return refuseFile(
    {
      cause: `Row ${row} has a quotation mark that is not closed, and takes in the rows after it.`,
      remedy: 'Close or remove it.',
    },
    `row ${row}`,
  );
}

function allRows(text: string, separator: string): string[][] {
  try {
    const rows: string[][] = parse(withQuotesDoubled(text, separator), { ...optionsFor(separator), to: MOST_ROWS + 1 });
    return rows.length > MOST_ROWS ? refuseTooManyRows() : rows;
  } catch (error) {
    if (error instanceof CsvError) refuseOpenQuote(Number(error.records) + 1);
    throw error;
  }
}

/** The text cut at each usual separator. The right one is whichever shows the header. */
export function textGrids(whole: string): Grid[] {
  // A spreadsheet obeys a first line of `sep=;` and does not count it as a row. DOS ended a file with Ctrl-Z.
  // Padding after a closing quotation mark would keep the marks in the value.
  const text = whole
    .replace(/^"?sep=.?"?(\r\n|\r|\n)/i, '')
    .replaceAll('\x1a', '')
    .replace(/" {1,200}(?=[,;|\t\r\n]|$)/g, '"');
  return SEPARATORS.map((name) => ({ name, isText: true, top: topRows(text, name), rows: () => allRows(text, name) }));
}
