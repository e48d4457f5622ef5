import { lastPeriod } from '../../core/dates.js';
import { requirePeriod } from '../../ledger/periods/periods.js';
import { job, lengthy } from '../../platform/threads/job.js';
import type { ReportOptions } from '../../reports/options.js';
import { FORMATS, renderReport } from '../../reports/render/index.js';
import { type Chunks, ZIP, zipped } from '../../reports/render/zip.js';
import { auditTables } from '../exports/audit-extract.js';
import { hledgerJournal } from '../exports/hledger.js';
import { checkbookTable } from './checkbook.js';
import { gaapFile } from './gaap.js';

export const auditExtractJob = lengthy(
  job('audit-extract', (books, { fiscalYear }: { fiscalYear: number }) => {
    const files = auditTables(books, fiscalYear).map((table): [string, Chunks] => [
      `${table.report}.csv`,
      renderReport(table, 'csv'),
    ]);
    return {
      mediaType: ZIP,
      fileName: `${books.district.irn}-${fiscalYear}-audit.zip`,
      chunks: zipped(files, books.now),
    };
  }),
);

export const hledgerJob = lengthy(
  job('hledger', (books, { fiscalYear, basis }: { fiscalYear: number; basis?: ReportOptions['basis'] }) => {
    requirePeriod(books, lastPeriod(fiscalYear));
    return {
      mediaType: FORMATS.text.mediaType,
      fileName: `${books.district.irn}-${fiscalYear}.journal`,
      chunks: hledgerJournal(books, fiscalYear, basis),
    };
  }),
);

export const gaapJob = lengthy(
  job('gaap', (books, { fiscalYear }: { fiscalYear: number }) => ({
    mediaType: FORMATS.text.mediaType,
    fileName: `${books.district.irn}-${fiscalYear}-gaap.txt`,
    chunks: [gaapFile(books, fiscalYear)],
  })),
);

export const checkbookJob = lengthy(
  job('checkbook', (books, { fiscalYear }: { fiscalYear: number }) => ({
    mediaType: FORMATS.csv.mediaType,
    fileName: `${books.district.irn}-${fiscalYear}-checkbook.csv`,
    chunks: renderReport(checkbookTable(books, fiscalYear), 'csv'),
  })),
);
