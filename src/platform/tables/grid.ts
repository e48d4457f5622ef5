/** Text as it was written, or what a workbook typed as a number or a date. */
export type GridCell = string | number | Date;

/** Its first and last row and column, counted from 0. */
export type Merge = Record<'top' | 'bottom' | 'left' | 'right', number>;

/** One way of seeing a file as rows: a sheet of a workbook, or text cut at one separator. */
export interface Grid {
  /** The sheet's name, or the separator. */
  name: string;
  isText: boolean;
  /** Enough rows to find the header in. */
  top: GridCell[][];
  /** Empty rows are kept, so that a row's place is its number in a spreadsheet. */
  rows(): GridCell[][];
  isHidden?: boolean;
  hiddenRows?: ReadonlySet<number>;
  merges?: readonly Merge[];
  /** Its workbook counts days from 1904, as old Macs did. */
  from1904?: boolean;
}

export const TOP_ROWS = 100;
