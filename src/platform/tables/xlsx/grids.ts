// A workbook's sheets as grids. Their XML, which is most of a large one, is read as it is unpacked and never kept.
import { getOrAdd } from '../../../core/collections.js';
import { Refusal } from '../../../core/errors.js';
import type { Grid } from '../grid.js';
import { refuseFile } from '../refusals.js';
import { Sheet } from './sheet.js';
import { RELATIONS, WORKBOOK, workbookOf } from './workbook.js';
import { parseXml, type Sink, xmlSink } from './xml.js';
import { Zip } from './zip.js';

const isSheet = (part: string): boolean => /worksheets\/[^/]*\.xml$/.test(part);

function missing(part: string): never {
  throw new Error(`it lacks ${part}`);
}

function gridsIn(zip: Zip): Grid[] {
  // The strings and styles that cells refer to may come after the sheets, so those are left for a second pass.
  const parts = new Map<string, Uint8Array[]>();
  zip.unpack((name) => {
    if (isSheet(name) || !/\.(xml|rels)$/.test(name)) return undefined;
    const pieces: Uint8Array[] = [];
    parts.set(name, pieces);
    return (piece) => void pieces.push(piece);
  });
  const workbook = workbookOf(parts);

  const sheets = new Map<string, Sheet>();
  let last: Sheet | undefined;
  function begin(part: string): Sheet {
    last = new Sheet(workbook, last?.extent ?? 0);
    sheets.set(part, last);
    return last;
  }
  zip.unpack((name) => {
    if (!isSheet(name)) return undefined;
    let sink: Sink | undefined;
    return (piece, isLast) => {
      // It begins with its first piece, by when the sheet before it is whole.
      sink ??= xmlSink(begin(name).handlers);
      sink(piece, isLast);
    };
  });
  for (const part of [WORKBOOK, RELATIONS]) if (!parts.has(part)) missing(part);

  const contents = new Map<string, ReturnType<Sheet['contents']>>();
  return workbook.sheets.map(({ name, part, isHidden }) => {
    if (!sheets.has(part)) parseXml(parts.get(part) ?? missing(part), begin(part).handlers);
    const own = getOrAdd(contents, part, () => (sheets.get(part) ?? missing(part)).contents());
    return { name, isText: false, isHidden, from1904: workbook.from1904, ...own };
  });
}

export function xlsxGrids(bytes: Buffer): Grid[] {
  try {
    return gridsIn(new Zip(bytes));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return refuseFile({
      cause: `The file is a zip but not a readable xlsx workbook (${(error as Error).message}).`,
      remedy: 'Save it again as xlsx or CSV.',
    });
  }
}
