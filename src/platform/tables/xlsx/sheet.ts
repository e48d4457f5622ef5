// One sheet, read a cell at a time.
import { refuse } from '../../../core/errors.js';
import { LIMITS } from '../../../core/limits.js';
import { type Grid, type GridCell, type Merge, TOP_ROWS } from '../grid.js';
import { refuseTooManyRows } from '../refusals.js';
import { valueOfCell, type WrittenCell } from './cell-value.js';
import type { Workbook } from './workbook.js';
import { type Attributes, type Handlers, isTrue, Words } from './xml.js';

const MOST_ROWS = LIMITS.rowsInFile + TOP_ROWS;
const MOST_CELLS = 20 * LIMITS.rowsInFile;

/** Its row and column, counted from 1. */
function placeOf(address: string): [row: number, column: number] {
  let [at, column] = [0, 0];
  for (; address.charCodeAt(at) > 64; at += 1) column = column * 26 + address.charCodeAt(at) - 64;
  return [Number(address.slice(at)), column];
}

export class Sheet {
  private readonly rows: GridCell[][] = [];
  private readonly hiddenRows = new Set<number>();
  private readonly merged: string[] = [];
  private readonly words = new Words();
  private width = 0;
  private row = 0;
  private column = 0;
  private cells: GridCell[] = [];
  private cell: WrittenCell | undefined;
  private isInValue = false;

  constructor(
    private readonly workbook: Workbook,
    /** How many cells the sheets before it have. */
    private readonly before: number,
  ) {}

  /** Every cell up to the farthest one is filled in, so that rectangle must be of a size that fits. */
  get extent(): number {
    return this.before + this.rows.length * this.width;
  }

  readonly handlers: Handlers = {
    open: (tag, attributes) => {
      if (tag === 'c') this.openCell(attributes());
      else if (tag === 'v') this.isInValue = true;
      else if (tag === 'row') this.openRow(attributes());
      else if (tag === 'mergeCell') this.merged.push(attributes().ref ?? '');
      else if (tag === 'f' && this.cell) this.cell.hasFormula = true;
      else if (this.cell) this.words.at(tag, true);
    },
    close: (tag) => {
      if (tag === 'v') this.isInValue = false;
      else if (tag === 'c' && this.cell) this.closeCell(this.cell);
      else this.words.at(tag, false);
    },
    text: (text) => {
      if (this.cell && this.isInValue) this.cell.value += text;
      else this.words.add(text);
    },
  };

  /** Call it once all is read. */
  contents(): Pick<Grid, 'top' | 'rows' | 'hiddenRows' | 'merges'> {
    const { rows, width, hiddenRows } = this;
    for (const [index, cells] of rows.entries())
      if (cells.length < width) rows[index] = cells.concat(Array(width - cells.length).fill(''));
    return { top: rows.slice(0, TOP_ROWS), rows: () => rows, hiddenRows, merges: this.merges() };
  }

  private openRow({ r, hidden, ht }: Attributes): void {
    this.moveTo(r ? Number(r) : this.row + 1);
    // A row with no height cannot be seen either.
    if (this.row <= MOST_ROWS && ((hidden && isTrue(hidden)) || Number(ht) === 0)) this.hiddenRows.add(this.row);
  }

  private moveTo(row: number): void {
    if (!(Number.isInteger(row) && row > this.row)) throw new Error(`row ${row} follows row ${this.row}`);
    this.closeRow();
    this.row = row;
    this.column = 0;
  }

  private closeRow(): void {
    if (this.cells.length === 0) return;
    // An array that has grown keeps room for more, and its copy does not.
    this.rows[this.row - 1] = this.cells.slice();
    this.cells = [];
  }

  private openCell({ r, t, s }: Attributes): void {
    const [row, column] = r ? placeOf(r) : [this.row, this.column + 1];
    if (row !== this.row || row === 0) this.moveTo(row);
    if (column <= this.column) throw new Error(`the cell ${r} is out of place`);
    this.column = column;
    this.cell = { type: t || 'n', style: Number(s ?? 0), value: '', hasFormula: false };
  }

  private closeCell(cell: WrittenCell): void {
    const { row, column, rows, cells } = this;
    const words = this.words.take();
    if (cell.type === 'inlineStr') cell.value = words;
    this.cell = undefined;
    const value = valueOfCell(cell, this.workbook);
    if (value === undefined)
      throw new Error(`the cell in row ${row} and column ${column} has no value that can be read`);
    if (value === '') return;
    this.width = Math.max(this.width, column);
    if (row > MOST_ROWS) refuseTooManyRows();
    if (this.before + row * this.width > MOST_CELLS)
      refuse('TOO_LARGE', '', {
        cause: `A sheet reaches to row ${row} and column ${this.width}${this.before > 0 ? ', besides the others' : ''}.`,
        remedy: 'Delete its unused rows and columns.',
      });
    while (rows.length < row - 1) rows.push([]);
    rows[row - 1] = cells;
    while (cells.length < column - 1) cells.push('');
    cells.push(value);
  }

  private merges(): Merge[] {
    const merges = this.merged
      .filter((range) => /^[A-Z]{1,3}\d+:[A-Z]{1,3}\d+$/.test(range))
      .map((range) => {
        const [[top, left], [bottom, right]] = range.split(':').map(placeOf) as [[number, number], [number, number]];
        return {
          top: top - 1,
          bottom: Math.min(bottom, this.rows.length) - 1,
          left: left - 1,
          right: Math.min(right, this.width) - 1,
        };
      });
    const covered = merges.reduce(
      (cells, each) => cells + Math.max(0, each.bottom - each.top + 1) * Math.max(1, each.right - each.left + 1),
      0,
    );
    if (covered > MOST_CELLS) throw new Error('its merged cells overlap');
    return merges;
  }
}
