import { and, eq, gte, lt } from 'drizzle-orm';
import type { Db } from '../../db/connection.js';
import { finder } from '../../db/finder.js';
import { settings } from '../../db/schema/index.js';

const findSetting = finder(settings, 'name');

/** The part of a command's work that a setting changes. */
interface Changing {
  db: Db;
  replaced: unknown;
}

/** One kind of set-up that is kept whole as JSON. A kind that has several, such as calendars, keys them. */
export class Setting<Value> {
  constructor(private readonly kind: string) {}

  get(db: Db, key = ''): Value | undefined {
    const row = findSetting(db, this.nameOf(key));
    return row && JSON.parse(row.value);
  }

  /** In the order of their keys: all of them, or those whose keys begin so. */
  all(db: Db, beginning = ''): Value[] {
    const first = this.nameOf(beginning);
    const ofKind = and(gte(settings.name, first), lt(settings.name, `${first}\u{10ffff}`));
    const rows = db.select().from(settings).where(ofKind).orderBy(settings.name).all();
    return rows.map(({ value }) => JSON.parse(value));
  }

  set(work: Changing, value: Value, key = ''): Value {
    this.remove(work, key);
    work.db
      .insert(settings)
      .values({ name: this.nameOf(key), value: JSON.stringify(value) })
      .run();
    return value;
  }

  remove(work: Changing, key = ''): void {
    work.replaced ??= this.get(work.db, key);
    work.db
      .delete(settings)
      .where(eq(settings.name, this.nameOf(key)))
      .run();
  }

  private nameOf(key: string): string {
    return `${this.kind}:${key}`;
  }
}
