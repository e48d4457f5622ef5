/** Rows as lines, with each column as wide as its widest cell. */
export function inColumns(rows: readonly (readonly string[])[], toRight: readonly boolean[] = []): string[] {
  const widths = (rows[0] ?? []).map((_, index) =>
    rows.reduce((widest, row) => Math.max(widest, row[index]?.length ?? 0), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, index) => cell[toRight[index] ? 'padStart' : 'padEnd'](widths[index] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}
