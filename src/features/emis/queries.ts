// The reads that take long enough to need a thread.

import { lengthy, longQuery } from '../../platform/threads/job.js';
import { type ExtractRequest, extract } from './extract.js';
import { listExtracts, logEntryOf, requireExtract } from './extract-log.js';
import { validate, validationView } from './validation.js';

export const validationQuery = lengthy(
  longQuery('h-validation', (books, fiscalYear: number) => validationView(validate(books, fiscalYear))),
);

export const extractQuery = lengthy(
  longQuery('h-extract', (books, request: ExtractRequest) => {
    const made = extract(books, request);
    return { files: made.files, entry: logEntryOf(made), findings: validationView(made.findings).findings };
  }),
);

export const logQuery = longQuery('h-extract-log', listExtracts);
export const loggedQuery = longQuery('h-logged-extract', requireExtract);
