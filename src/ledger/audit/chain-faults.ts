// Whether the journal is what the audit chain says that it is. Each check gives its faults in words.
import type { Db } from '../../../db/connection.js';
import { formatDocumentId } from '../../core/documents.js';
import { firstBrokenRecord } from './audit.js';

export function chainFaults(db: Db): string[] {
  const broken = firstBrokenRecord(db);
  if (broken === undefined) return [];
  return [
    `The chain breaks at audit record ${broken}: it, one of its documents or the record before it was changed or removed.`,
  ];
}

/** A document that was slipped in breaks no hash, since none covers it. */
export function uncoveredDocuments(db: Db): string[] {
  return db.$client
    .prepare<[], number>(
      `select id from documents except
       select documents.id from audit_records
         cross join documents on documents.id between first_document_id and last_document_id`,
    )
    .pluck()
    .all()
    .map((id) => `No audit record covers document ${formatDocumentId(id)}.`);
}

/** A line repeats its entry's book and month. Reports read the line's, and the hash covers the entry's. */
export function strayLines(db: Db): string[] {
  return db.$client
    .prepare<[], number>(
      `select distinct entries.id from lines cross join entries on entries.id = entry_id
       where lines.book <> entries.book or lines.period <> substr(entries.date, 1, 7)`,
    )
    .pluck()
    .all()
    .map((id) => `A line of entry ${id} is in another book or month than its entry.`);
}

export function strayArchives(db: Db): string[] {
  return db.$client
    .prepare<[], { id: number; period: string }>(
      'select id, period from archives where chain_head not in (select hash from audit_records)',
    )
    .all()
    .map(({ id, period }) => `Archive ${id}, of ${period}, holds a head that is not in the chain.`);
}

export const isInChain = (db: Db, hash: string): boolean =>
  db.$client.prepare('select 1 from audit_records where hash = ?').get(hash) !== undefined;
