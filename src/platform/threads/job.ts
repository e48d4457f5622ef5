import type { Books } from '../../ledger/books.js';

/** What a job makes. An empty chunk writes nothing, and lets its thread attend to other jobs. */
export interface Output {
  mediaType: string;
  /** With one, a browser saves the answer. It goes into a header as it is, so it must hold no user's text. */
  fileName?: string;
  chunks: Iterable<Uint8Array | string> | AsyncIterable<Uint8Array | string>;
}

/** A long read. Its books are one read-only snapshot until its last chunk. Its input is plain data. */
export type Job<Input> = (books: Books, input: Input) => Output | Promise<Output>;
