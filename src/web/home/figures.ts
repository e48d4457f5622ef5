// A report's figures for the home page, each with the address beneath it.
import type { UseQueryResult } from '@tanstack/react-query';
import { useRead } from '../api/reading.js';
import { useDistrict } from '../district.js';
import { drill } from '../reports/drill.js';
import type { Line, Options, Report } from '../reports/sheet.js';
import { amountColumn, type Column } from '../ui/table.js';

export const textOf = (line: Line, key: string): string => String(line.cells[key] ?? '');

interface Figures {
  query: UseQueryResult<Report>;
  column(label: string, key: string, total?: boolean): Column<Line>;
}

export function useFigures(name: string, options: Options): Figures {
  const query = useRead('/reports/{name}', { name, ...options });
  const { firstPeriod: start } = useDistrict();
  const entry = useRead('/reports', {}).data?.items.find((each) => each.name === name);
  const period = query.data?.period;
  return {
    query,
    column: (label, key, total = true) =>
      amountColumn(label, (line) => textOf(line, key) || null, {
        total,
        href: (line) => entry && period && drill({ entry, period, options, start }, line, key),
      }),
  };
}
