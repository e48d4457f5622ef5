// A read whose work grows with the books. The main thread serves every district, so it is left for a thread to do.

import type { Static, TProperties, TSchema } from 'typebox';
import { type Db, perConnection } from '../../db/connection.js';
import { type Caller, plainCaller } from '../core/roles.js';
import type { Books } from '../ledger/books.js';
import { secretFields, withMasks } from '../ledger/secrets/fields.js';
import { maskSealed } from '../ledger/secrets/sealed.js';
import { job } from '../platform/threads/job.js';
import { FileAnswer, type None, type Reading, type Route, type Values } from './routes.js';

/** Books of up to this size, which is about a thousand documents, are read in less time than a thread takes to start. */
export const SMALL_BOOKS_BYTES = 2 * 1024 * 1024;

const selectSize = perConnection((db) =>
  db.$client.prepare<[], number>('select page_count * page_size from pragma_page_count, pragma_page_size').pluck(),
);
const isSmall = (db: Db): boolean => (selectSize(db).get() ?? 0) <= SMALL_BOOKS_BYTES;

interface LongReading<Input, Answer> {
  /** Whether this request is a few milliseconds' work however large the books are, and so needs no thread. */
  isQuick?(books: Books, input: Input): boolean;
  /** Whether it may take seconds, and so must leave a thread for the others. */
  isLong?(input: Input, caller: Caller): boolean;
  /** It has only the books, on a connection that cannot write, and who is asking. */
  read(books: Books, input: Input, context: { caller: Caller }): Answer | FileAnswer<string>;
}

/** Like `read`. The thread also makes the answer's text, so the main one only passes bytes on. */
export function longRead<Answer extends TSchema, Params extends TProperties = None, Query extends TProperties = None>({
  isQuick,
  isLong,
  ...route
}: Reading<Params, Query, Answer> & LongReading<Values<Params> & Values<Query>, NoInfer<Static<Answer>>>): Route {
  type Input = Values<Params> & Values<Query>;
  const onThread = job(route.operationId, (books, { input, caller }: { input: Input; caller: Caller }) => {
    const answer = route.read(books, input, { caller });
    if (answer instanceof FileAnswer)
      return { mediaType: answer.mediaType, fileName: answer.fileName, chunks: [answer.content] };
    const text = maskSealed(JSON.stringify(withMasks(answer, secretFields(route.answer))));
    return { mediaType: 'application/json; charset=utf-8', chunks: [text] };
  });
  if (isLong) onThread.isLong = (_books, { input, caller }) => isLong(input, caller);
  return {
    ...route,
    kind: 'read',
    job: onThread,
    read(booksNow, input: Input, { caller, runJob }) {
      const books = booksNow();
      return isSmall(books.db) || isQuick?.(books, input)
        ? route.read(books, input, { caller })
        : runJob(onThread, { input, caller: plainCaller(caller) });
    },
  };
}
