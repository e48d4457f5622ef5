// What the parts of the demo year share: its calendar, its dice, and the way that it posts.
import { type CalendarDate, firstDay, firstPeriod } from '../core/dates.js';
import { applyRate, type Cents, cents } from '../core/money.js';
import type { Command } from '../ledger/write/work.js';

export type Submit = <Input, Result extends object>(
  command: Command<Input, Result>,
  input: NoInfer<Input>,
) => Promise<Result>;

export const dollars = (whole: number): Cents => cents(whole * 100);

/** Gathers what happens in a fiscal year, to be posted in date order. The same year always comes out the same. */
export class Story {
  private readonly events: { date: CalendarDate; happen(submit: Submit): Promise<unknown> }[] = [];
  private seed = 1803;
  private lastCheck = 20_000;

  constructor(readonly fiscalYear: number) {}

  get start(): CalendarDate {
    return firstDay(firstPeriod(this.fiscalYear));
  }

  day(month: number, day: number): CalendarDate {
    const year = this.fiscalYear - (month >= 7 ? 1 : 0);
    return `${year}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`;
  }

  /** A whole number from `low` to `high`, by the Park-Miller generator. */
  roll(low: number, high: number): number {
    this.seed = (this.seed * 48_271) % 2_147_483_647;
    return low + (this.seed % (high - low + 1));
  }

  /** An amount within some percent of the one given. */
  about(amount: Cents, percent: number): Cents {
    return applyRate(amount, { parts: this.roll(10_000 - percent * 100, 10_000 + percent * 100), of: 10_000 });
  }

  nextCheck(): string {
    this.lastCheck += 1;
    return String(this.lastCheck);
  }

  on(date: CalendarDate, happen: (submit: Submit) => Promise<unknown>): void {
    this.events.push({ date, happen });
  }

  async tell(submit: Submit): Promise<void> {
    for (const { happen } of this.events.toSorted((left, right) => left.date.localeCompare(right.date)))
      await happen(submit);
  }
}
