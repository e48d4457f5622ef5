import type { Table } from '../table.js';
import { renderCsv } from './csv.js';
import { renderJson } from './json.js';
import { renderText } from './text.js';

export const FORMAT_NAMES = ['json', 'csv', 'text'] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

interface Format {
  mediaType: string;
  extension: string;
  render(table: Table): string;
}

export const FORMATS: Record<FormatName, Format> = {
  json: { mediaType: 'application/json; charset=utf-8', extension: 'json', render: renderJson },
  csv: { mediaType: 'text/csv; charset=utf-8', extension: 'csv', render: renderCsv },
  text: { mediaType: 'text/plain; charset=utf-8', extension: 'txt', render: renderText },
};
