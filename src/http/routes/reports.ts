import { Type } from 'typebox';
import { Identifier, OneOf } from '../../core/wire.js';
import { resolveReport } from '../../features/reporting/saved-reports.js';
import { authorize } from '../../platform/access/callers.js';
import { ReportOptions } from '../../reports/options.js';
import { FORMAT_NAMES, FORMATS } from '../../reports/render/index.js';
import { ReportJson } from '../../reports/render/json.js';
import { read } from '../read-route.js';
import type { Route } from '../route.js';

export const reportRoutes: Route[] = [
  read({
    path: '/reports/:name',
    operationId: 'getReport',
    summary: 'Run a report of the catalogue, or a saved one',
    permission: 'readPayroll',
    params: { name: Identifier },
    query: { ...ReportOptions.properties, format: Type.Optional(OneOf(FORMAT_NAMES)) },
    answer: ReportJson,
    files: ['text/csv', 'text/plain', FORMATS.xlsx.mediaType, FORMATS.pdf.mediaType],
    read(books, { name, format = 'json', ...options }, { caller, runJob }) {
      const { report } = resolveReport(books.db, name, options);
      authorize(caller, report.permission ?? 'read');
      return runJob('report', { name, options, format });
    },
  }),
];
