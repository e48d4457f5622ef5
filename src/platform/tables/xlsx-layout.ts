// What a workbook says of its calendar, and of what is hidden or merged. The library that reads the cells tells none of it.
import type { GridCell, Merge } from './grid.js';

type Attributes = Record<string, string | undefined>;

function* tagsOf(xml: string, name: string): Iterable<Attributes> {
  for (const [, inside = ''] of xml.matchAll(new RegExp(`<(?:\\w+:)?${name}(?=[\\s/>])([^<]{0,2000})`, 'g'))) {
    const pairs = [...inside.matchAll(/\s(?:\w+:)?(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g)];
    yield Object.fromEntries(pairs.map(([, key, double, single]) => [key, double ?? single]));
  }
}

const isTrue = (value = ''): boolean => /^(1|true|t|on)$/i.test(value.trim());

/** Counted from 1. */
export const columnNumber = (letters: string): number =>
  [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0);

export const countsFrom1904 = (workbook: string): boolean =>
  [...tagsOf(workbook, 'workbookPr')].some(({ date1904 }) => isTrue(date1904));

/** In the workbook's order, each with the name of the part that holds it. */
export function sheetsOf(workbook: string, relations: string): { part: string; isHidden: boolean }[] {
  const targets = new Map([...tagsOf(relations, 'Relationship')].map(({ Id, Target = '' }) => [Id, Target]));
  return [...tagsOf(workbook, 'sheet')].flatMap(({ id, state = '' }) => {
    const target = targets.get(id) ?? '';
    const part = target.startsWith('/') ? target.slice(1) : `xl/${target}`;
    return part.includes('worksheets/') ? [{ part, isHidden: /hidden/i.test(state) }] : [];
  });
}

/** Counted from 1. A row with no height cannot be seen either. */
export function hiddenRowsOf(sheet: string): Set<number> {
  const hiddenRows = new Set<number>();
  if (!/\b(hidden\s*=\s*["'](?!0|false)|ht=["']0)/.test(sheet)) return hiddenRows;
  let number = 0;
  for (const { r, hidden, ht } of tagsOf(sheet, 'row')) {
    number = Number(r ?? number + 1);
    if (isTrue(hidden) || Number(ht) === 0) hiddenRows.add(number);
  }
  return hiddenRows;
}

export function mergesOf(sheet: string, rows: readonly GridCell[][]): Merge[] {
  return [...tagsOf(sheet, 'mergeCell')].flatMap(({ ref = '' }) => {
    const [, left, top, right = '', bottom] = /^([A-Z]{1,3})(\d+):([A-Z]{1,3})(\d+)$/.exec(ref) ?? [];
    if (!left) return [];
    return {
      top: Number(top) - 1,
      bottom: Math.min(Number(bottom), rows.length) - 1,
      left: columnNumber(left) - 1,
      right: Math.min(columnNumber(right), rows[0]?.length ?? 0) - 1,
    };
  });
}
