// A workbook keeps a date as a number, and only the format of its cell tells it from any other.
import { parseXml } from './xml.js';

/** The formats that every workbook has without listing them, by their first and last number. */
const BUILT_IN = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
] as const;
const FIRST_OWN = 100;
const PART_OF_DATE = /^(ss?|hh?|[ap]m?|d{1,4}|a{3,5}|m{1,5}|y|yy|yyyy|e|ee|eeee)$/;

/** Such as `m/d/yyyy;@`. Its literal text, colours and fractions of a second do not count. */
function isDateFormat(format: string): boolean {
  const sections = format.toLowerCase().replace(/\\./g, ' ').split(';');
  return sections.some((section) => {
    const parts = section
      .replace(/"[^"]*"/g, ' ')
      .replace(/(\[?[smhd]{1,2}\]?)[.,]0{1,3}/g, '$1')
      .replace(/\[([smhd]{1,2})\]/g, '$1')
      .replace(/\[[^\]]*\]/g, '')
      .match(/[a-z0#?%]+/g);
    return parts?.every((part) => PART_OF_DATE.test(part));
  });
}

/** Excel's own limit. */
const LONGEST_FORMAT = 255;

/** Whether each style, by its number, is a date's. */
export function dateStylesOf(styles: readonly Uint8Array[]): boolean[] {
  const ownDates = new Set<number>();
  const isBuiltIn = (id: number): boolean => BUILT_IN.some(([first, last]) => id >= first && id <= last);
  const [bases, ofCells]: [boolean[], boolean[]] = [[], []];
  let list: string | undefined;
  parseXml(styles, {
    open(tag, attributes) {
      if (tag === 'cellStyleXfs' || tag === 'cellXfs') list = tag;
      if (tag !== 'numFmt' && tag !== 'xf') return;
      const { numFmtId, formatCode = '', xfId } = attributes();
      const id = Number(numFmtId);
      if (tag === 'numFmt') {
        if (id >= FIRST_OWN && isDateFormat(formatCode.slice(0, LONGEST_FORMAT))) ownDates.add(id);
      } else if (list === 'cellStyleXfs') bases.push(isBuiltIn(id));
      else if (list)
        ofCells.push(numFmtId ? isBuiltIn(id) || ownDates.has(id) : Number(xfId) > 0 && bases[Number(xfId)] === true);
    },
    close(tag) {
      if (tag === list) list = undefined;
    },
  });
  return ofCells;
}
