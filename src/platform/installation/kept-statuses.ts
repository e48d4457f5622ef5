import { eq } from 'drizzle-orm';
import { keptStatuses } from '../../../db/access/schema.js';
import type { Db } from '../../../db/connection.js';

/** What was last found of each district and year, so that a restart does not empty the status table. */
export class KeptStatuses {
  constructor(private readonly db: Db) {}

  /** By IRN. */
  of<Found>(fiscalYear: number): Map<string, Found> {
    const rows = this.db.select().from(keptStatuses).where(eq(keptStatuses.fiscalYear, fiscalYear)).all();
    return new Map(rows.map(({ irn, found }) => [irn, JSON.parse(found)]));
  }

  keep(irn: string, fiscalYear: number, value: object): void {
    const found = JSON.stringify(value);
    const target = [keptStatuses.fiscalYear, keptStatuses.irn];
    try {
      this.db
        .insert(keptStatuses)
        .values({ fiscalYear, irn, found })
        .onConflictDoUpdate({ target, set: { found } })
        .run();
    } catch {
      // On a full disk the table goes on from memory.
    }
  }
}
