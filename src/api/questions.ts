// The long reads whose answer is one value, which crosses from its thread as JSON.
import { outstandingView } from '../features/banking/outstanding.js';
import { listTransactions } from '../features/banking/transactions.js';
import { checklist } from '../features/closing/checklist.js';
import { type ExtractRequest, extract } from '../features/emis/extract.js';
import { listExtracts, logEntryOf, requireExtract } from '../features/emis/extract-log.js';
import { validate, validationView } from '../features/emis/validation.js';
import type { Books } from '../ledger/books.js';
import type { Job } from '../platform/threads/job.js';

const QUESTIONS = {
  checklist,
  outstanding: outstandingView,
  bankTransactions: ({ db }: Books, query: Parameters<typeof listTransactions>[1]) => listTransactions(db, query),
  validation: (books: Books, fiscalYear: number) => validationView(validate(books, fiscalYear)),
  extract(books: Books, request: ExtractRequest) {
    const made = extract(books, request);
    return { files: made.files, entry: logEntryOf(made), findings: validationView(made.findings).findings };
  },
  loggedExtracts: listExtracts,
  loggedExtract: requireExtract,
};

export type Question = keyof typeof QUESTIONS;
export type QuestionInput<Name extends Question> = Parameters<(typeof QUESTIONS)[Name]>[1];
export type QuestionAnswer<Name extends Question> = ReturnType<(typeof QUESTIONS)[Name]>;

export const questionJob: Job<{ name: Question; input: unknown }> = (books, { name, input }) => ({
  mediaType: 'application/json',
  chunks: [JSON.stringify(QUESTIONS[name](books, input as never))],
});
