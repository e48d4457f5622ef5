// The few facts of a district that can be told without opening its file.

import { statSync } from 'node:fs';
import { type Db, perConnection } from '../../../db/connection.js';
import { auditRecords } from '../../../db/schema/index.js';
import { present } from '../../core/collections.js';
import { chainHead } from '../../ledger/audit/audit.js';
import { type District, findDistrict } from '../../ledger/books.js';

export interface Glance {
  district: District;
  /** Of the audit chain, which every change moves. */
  head: string;
  /** The chain's first hash, which tells a district from an earlier one of the same IRN. */
  origin: string;
}

const selectOrigin = perConnection((db) =>
  db.select({ hash: auditRecords.hash }).from(auditRecords).orderBy(auditRecords.id).limit(1).prepare(),
);

export const glanceAt = (db: Db): Glance => ({
  district: present(findDistrict(db), 'The district'),
  head: chainHead(db),
  origin: selectOrigin(db).get()?.hash ?? '',
});

function stampOf(path: string): string | undefined {
  const file = statSync(path, { throwIfNoEntry: false });
  return file && `${file.ino} ${file.size} ${file.mtimeMs}`;
}

/** How each file stood when it was closed. Only this process writes to it, so that holds while the file is untouched. */
export class ClosedFiles {
  private readonly known = new Map<string, { glance: Glance; stamp?: string }>();

  /** `close` leaves the file at `path` with all that `db` holds. */
  note(path: string, db: Db, close: () => void): void {
    let glance: Glance | undefined;
    try {
      glance = glanceAt(db);
    } catch {
      // Whatever is wrong with it shows when it is next opened.
    }
    this.forget(path);
    close();
    if (glance) this.known.set(path, { glance, stamp: stampOf(path) });
  }

  forget(path: string): void {
    this.known.delete(path);
  }

  find(path: string): Glance | undefined {
    const { glance, stamp } = this.known.get(path) ?? {};
    return stamp !== undefined && stamp === stampOf(path) ? glance : undefined;
  }
}
