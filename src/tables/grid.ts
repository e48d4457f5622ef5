/** Text as it was written, or what a workbook typed as a number or a date. */
export type GridCell = string | number | Date;

/** One way of seeing a file as rows: a sheet of a workbook, or text cut at one separator. */
export interface Grid {
  /** The sheet's name, or the separator. */
  name: string;
  isText: boolean;
  /** Enough rows to find the header in. */
  top: GridCell[][];
  /** Empty rows are kept, so that a row's place is its number in a spreadsheet. */
  rows(): GridCell[][];
}

export const TOP_ROWS = 100;
