import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

export interface Decoded {
  /** With every line end made a line feed. */
  text: string;
  encoding: string;
  marked: boolean;
}

const MARKS: [hex: string, encoding: string][] = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** An H file is nearly all ASCII, so in UTF-16 every other byte is zero. A filler of zero bytes has them side by side. */
function unmarkedEncoding(bytes: Buffer): string {
  const start = bytes.subarray(0, 400);
  const zeros = (parity: number): number => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const lead = zeros(1) - zeros(0);
  if (Math.abs(lead) > start.length / 4) return lead > 0 ? 'utf-16le' : 'utf-16be';
  // Only names can depend on the code page, never a code or an amount.
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

export function decode(bytes: Buffer): Decoded {
  const start = bytes.toString('hex', 0, 4);
  const marked = MARKS.find(([hex]) => start.startsWith(hex))?.[1];
  const encoding = marked ?? unmarkedEncoding(bytes);
  const text = iconv
    .decode(bytes, encoding)
    .replace(/\r*\n|\r/g, '\n')
    // Files that were joined together keep their marks, and DOS programs end a file with control-Z.
    .replace(/^\ufeff+/gm, '')
    .replace(/(^|\n)\cZ\s*$|\cZ$/, '$1');
  return { text, encoding, marked: marked !== undefined };
}
