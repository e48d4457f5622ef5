import { groupBy } from '../../../core/collections.js';
import { type CalendarDate, fiscalYearOf, lastDay, lastPeriod } from '../../../core/dates.js';
import { type Entry, type Line, reversed } from '../../../core/entries.js';
import { encumbranceEntry } from '../../encumbrance-rule.js';

/** What is left is undone again on June 30, so that it lapses with no year-end step. */
export function commitmentEntries(changes: readonly (Line & { date: CalendarDate })[]): Entry[] {
  const [first] = changes;
  if (!first) return [];
  const lapse = encumbranceEntry(lastDay(lastPeriod(fiscalYearOf(first.date))), reversed(changes));
  return [
    ...[...groupBy(changes, (change) => change.date)].map(([date, lines]) => encumbranceEntry(date, lines)),
    { ...lapse, lapse: true },
  ];
}
