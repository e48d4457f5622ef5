import { type Route, read } from '../../api/routes.js';
import { FiscalYear } from '../../core/wire.js';
import { ReportOptions } from '../../reports/options.js';
import { ZIP } from '../../reports/render/zip.js';
import { auditExtractJob, hledgerJob } from './jobs.js';

const YEAR = { fiscalYear: FiscalYear };

export const exportRoutes: Route[] = [
  read({
    path: '/exports/:fiscalYear/audit',
    operationId: 'downloadAuditExtract',
    summary: "A year's accounts, vendors and transactions as CSV, for an auditor",
    permission: 'exports:read',
    params: YEAR,
    files: [ZIP],
    read: (_books, input, { runJob }) => runJob(auditExtractJob, input),
  }),
  read({
    path: '/exports/:fiscalYear/hledger',
    operationId: 'downloadHledgerJournal',
    summary: "A year's journal in hledger's format",
    permission: 'exports:read',
    params: YEAR,
    query: { basis: ReportOptions.properties.basis },
    files: ['text/plain'],
    read: (_books, input, { runJob }) => runJob(hledgerJob, input),
  }),
];
