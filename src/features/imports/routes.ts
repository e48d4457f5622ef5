import { stringify } from 'csv-stringify/sync';
import { Type } from 'typebox';
import type { ImportKind, Template } from '../../api/imports.js';
import { LAYOUT } from '../../api/layouts.js';
import { longRead } from '../../api/long-reads.js';
import { NEWEST_OR_OLDEST, PAGED, PageOf } from '../../api/paging.js';
import { AGAIN, FileAnswer, pascalCase, type Route, read, upload, write } from '../../api/routes.js';
import { addMonths, firstDay, firstPeriod, fiscalYearOf, later } from '../../core/dates.js';
import { DateText, Fields, OneOf } from '../../core/wire.js';
import type { Books } from '../../ledger/books.js';
import { FORMATS } from '../../reports/render/index.js';
import { importJob, importKind } from './import-job.js';
import { ImportView, importView, listImports, requireImport } from './imported-files.js';
import { ImportKindEntry, importKinds } from './kinds.js';
import { ImportedFile, postImport } from './post-import.js';
import { progressRoute } from './progress-route.js';
import { UndoneImport, undoImport } from './undo/undo-import.js';

/** Today, unless the books begin later or are closed past it. */
function openDay({ district, today }: Books): Parameters<Template>[0] {
  const { closedThrough, firstFiscalYear } = district;
  const day = later(today, firstDay(closedThrough ? addMonths(closedThrough, 1) : firstPeriod(firstFiscalYear)));
  return { day, fiscalYear: fiscalYearOf(day), firstFiscalYear };
}

function importRoute({ name: kind, summary, permission, dated, query, table }: ImportKind): Route {
  return upload({
    path: `/imports/${kind}`,
    operationId: `import${pascalCase(kind)}`,
    summary,
    permission,
    query: {
      ...AGAIN,
      ...query,
      ...(table && LAYOUT),
      ...(dated && { date: Type.Optional(DateText) }),
    } as typeof AGAIN,
    job: importJob,
    inputOf: (bytes, options) => ({ kind, bytes, options }),
    answer: ImportedFile,
    command: postImport,
  });
}

export const importRoutes = (kinds: readonly ImportKind[]): Route[] => [
  ...kinds.map(importRoute),
  progressRoute,
  read({
    path: '/import-kinds',
    operationId: 'listImportKinds',
    summary: 'List the kinds of file that can be imported, and the permission that each asks for',
    permission: 'templates:read',
    answer: Fields({ kinds: Type.Array(ImportKindEntry) }),
    read: () => ({ kinds: importKinds() }),
  }),
  read({
    path: '/import-templates/:kind',
    operationId: 'getImportTemplate',
    summary: 'A CSV file with the columns of one kind of import, and an example',
    permission: 'templates:read',
    params: { kind: OneOf(kinds.filter(({ template }) => template).map(({ name }) => name)) },
    files: ['text/csv'],
    read: (books, { kind }) =>
      new FileAnswer(
        FORMATS.csv.mediaType,
        stringify(importKind(kind).template?.(openDay(books)) ?? [], { record_delimiter: 'windows' }),
        `${kind}.csv`,
      ),
  }),
  longRead({
    path: '/imports',
    operationId: 'listImports',
    summary: 'List the imports, with the documents that each made',
    permission: 'imports:read',
    query: { ...PAGED, ...NEWEST_OR_OLDEST },
    answer: PageOf(ImportView),
    read: ({ db }, query) => listImports(db, query),
  }),
  longRead({
    path: '/imports/:id',
    operationId: 'getImport',
    summary: 'Read an import',
    permission: 'imports:read',
    params: { id: Type.String() },
    answer: ImportView,
    read: ({ db }, { id }) => importView(db, requireImport(db, id)),
  }),
  write({
    path: '/imports/:id/undo',
    operationId: 'undoImport',
    summary: 'Take back all that an import did, so that its file can be imported again',
    permission: 'imports:manage',
    creates: true,
    slow: true,
    params: { id: Type.String() },
    body: Fields({}),
    example: {},
    answer: UndoneImport,
    command: undoImport,
  }),
];
