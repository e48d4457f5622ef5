import { Type } from 'typebox';
import { PAGED, PageOf } from '../../api/paging.js';
import { FileAnswer, type ReadContext, type Route, read, write } from '../../api/routes.js';
import { present } from '../../core/collections.js';
import { pageOfList } from '../../core/paging.js';
import { Fields, FiscalYear, Matching, Nullable, OneOf } from '../../core/wire.js';
import type { Books } from '../../ledger/books.js';
import { EXTRACT_FORMATS, type ExtractRequest } from './extract.js';
import { ExtractView, extractKey, FileHash, logExtract, Summary } from './extract-log.js';
import { filingRoute } from './filing-route.js';
import { kindsIn, LAYOUTS, PARTS, RECORD_KINDS } from './layouts.js';
import { extractQuery, loggedQuery, logQuery, validationQuery } from './queries.js';
import {
  EmisSettingSources,
  EmisSettings,
  EmisSettingsChange,
  emisSettingSources,
  emisSettings,
  putEmisSettings,
} from './settings.js';
import { Validation } from './validation.js';

const ANY_PART = `(${PARTS.join('|')})`;
const Records = Matching(
  `^${ANY_PART}(,${ANY_PART})*$`,
  `some of ${PARTS.join(', ')}, joined by commas; without it, all but profiles`,
);
const params = { fiscalYear: FiscalYear };

const ExtractFiles = Fields({
  id: Nullable(Type.String({ description: "Its number among the year's extracts. An auditor's copy has none." })),
  files: Type.Array(Fields({ ...FileHash.properties, content: Type.String() })),
  summary: Summary,
  findings: Validation.properties.findings,
});
export type ExtractFiles = Type.Static<typeof ExtractFiles>;

/** No file leaves before its hash is kept, except the copy of one who may only read, such as an auditor. */
async function loggedExtract(
  { district: { irn } }: Books,
  request: ExtractRequest,
  { access, districts, caller, ask }: ReadContext,
): Promise<ExtractFiles> {
  await access.installation.shared.requireIn(irn);
  const { files, entry, findings } = await ask(extractQuery, request);
  const logged = caller.permissions.has('emis:file')
    ? await districts.submit(irn, { command: logExtract, input: entry, caller })
    : undefined;
  return {
    id: logged?.answer.id ?? null,
    files: files.map((file, index) => ({ ...present(entry.files[index], 'A hash'), ...file })),
    summary: entry.summary,
    findings,
  };
}

function onlyFile(mediaType: string, { files }: ExtractFiles): FileAnswer {
  const { name, content } = present(files[0], 'The file');
  return new FileAnswer(`${mediaType}; charset=us-ascii`, content, name);
}

export const emisRoutes: Route[] = [
  read({
    path: '/emis/h/:fiscalYear',
    operationId: 'getEmisFile',
    summary: "A fiscal year's QC records as a fixed-length file",
    permission: 'emis:read',
    params,
    query: { records: Type.Optional(Records) },
    files: ['text/plain'],
    async read(books, { fiscalYear, records }, context) {
      const kinds = kindsIn(records?.split(','));
      return onlyFile('text/plain', await loggedExtract(books, { fiscalYear, format: 'fixed', kinds }, context));
    },
  }),
  read({
    path: '/emis/h/:fiscalYear/csv/:type',
    operationId: 'getEmisCsv',
    summary: 'One kind of record as CSV',
    permission: 'emis:read',
    params: { ...params, type: OneOf(RECORD_KINDS.map((kind) => LAYOUTS[kind].csvType)) },
    query: { header: Type.Optional(Type.Boolean()) },
    files: ['text/csv'],
    async read(books, { fiscalYear, type, header }, context) {
      const kinds = RECORD_KINDS.filter((kind) => LAYOUTS[kind].csvType === type);
      return onlyFile('text/csv', await loggedExtract(books, { fiscalYear, format: 'csv', kinds, header }, context));
    },
  }),
  read({
    path: '/emis/h/:fiscalYear/files',
    operationId: 'getEmisFiles',
    summary: 'The fixed-length file or all the CSV files, with their totals and findings, from one state of the books',
    permission: 'emis:read',
    params,
    query: {
      format: Type.Optional(OneOf(EXTRACT_FORMATS)),
      records: Type.Optional(Records),
      header: Type.Optional(Type.Boolean()),
    },
    answer: ExtractFiles,
    read: (books, { fiscalYear, format = 'fixed', records, header }, context) =>
      loggedExtract(books, { fiscalYear, format, kinds: kindsIn(records?.split(',')), header }, context),
  }),
  read({
    path: '/emis/h/:fiscalYear/validation',
    operationId: 'getEmisValidation',
    summary: "What blocks a fiscal year's records, and what to look at before filing them",
    permission: 'emis:read',
    params,
    answer: Validation,
    read: (_books, { fiscalYear }, { ask }) => ask(validationQuery, fiscalYear),
  }),
  read({
    path: '/emis/h/:fiscalYear/extracts',
    operationId: 'listEmisExtracts',
    summary: "List a fiscal year's extracts, each with its hashes and time, and whether the books have changed since",
    permission: 'emis:read',
    params,
    query: PAGED,
    answer: PageOf(ExtractView),
    read: async (_books, { fiscalYear, limit, cursor = '' }, { ask }) =>
      pageOfList({ limit, cursor: extractKey(cursor) }, await ask(logQuery, fiscalYear), ({ id }) => extractKey(id)),
  }),
  read({
    path: '/emis/h/:fiscalYear/extracts/:id',
    operationId: 'getEmisExtract',
    summary: 'Read the record of one extract',
    permission: 'emis:read',
    params: { ...params, id: Matching('^(\\d{1,15}|latest)$', 'the id of an extract, or "latest"') },
    answer: ExtractView,
    read: (_books, input, { ask }) => ask(loggedQuery, input),
  }),
  read({
    path: '/emis/settings',
    operationId: 'getEmisSettings',
    summary: "Read the district's positions for Exhibit 1 and the profiles",
    permission: 'emis:read',
    answer: EmisSettings,
    read: ({ db }) => emisSettings(db),
  }),
  read({
    path: '/emis/settings/sources',
    operationId: 'getEmisSettingSources',
    summary: "Read which positions are the district's own, and which the installation's",
    permission: 'emis:read',
    answer: EmisSettingSources,
    read: ({ db }) => emisSettingSources(db),
  }),
  write({
    method: 'PUT',
    path: '/emis/settings',
    operationId: 'putEmisSettings',
    summary: "Confirm or override the positions of Exhibit 1's name and amount, or of a profile's number",
    permission: 'emis:manage',
    body: EmisSettingsChange,
    example: { exhibit1: { nameFrom: 36, nameTo: 65, amountFrom: 66 } },
    answer: EmisSettings,
    command: putEmisSettings,
  }),
  filingRoute,
];
