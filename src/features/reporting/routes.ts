import { Type } from 'typebox';
import { PAGED_BY_KEY, PageOf } from '../../api/paging.js';
import { type Route, read, write } from '../../api/routes.js';
import { pageOfList } from '../../core/paging.js';
import { Identifier, OneOf } from '../../core/wire.js';
import { authorize } from '../../platform/access/callers.js';
import { permissionOf } from '../../reports/engine.js';
import { ReportOptions } from '../../reports/options.js';
import { FORMAT_NAMES, FORMATS } from '../../reports/render/index.js';
import { ReportJson } from '../../reports/render/json.js';
import { catalogue, findReport, ReportEntry } from './catalogue.js';
import { madeAtOnce, reportJob } from './report-job.js';
import {
  deleteSavedReport,
  ReportToSave,
  requireSaved,
  resolveReport,
  SavedReport,
  savedReports,
  saveReport,
} from './saved-reports.js';

const params = { name: Identifier };

export const catalogueRoutes: Route[] = [
  read({
    path: '/reports',
    operationId: 'listReports',
    summary: 'List the reports, with their parameters',
    permission: 'catalogue:read',
    narrows: true,
    answer: PageOf(ReportEntry),
    read: (_books, _query, { caller }) => ({ items: catalogue(caller), nextCursor: null }),
  }),
  write({
    method: 'PUT',
    path: '/saved-reports/:name',
    operationId: 'saveReport',
    summary: 'Give a name to a report with its options, to run as /reports/{name}',
    permission: 'reports:manage',
    params,
    body: ReportToSave,
    example: { report: 'budsum', options: { include: ['fund:5*'], groupBy: 'fund' } },
    answer: SavedReport,
    command: saveReport,
  }),
  read({
    path: '/saved-reports',
    operationId: 'listSavedReports',
    summary: 'List the saved reports',
    permission: 'reports:read',
    narrows: true,
    query: PAGED_BY_KEY,
    answer: PageOf(SavedReport),
    // Their names and options may tell of any account, so a narrowed caller has none.
    read: ({ db }, query, { caller }) =>
      pageOfList(query, caller.accounts ? [] : savedReports.all(db), (saved) => saved.name.toLowerCase()),
  }),
  read({
    path: '/saved-reports/:name',
    operationId: 'getSavedReport',
    summary: "Read a saved report's options",
    permission: 'reports:read',
    params,
    answer: SavedReport,
    read: ({ db }, { name }) => requireSaved(db, name),
  }),
  write({
    method: 'DELETE',
    path: '/saved-reports/:name',
    operationId: 'deleteSavedReport',
    summary: 'Delete a saved report',
    permission: 'reports:manage',
    params,
    answer: SavedReport,
    command: deleteSavedReport,
  }),
  read({
    path: '/reports/:name',
    operationId: 'getReport',
    summary: 'Run a report of the catalogue, or a saved one',
    permission: 'catalogue:read',
    narrows: true,
    overseen: true,
    params: { name: Identifier },
    query: { ...ReportOptions.properties, format: Type.Optional(OneOf(FORMAT_NAMES)) },
    // One who may not read the catalogue learns nothing of which names exist, or of their options.
    admits(books, { name = '' }, caller) {
      const overseen = findReport(name)?.overseen && !savedReports.get(books().db, name.toLowerCase());
      if (!overseen) authorize(caller, { permission: 'catalogue:read', narrows: true });
    },
    offers({ db }, { name = '' }) {
      const report = findReport(savedReports.get(db, name.toLowerCase())?.report ?? name);
      return report && ['period', ...(report.options ?? []), 'format'];
    },
    answer: ReportJson,
    files: ['text/csv', 'text/plain', FORMATS.xlsx.mediaType, FORMATS.pdf.mediaType],
    read(books, { name, format = 'json', ...options }, { caller, runJob }) {
      const { report } = resolveReport(books, name, options);
      authorize(caller, { permission: permissionOf(report), narrows: report.narrows, overseen: report.overseen });
      const order = { name, options, format, accounts: caller.accounts };
      return madeAtOnce(books, report, order) ?? runJob(reportJob, order);
    },
  }),
];
