import { type Db, perConnection } from '../../db/connection.js';
import { finder } from '../../db/finder.js';
import { accountChanges, district } from '../../db/schema/index.js';
import { getOrAdd, present } from '../core/collections.js';
import { type CalendarDate, dateIn } from '../core/dates.js';
import { type Change, Recoding } from '../core/recoding.js';
import { Chart } from './chart/chart.js';
import { Secrets } from './secrets/secrets.js';

export type District = typeof district.$inferSelect;

const selectChanges = perConnection((db) => db.select().from(accountChanges).orderBy(accountChanges.id).prepare());

export const findDistrict: (db: Db) => District | undefined = finder(district);

/** One district's books as one request sees them. What it remembers lasts for that request alone. */
export class Books {
  private knownDistrict: District | undefined;
  private knownSecrets: Secrets | undefined;
  private changes: Change[] | undefined;
  private readonly recodings = new Map<number, Recoding>();

  constructor(
    readonly db: Db,
    readonly now: Date,
    readonly chart: Chart = new Chart(db),
  ) {}

  get district(): District {
    this.knownDistrict ??= present(findDistrict(this.db), 'The district');
    return this.knownDistrict;
  }

  get secrets(): Secrets {
    this.knownSecrets ??= new Secrets(this.db, this.district.irn);
    return this.knownSecrets;
  }

  /** The same, only if this request has had any use for them. */
  get secretsIfUsed(): Secrets | undefined {
    return this.knownSecrets;
  }

  /** The account changes that are in force in a fiscal year. */
  recoding(fiscalYear: number): Recoding {
    return getOrAdd(this.recodings, fiscalYear, () => {
      this.changes ??= selectChanges(this.db).all();
      return new Recoding(this.changes, fiscalYear);
    });
  }

  get today(): CalendarDate {
    return dateIn(this.district.timeZone, this.now);
  }
}
