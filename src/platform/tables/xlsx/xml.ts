// Reading XML as it comes, with no regard to its namespaces.
import { StringDecoder } from 'node:string_decoder';
import { Parser } from 'saxen';

export type Attributes = Record<string, string | undefined>;

export interface Handlers {
  open(tag: string, attributes: () => Attributes): void;
  close?(tag: string): void;
  text?(text: string): void;
}

/** Takes the bytes of one part, a piece at a time. */
export type Sink = (bytes: Uint8Array, isLast: boolean) => void;

const local = (name: string): string => name.slice(name.indexOf(':') + 1);

export const isTrue = (value = ''): boolean => /^(1|true|t|on)$/i.test(value.trim());

/** A workbook writes a character that XML cannot hold as `_x000D_`. */
export const unescaped = (text: string): string =>
  text.includes('_x')
    ? text.replace(/_x([\dA-Fa-f]{4})_/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
    : text;

function plain(written: Record<string, string>, decode: (text: string) => string): Attributes {
  for (const name in written) {
    const value = written[name] ?? '';
    if (value.includes('&') || (name.includes(':') && !name.startsWith('xmlns'))) written[local(name)] = decode(value);
  }
  return written;
}

export function xmlSink({ open, close, text }: Handlers): Sink {
  // The parser looks again at all of an unfinished tag or text with each piece, so a long one gets ever larger pieces.
  let [held, unfinished] = ['', 0];
  let isEmpty = true;
  const decoder = new StringDecoder();
  const parser = new Parser()
    .on('openTag', (name, attributes, decode) => {
      unfinished = 0;
      isEmpty = false;
      open(local(name), () => plain(attributes() || {}, decode));
    })
    .on('closeTag', (name) => close?.(local(name)))
    .on('text', (written, decode) => text?.(decode(written)))
    .on('cdata', (written) => text?.(written))
    .on('error', (error) => {
      throw error;
    });
  return (bytes, isLast) => {
    held += isLast ? decoder.end(bytes) : decoder.write(bytes);
    if (held.length < unfinished && !isLast) return;
    unfinished += held.length;
    parser.write(held);
    held = '';
    if (!isLast) return;
    parser.end();
    if (isEmpty) throw new Error('one of its parts is empty');
  };
}

export function parseXml(pieces: readonly Uint8Array[], handlers: Handlers): void {
  const sink = xmlSink(handlers);
  for (const [index, piece] of pieces.entries()) sink(piece, index === pieces.length - 1);
}

/** The words of a shared or inline string, without the guide to their sound that may follow them. */
export class Words {
  private words = '';
  private isInText = false;
  private isInGuide = false;

  /** Call it as each tag opens and closes. */
  at(tag: string, isOpen: boolean): void {
    if (tag === 't') this.isInText = isOpen;
    else if (tag === 'rPh') this.isInGuide = isOpen;
  }

  add(text: string): void {
    if (this.isInText && !this.isInGuide) this.words += text;
  }

  take(): string {
    const { words } = this;
    this.words = '';
    return unescaped(words).trim();
  }
}
