// Measuring and wrapping text. Widths are in ems, so that they hold at any size.

import { createRequire } from 'node:module';
import anyAscii from 'any-ascii';
import { type Font, openSync } from 'fontkit';

export type Face = 'regular' | 'bold';
export type Measure = (text: string, face: Face) => number;

const { resolve } = createRequire(import.meta.url);

/** PDF's built-in fonts lack most accented letters, so these are embedded. Their digits are all of one width. */
export const FONT_FILES: Record<Face, string> = {
  regular: resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf'),
  bold: resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf'),
};

let fonts: Font[] | undefined;

function hasGlyph(character: string): boolean {
  fonts ??= Object.values(FONT_FILES).map((file) => openSync(file) as Font);
  return fonts.every((font) => font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0));
}

/** A letter that the font lacks would print as a box, so it is spelled in Latin letters. */
export const printable = (text: string): string =>
  text.normalize().replace(/[^ -~]/gu, (character) => (hasGlyph(character) ? character : anyAscii(character)));

/** Adds up the widths of single characters. Shaping each cell is far slower, and kerning is less than a gutter. */
export function measurer(widthOf: Measure): Measure {
  const known: Record<Face, Map<string, number>> = { regular: new Map(), bold: new Map() };
  return (text, face) => {
    const widths = known[face];
    let sum = 0;
    for (const character of text) {
      if (!widths.has(character)) widths.set(character, widthOf(character, face));
      sum += widths.get(character) ?? 0;
    }
    return sum;
  };
}

/** Rounding must not wrap the very text that set a column's width. */
const SLACK = 0.001;

/** Breaks text at spaces, and inside a word only if that word alone is too wide. */
export function wrap(text: string, width: number, face: Face, measure: Measure): string[] {
  const fits = (line: string): boolean => measure(line, face) <= width + SLACK;
  if (fits(text)) return [text];
  const lines: string[] = [];
  let line = '';
  for (const word of text.split(' ').filter(Boolean)) {
    if (line && fits(`${line} ${word}`)) {
      line += ` ${word}`;
      continue;
    }
    if (line) lines.push(line);
    line = '';
    for (const piece of fits(word) ? [word] : word) {
      if (line && !fits(line + piece)) {
        lines.push(line);
        line = '';
      }
      line += piece;
    }
  }
  return [...lines, line];
}
