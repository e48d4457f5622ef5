import type { Table } from '../table.js';
import { renderCsv } from './csv.js';
import { renderJson } from './json.js';
import { renderText } from './text.js';
import { renderXlsx } from './xlsx/sheets.js';

export const FORMAT_NAMES = ['json', 'csv', 'text', 'xlsx', 'pdf'] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

interface Format {
  mediaType: string;
  extension: string;
  /** A browser should save it, and not show it. */
  download: boolean;
}

export const FORMATS: Record<FormatName, Format> = {
  json: { mediaType: 'application/json; charset=utf-8', extension: 'json', download: false },
  csv: { mediaType: 'text/csv; charset=utf-8', extension: 'csv', download: true },
  text: { mediaType: 'text/plain; charset=utf-8', extension: 'txt', download: false },
  xlsx: {
    mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    extension: 'xlsx',
    download: true,
  },
  pdf: { mediaType: 'application/pdf', extension: 'pdf', download: true },
};

export const fileNameOf = ({ district, report, period }: Table, format: FormatName): string =>
  `${district.irn}-${report}-${period}.${FORMATS[format].extension}`;

const TEXT_RENDERERS = { json: renderJson, csv: renderCsv, text: renderText };
type TextFormat = keyof typeof TEXT_RENDERERS;

export const isText = (format: FormatName): format is TextFormat => format in TEXT_RENDERERS;

/** A short report, all at once. */
export const renderWhole = (table: Table, format: TextFormat): string => [...TEXT_RENDERERS[format](table)].join('');

/**
 * A report a chunk at a time, each made when it is asked for. Some chunks are empty. The table may be read more than
 * once, so its books must not change meanwhile. `now` is the time in a workbook's or a PDF's properties.
 */
export async function* renderReport(
  table: Table,
  format: FormatName,
  now: Date = new Date(),
): AsyncGenerator<Uint8Array | string> {
  if (format === 'xlsx') yield* renderXlsx(table, now);
  // Its library is large, and most processes never need it.
  else if (format === 'pdf') yield* (await import('./pdf/draw.js')).renderPdf(table, now);
  else yield* TEXT_RENDERERS[format](table);
}
