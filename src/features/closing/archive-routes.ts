import { Type } from 'typebox';
import { PAGED, PageOf } from '../../api/paging.js';
import { FiscalYear, PeriodText } from '../../core/wire.js';
import { read } from '../../http/read-route.js';
import type { Route } from '../../http/route.js';
import { ReportOptions } from '../../reports/options.js';
import { ZIP } from '../exports/jobs.js';
import { ArchiveView, listArchives, requireArchive } from './archives.js';

const ID = { id: Type.String() };
const YEAR = { fiscalYear: FiscalYear };

export const archiveRoutes: Route[] = [
  read({
    path: '/archives',
    operationId: 'listArchives',
    summary: 'List the archives that closing months has kept',
    permission: 'read',
    query: { period: Type.Optional(PeriodText), ...PAGED },
    answer: PageOf(ArchiveView),
    read: ({ db }, query) => listArchives(db, query),
  }),
  read({
    path: '/archives/:id',
    operationId: 'getArchive',
    summary: 'Read what an archive holds',
    permission: 'read',
    params: ID,
    answer: ArchiveView,
    read: ({ db }, { id }) => requireArchive(db, id),
  }),
  read({
    path: '/archives/:id/zip',
    operationId: 'downloadArchive',
    summary: "An archive's reports as they stood, in PDF and CSV",
    permission: 'read',
    params: ID,
    files: [ZIP],
    read: (_books, input, { runJob }) => runJob('archive', input),
  }),
  read({
    path: '/exports/:fiscalYear/audit',
    operationId: 'downloadAuditExtract',
    summary: "A year's accounts, vendors and transactions as CSV, for an auditor",
    permission: 'read',
    params: YEAR,
    files: [ZIP],
    read: (_books, input, { runJob }) => runJob('auditExtract', input),
  }),
  read({
    path: '/exports/:fiscalYear/hledger',
    operationId: 'downloadHledgerJournal',
    summary: "A year's journal in hledger's format",
    permission: 'read',
    params: YEAR,
    query: { basis: ReportOptions.properties.basis },
    files: ['text/plain'],
    read: (_books, input, { runJob }) => runJob('hledger', input),
  }),
];
