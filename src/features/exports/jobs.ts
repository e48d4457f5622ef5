import { lastPeriod } from '../../core/dates.js';
import { requirePeriod } from '../../ledger/periods/periods.js';
import type { Job } from '../../platform/threads/job.js';
import type { ReportOptions } from '../../reports/options.js';
import { FORMATS, renderReport } from '../../reports/render/index.js';
import { type Chunks, zipped } from '../../reports/render/zip.js';
import { archivedTable, requireArchive } from '../closing/archives.js';
import { auditTables } from '../exports/audit-extract.js';
import { hledgerJournal } from '../exports/hledger.js';

export const ZIP = 'application/zip';

export const archiveJob: Job<{ id: string }> = ({ db, district }, { id }) => {
  const archive = requireArchive(db, id);
  const closedAt = new Date(archive.closedAt);
  function* files(): Iterable<[string, Chunks]> {
    yield ['archive.json', [`${JSON.stringify(archive, null, 2)}\n`]];
    for (const name of archive.reports) {
      const table = archivedTable(db, archive.id, name);
      for (const format of ['pdf', 'csv'] as const) yield [`${name}.${format}`, renderReport(table, format, closedAt)];
    }
  }
  return {
    mediaType: ZIP,
    fileName: `${district.irn}-${archive.period}-archive-${archive.id}.zip`,
    chunks: zipped(files(), closedAt),
  };
};

export const auditExtractJob: Job<{ fiscalYear: number }> = (books, { fiscalYear }) => {
  const files = auditTables(books, fiscalYear).map((table): [string, Chunks] => [
    `${table.report}.csv`,
    renderReport(table, 'csv'),
  ]);
  return {
    mediaType: ZIP,
    fileName: `${books.district.irn}-${fiscalYear}-audit.zip`,
    chunks: zipped(files, books.now),
  };
};

export const hledgerJob: Job<{ fiscalYear: number; basis?: ReportOptions['basis'] }> = (
  books,
  { fiscalYear, basis },
) => {
  requirePeriod(books, lastPeriod(fiscalYear));
  return {
    mediaType: FORMATS.text.mediaType,
    fileName: `${books.district.irn}-${fiscalYear}.journal`,
    chunks: hledgerJournal(books, fiscalYear, basis),
  };
};
