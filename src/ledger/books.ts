import { type Db, perConnection } from '../../db/connection.js';
import { district } from '../../db/schema/index.js';
import { present } from '../core/collections.js';
import { type CalendarDate, dateIn } from '../core/dates.js';
import { Chart } from './chart.js';

export type District = typeof district.$inferSelect;

const selectDistrict = perConnection((db) => db.select().from(district).prepare());

export const findDistrict = (db: Db): District | undefined => selectDistrict(db).get();

/** One district's books as one request sees them. What it remembers lasts for that request alone. */
export class Books {
  readonly chart: Chart;
  private knownDistrict: District | undefined;

  constructor(
    readonly db: Db,
    readonly now: Date,
  ) {
    this.chart = new Chart(db);
  }

  get district(): District {
    this.knownDistrict ??= present(findDistrict(this.db), 'The district');
    return this.knownDistrict;
  }

  get today(): CalendarDate {
    return dateIn(this.district.timeZone, this.now);
  }
}
