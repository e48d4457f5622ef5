// The XML of a workbook's parts (ECMA-376).

export const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';

export const xmlFile = (content: string): string =>
  `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${content}`;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML cannot hold most control characters, so a workbook writes them as `_x0001_`, and must escape that form itself. */
export const escaped = (text: string): string =>
  text
    .replace(/[\ufffe\uffff\p{Cs}]/gu, '\ufffd')
    .replace(
      /_(?=x[\da-f]{4}_)|(?![\t\n])\p{Cc}/giu,
      (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
