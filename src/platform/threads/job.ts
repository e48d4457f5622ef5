import type { Books } from '../../ledger/books.js';

/** What a job makes. An empty chunk writes nothing, and lets its thread attend to other jobs. */
export interface Output {
  mediaType: string;
  /** With one, a browser saves the answer. It goes into a header as it is, so it must hold no user's text. */
  fileName?: string;
  chunks: Iterable<Uint8Array | string> | AsyncIterable<Uint8Array | string>;
}

/** A long read. Its books are one read-only snapshot until its last chunk. Its input is plain data. */
export interface Job<Input> {
  /** A thread finds it by this. */
  name: string;
  run(books: Books, input: Input): Output | Promise<Output>;
  /** Whether it may take seconds, and so must leave a thread for summaries. One that is sent a large file always must. */
  isLong?(books: Books, input: Input): boolean;
}

export const job = <Input>(name: string, run: Job<Input>['run']): Job<Input> => ({ name, run });

/** For a job that reads a whole year, or prints hundreds of pages. */
export const lengthy = <Some extends Job<never>>(some: Some): Some => ({ ...some, isLong: () => true });

/** A job whose answer is one value, which crosses from its thread as JSON. */
export interface LongQuery<Input, Answer> extends Job<Input> {
  answer(books: Books, input: Input): Answer;
}

export function longQuery<Input, Answer>(
  name: string,
  answer: (books: Books, input: Input) => Answer,
): LongQuery<Input, Answer> {
  const run = (books: Books, input: Input): Output => ({
    mediaType: 'application/json',
    chunks: [JSON.stringify(answer(books, input))],
  });
  return { name, answer, run };
}

/** A job that reads a file, and whose answer is one value. */
export function fileJob<Options extends object>(
  name: string,
  answer: (books: Books, file: Buffer, options: Options) => Promise<object>,
): Job<{ bytes: Uint8Array; options: Options }> {
  return job(name, async (books, { bytes, options }) => {
    const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    return { mediaType: 'application/json', chunks: [JSON.stringify(await answer(books, file, options))] };
  });
}
