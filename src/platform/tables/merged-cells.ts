// A merged cell is read as it is seen: its one value belongs to every row that it spans.
import type { Grid, GridCell } from './grid.js';

/** The rows below the header. A merged figure stays in its first row, so that it is counted once. */
export function rowsBelow(grid: Grid, header: number, figurePlaces: readonly number[]): GridCell[][] {
  const rows = grid.rows();
  const merges = (grid.merges ?? []).filter(({ top }) => top > header);
  // A cell that a merge covers may still hold what was typed there before.
  for (const { top, bottom, left, right } of merges)
    for (let row = top; row <= bottom; row += 1) rows[row]?.fill('', row === top ? left + 1 : left, right + 1);
  for (const { top, bottom, left } of merges.filter((merge) => !figurePlaces.includes(merge.left))) {
    for (const cells of rows.slice(top + 1, bottom + 1))
      if (cells.some((cell) => cell !== '')) cells[left] = rows[top]?.[left] ?? '';
  }
  return rows.slice(header + 1);
}
