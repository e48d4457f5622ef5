// What a workbook says besides its cells: its sheets, its calendar, and the strings and styles that cells refer to.
import { dateStylesOf } from './date-styles.js';
import { type Attributes, isTrue, parseXml, unescaped, Words } from './xml.js';

export const WORKBOOK = 'xl/workbook.xml';
export const RELATIONS = 'xl/_rels/workbook.xml.rels';

export interface Workbook {
  /** In the workbook's order, each with the name of the part that holds it. A chart is none. */
  sheets: { name: string; part: string; isHidden: boolean }[];
  from1904: boolean;
  strings: string[];
  dateStyles: boolean[];
}

type Part = readonly Uint8Array[];

function tagsOf(part: Part, name: string): Attributes[] {
  const found: Attributes[] = [];
  parseXml(part, { open: (tag, attributes) => void (tag === name && found.push(attributes())) });
  return found;
}

function stringsOf(part: Part): string[] {
  const [strings, words] = [[] as string[], new Words()];
  parseXml(part, {
    open: (tag) => words.at(tag, true),
    close: (tag) => (tag === 'si' ? void strings.push(words.take()) : words.at(tag, false)),
    text: (text) => words.add(text),
  });
  return strings;
}

/** A part that is missing is read as empty. */
export function workbookOf(parts: ReadonlyMap<string, Part>): Workbook {
  const partNamed = (name: string): Part => parts.get(name) ?? [];
  const relations = tagsOf(partNamed(RELATIONS), 'Relationship').map(({ Id, Type = '', Target = '' }) => ({
    id: Id,
    type: Type.slice(Type.lastIndexOf('/') + 1),
    part: Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`,
  }));
  const partFor = (type: string): Part =>
    partNamed(relations.findLast((each) => each.type === type)?.part ?? `xl/${type}.xml`);
  const byId = new Map(relations.map((each) => [each.id, each]));
  return {
    sheets: tagsOf(partNamed(WORKBOOK), 'sheet').flatMap(({ name, id, state = '' }) => {
      const { type = 'worksheet', part = `the sheet ${name}` } = byId.get(id) ?? {};
      return name && type === 'worksheet' ? { name: unescaped(name), part, isHidden: /hidden/i.test(state) } : [];
    }),
    from1904: tagsOf(partNamed(WORKBOOK), 'workbookPr').some(({ date1904 }) => isTrue(date1904)),
    strings: stringsOf(partFor('sharedStrings')),
    dateStyles: dateStylesOf(partFor('styles')),
  };
}
