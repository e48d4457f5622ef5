import { Type } from 'typebox';
import { authorize } from '../../access/callers.js';
import { requireReport } from '../../catalogue/index.js';
import { Identifier, OneOf } from '../../core/wire.js';
import { runReport } from '../../reports/engine.js';
import { ReportOptions } from '../../reports/options.js';
import { FORMAT_NAMES, FORMATS } from '../../reports/render/index.js';
import { ReportJson } from '../../reports/render/json.js';
import { FileAnswer, type Route, read } from '../route.js';

export const reportRoutes: Route[] = [
  read({
    path: '/reports/:name',
    operationId: 'getReport',
    summary: 'Run a report',
    permission: 'readPayroll',
    params: { name: Identifier },
    query: { ...ReportOptions.properties, format: Type.Optional(OneOf(FORMAT_NAMES)) },
    answer: ReportJson,
    files: ['text/csv', 'text/plain'],
    read(books, { name, format = 'json', ...options }, { caller }) {
      const report = requireReport(name);
      authorize(caller, report.permission ?? 'read', books.district.irn);
      const table = runReport(books, report, options);
      const { mediaType, extension, render } = FORMATS[format];
      const fileName =
        format === 'csv' ? `${table.district.irn}-${table.report}-${table.period}.${extension}` : undefined;
      return new FileAnswer(mediaType, render(table), fileName);
    },
  }),
];
