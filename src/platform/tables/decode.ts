// From bytes to text: UTF-8 with or without a mark, UTF-16, or Windows-1252.
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { refuseFile } from './refusals.js';

const REMEDY = 'Save it as "CSV UTF-8" or as xlsx.';
const NOT_TEXT: [signature: string, what: string][] = [
  ['%PDF', 'a PDF'],
  ['\xd0\xcf\x11\xe0', 'an old xls workbook, or one with a password'],
  ['\x1f\x8b', 'a gzip archive'],
  ['\x89PNG', 'a picture'],
  ['\xff\xd8\xff', 'a picture'],
];

function utf16Of(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  const [first, second, third, fourth] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0 && fourth === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0 && third === 0) ? 'utf-16be' : undefined;
}

/** Windows-1252 gives a character for almost any byte, so this looks for the signs of its being the wrong guess. */
function asWindows1252(bytes: Buffer): string {
  const raw = bytes.toString('latin1');
  const mixed = /[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]|^\xef\xbb\xbf/.test(raw);
  const doubtful = mixed
    ? /(?<![\x80-\xff])[\x80-\xff](?![\x80-\xff])|$/.exec(raw)
    : /[\x81\x8d\x8f\x90\x9d]|[\x80-\x9f\xa1-\xff]{4}/.exec(raw);
  if (!doubtful) return iconv.decode(bytes, 'windows-1252');
  const line = raw.slice(0, doubtful.index).split(/\r\n|\r|\n/).length;
  return refuseFile(
    {
      cause: `Line ${line} has letters in an encoding that is ${mixed ? 'not the UTF-8 of the rest' : 'neither UTF-8 nor Windows-1252'}.`,
      remedy: REMEDY,
    },
    `row ${line}`,
  );
}

export function decodeText(bytes: Buffer): string {
  const start = bytes.toString('latin1', 0, 8);
  const other = NOT_TEXT.find(([signature]) => start.startsWith(signature));
  if (other) refuseFile({ cause: `The file is ${other[1]}, which cannot be read.`, remedy: REMEDY });
  const utf16 = utf16Of(bytes);
  if (!utf16) return isUtf8(bytes) ? new TextDecoder().decode(bytes) : asWindows1252(bytes);
  try {
    return new TextDecoder(utf16, { fatal: true }).decode(bytes);
  } catch {
    return refuseFile({ cause: 'The file begins as UTF-16 but is damaged or cut short.', remedy: REMEDY });
  }
}
