import { FileAnswer } from '../../api/routes.js';
import type { AccountScope } from '../../core/account-scope.js';
import type { Books } from '../../ledger/books.js';
import type { Job } from '../../platform/threads/job.js';
import type { About } from '../../platform/threads/messages.js';
import { type Report, runReport } from '../../reports/engine.js';
import type { ReportOptions } from '../../reports/options.js';
import { FORMATS, type FormatName, fileNameOf, isText, renderReport, renderWhole } from '../../reports/render/index.js';
import type { Table } from '../../reports/table.js';
import { resolveReport } from './saved-reports.js';

interface ReportOrder {
  name: string;
  options: ReportOptions;
  format: FormatName;
  accounts?: AccountScope;
}

function begin(books: Books, { name, options: given, format, accounts }: ReportOrder): About & { table: Table } {
  const { report, options } = resolveReport(books, name, given);
  const table = runReport(books, report, options, accounts);
  const { mediaType, download } = FORMATS[format];
  return { mediaType, fileName: download ? fileNameOf(table, format) : undefined, table };
}

/** These list lines or documents, and so may run to hundreds of pages. */
const OF_DETAIL: readonly Report['group'][] = ['Ledgers', 'Documents', 'Receivables', 'Payroll', 'EMIS'];

export const reportJob: Job<ReportOrder> = {
  name: 'report',
  run(books, order) {
    const { table, ...about } = begin(books, order);
    return { ...about, chunks: renderReport(table, order.format, books.now) };
  },
  isLong: (books, { name, options }) => OF_DETAIL.includes(resolveReport(books, name, options).report.group),
};

/** A report that takes less time to make than a thread would take to start, or to come free. Any other gives nothing. */
export function madeAtOnce(books: Books, report: Report, order: ReportOrder): FileAnswer | undefined {
  const { format, options } = order;
  if (!isText(format) || options.draft || !report.isQuick?.(books)) return undefined;
  const { table, mediaType, fileName } = begin(books, order);
  return new FileAnswer(mediaType, renderWhole(table, format), fileName);
}
