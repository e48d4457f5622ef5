// No renderer holds a report's rows. One that needs to know them all, as for widths, reads them more than once.
import type { Table, TableLine } from '../table.js';

const LINES_IN_BATCH = 200;

export function* batches(table: Pick<Table, 'lines'>): Generator<TableLine[]> {
  let batch: TableLine[] = [];
  for (const line of table.lines()) {
    if (batch.push(line) < LINES_IN_BATCH) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

/** A pass that writes nothing. Its empty chunks let whoever runs it attend to other work, or give up. */
export function* survey(table: Pick<Table, 'lines'>, see: (line: TableLine) => void): Generator<''> {
  for (const batch of batches(table)) {
    for (const line of batch) see(line);
    yield '';
  }
}
