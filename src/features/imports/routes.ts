import { stringify } from 'csv-stringify/sync';
import { Type } from 'typebox';
import { pascalCase } from '../../api/documents.js';
import type { Template } from '../../api/imports.js';
import { NEWEST_OR_OLDEST, PAGED, PageOf } from '../../api/paging.js';
import { addMonths, firstDay, firstPeriod, fiscalYearOf, later } from '../../core/dates.js';
import { DateText, OneOf } from '../../core/wire.js';
import { FileAnswer, read } from '../../http/read-route.js';
import type { Route } from '../../http/route.js';
import { AGAIN, upload } from '../../http/upload-route.js';
import type { Books } from '../../ledger/books.js';
import { FORMATS } from '../../reports/render/index.js';
import { ImportView, listImports, requireImport } from './imported-files.js';
import { IMPORT_KINDS, type ImportKindName } from './kinds/index.js';
import { ImportedFile, postImport } from './post-import.js';

const KINDS = Object.keys(IMPORT_KINDS) as ImportKindName[];

/** Today, unless the books begin later or are closed past it. */
function openDay({ district, today }: Books): Parameters<Template>[0] {
  const { closedThrough, firstFiscalYear } = district;
  const day = later(today, firstDay(closedThrough ? addMonths(closedThrough, 1) : firstPeriod(firstFiscalYear)));
  return { day, fiscalYear: fiscalYearOf(day) };
}

function importRoute(kind: ImportKindName): Route {
  return upload({
    path: `/imports/${kind}`,
    operationId: `import${pascalCase(kind)}`,
    summary: IMPORT_KINDS[kind].summary,
    permission: kind === 'payroll' ? 'postPayroll' : 'manage',
    query: { ...AGAIN, ...(kind === 'budgets' && { date: Type.Optional(DateText) }) } as typeof AGAIN,
    job: 'import',
    order: (bytes, options) => ({ kind, bytes, options }),
    answer: ImportedFile,
    command: postImport,
  });
}

export const importRoutes: Route[] = [
  ...KINDS.map(importRoute),
  read({
    path: '/import-templates/:kind',
    operationId: 'getImportTemplate',
    summary: 'A CSV file with the columns of one kind of import, and an example',
    permission: 'readPayroll',
    params: { kind: OneOf(KINDS.filter((kind) => IMPORT_KINDS[kind].template)) },
    files: ['text/csv'],
    read: (books, { kind }) =>
      new FileAnswer(
        FORMATS.csv.mediaType,
        stringify(IMPORT_KINDS[kind].template?.(openDay(books)) ?? [], { record_delimiter: 'windows' }),
        `${kind}.csv`,
      ),
  }),
  read({
    path: '/imports',
    operationId: 'listImports',
    summary: 'List the imports, with the documents that each made',
    permission: 'read',
    query: { ...PAGED, ...NEWEST_OR_OLDEST },
    answer: PageOf(ImportView),
    read: ({ db }, query) => listImports(db, query),
  }),
  read({
    path: '/imports/:id',
    operationId: 'getImport',
    summary: 'Read an import',
    permission: 'read',
    params: { id: Type.String() },
    answer: ImportView,
    read: ({ db }, { id }) => requireImport(db, id),
  }),
];
