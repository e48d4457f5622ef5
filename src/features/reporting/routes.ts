import { PAGED_BY_KEY, PageOf } from '../../api/paging.js';
import { pageOfList } from '../../core/paging.js';
import { Identifier } from '../../core/wire.js';
import { read } from '../../http/read-route.js';
import type { Route } from '../../http/route.js';
import { write } from '../../http/write-route.js';
import { CATALOGUE, ReportEntry } from './catalogue.js';
import {
  deleteSavedReport,
  ReportToSave,
  requireSaved,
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
    permission: 'readPayroll',
    answer: PageOf(ReportEntry),
    read: () => ({ items: CATALOGUE, nextCursor: null }),
  }),
  write({
    method: 'PUT',
    path: '/saved-reports/:name',
    operationId: 'saveReport',
    summary: 'Give a name to a report with its options, to run as /reports/{name}',
    permission: 'manage',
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
    permission: 'read',
    query: PAGED_BY_KEY,
    answer: PageOf(SavedReport),
    read: ({ db }, query) => pageOfList(query, savedReports.all(db), (saved) => saved.name.toLowerCase()),
  }),
  read({
    path: '/saved-reports/:name',
    operationId: 'getSavedReport',
    summary: "Read a saved report's options",
    permission: 'read',
    params,
    answer: SavedReport,
    read: ({ db }, { name }) => requireSaved(db, name),
  }),
  write({
    method: 'DELETE',
    path: '/saved-reports/:name',
    operationId: 'deleteSavedReport',
    summary: 'Delete a saved report',
    permission: 'manage',
    params,
    answer: SavedReport,
    command: deleteSavedReport,
  }),
];
