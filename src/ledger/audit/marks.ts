// A place in the audit trail, for whatever follows it from outside the district's file.

import { desc, eq, lt } from 'drizzle-orm';
import type { Db } from '../../../db/connection.js';
import { auditRecords } from '../../../db/schema/index.js';

/** A restore of older books gives the same ids to other records, so an id alone would not do. */
export interface Mark {
  id: number;
  hash: string;
}

const MARK = { id: auditRecords.id, hash: auditRecords.hash };

export const markAt = (db: Db, id: number): Mark | undefined =>
  db.select(MARK).from(auditRecords).where(eq(auditRecords.id, id)).get();

export const lastMark = (db: Db): Mark =>
  db.select(MARK).from(auditRecords).orderBy(desc(auditRecords.id)).limit(1).get() ?? { id: 0, hash: '' };

/** Whether the trail up to it is still the one that it was taken from. */
export const stillStands = (db: Db, { id, hash }: Mark): boolean => markAt(db, id)?.hash === hash;

export const lastIdBefore = (db: Db, instant: Date): number =>
  db
    .select(MARK)
    .from(auditRecords)
    .where(lt(auditRecords.at, instant.toISOString()))
    .orderBy(desc(auditRecords.id))
    .limit(1)
    .get()?.id ?? 0;
