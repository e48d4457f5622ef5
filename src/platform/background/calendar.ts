// Times that come round by a zone's clock. One that daylight saving skips or repeats comes once that day.

import { Cron } from 'croner';
import { present } from '../../core/collections.js';

/** Every calendar here comes round at least monthly. */
const LONGEST_GAP_MS = 32 * 24 * 3_600_000;

export class Calendar {
  private readonly cron: Cron;

  /** `at` is such as 06:00, and `days` is the last three fields of a cron pattern. */
  constructor(at: string, days: string, timezone: string) {
    const [hour, minute] = at.split(':').map(Number);
    this.cron = new Cron(`${minute} ${hour} ${days}`, { timezone });
  }

  next(after: Date): Date {
    return present(this.cron.nextRun(after), 'The next time of a calendar');
  }

  /** The last time that has come since `after`, if any has. So however many were missed, there is one to make up. */
  latest(after: Date, now: Date): Date | undefined {
    let latest: Date | undefined;
    const start = new Date(Math.max(after.getTime(), now.getTime() - LONGEST_GAP_MS));
    for (let time = this.next(start); time <= now; time = this.next(time)) latest = time;
    return latest;
  }
}
