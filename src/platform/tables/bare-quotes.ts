// Many banks wrap each cell in quotation marks without doubling those inside it: "12" PIPE, INC".

/** Whether a quoted cell ends here, given its text so far and the next piece of its line. The likeliest comes first. */
const ENDINGS: ((cell: string, next: string | undefined) => boolean)[] = [
  () => true,
  (cell) => cell.split('"').length % 2 === 1,
  (_cell, next) => next === undefined || next.trimStart().startsWith('"'),
];
const LONGEST_LINE = 4096;

function cellsOf(line: string, separator: string, endsHere: (typeof ENDINGS)[number]): string[] | undefined {
  const cells: string[] = [];
  let open: string | undefined;
  const pieces = line.split(separator);
  for (const [index, piece] of pieces.entries()) {
    const cell: string = open === undefined ? piece.trimStart() : open + separator + piece;
    const isWhole = !cell.startsWith('"') || (/."$/.test(cell) && endsHere(cell, pieces[index + 1]));
    if (isWhole) cells.push(cell);
    open = isWhole ? undefined : cell;
  }
  return open === undefined ? cells : undefined;
}

const requoted = (cell: string): string =>
  cell.startsWith('"') ? `"${cell.slice(1, -1).replace(/\\"|""?/g, '""')}"` : cell;

/**
 * Doubles the bare marks of each line that is not sound as it stands. A line is mended only if it then has as many cells
 * as a sound one above it, so a mark that was never closed cannot move a figure into another column.
 */
export function withQuotesDoubled(text: string, separator: string): string {
  if (!text.includes('"')) return text;
  const soundCell = new RegExp(
    ` *(?:"[^"]*(?:""[^"]*){0,1000}"|(?![" ])[^"${separator}\\r\\n]*)([${separator}]|\\r\\n|\\r|\\n|$)`,
    'y',
  );
  const wholeLine = /([^\r\n]*)(?:\r\n|\r|\n|$)/y;
  const widths = new Set<number>();
  const mended: string[] = [];
  let copied = 0;
  for (let start = 0; start < text.length; ) {
    soundCell.lastIndex = start;
    let [width, end] = [0, separator as string | undefined];
    for (; end === separator; width += 1) end = soundCell.exec(text)?.[1];
    if (end !== undefined) {
      if (width > 1) widths.add(width);
      start = soundCell.lastIndex;
      continue;
    }
    wholeLine.lastIndex = start;
    const line = wholeLine.exec(text)?.[1] ?? '';
    const cells = (line.length > LONGEST_LINE ? [] : ENDINGS)
      .map((endsHere) => cellsOf(line, separator, endsHere))
      .find((each) => each && (widths.has(each.length) || (each.at(-1) === '' && widths.has(each.length - 1))));
    if (cells) {
      mended.push(text.slice(copied, start), cells.map(requoted).join(separator));
      copied = start + line.length;
    }
    start = wholeLine.lastIndex;
  }
  return mended.join('') + text.slice(copied);
}
