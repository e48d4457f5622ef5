// Dates are read with the month first. A column that puts the day first is told so, and none of it is read.
import type { CalendarDate } from '../../core/dates.js';
import { bothWays } from '../../core/written-dates.js';

/** Why a column seems to put the day first, if it does. `isPossible` rules out dates that the table cannot have. */
export function dayFirstSign(
  texts: readonly string[],
  isPossible?: (date: CalendarDate) => boolean,
): string | undefined {
  const dates = [...new Set(texts)].flatMap((text) => {
    const ways = bothWays(text);
    return ways ? { text, ...ways } : [];
  });
  if (dates.some(({ monthFirst, dayFirst }) => monthFirst && !dayFirst)) return undefined;
  const plain = dates.find(({ monthFirst, dayFirst }) => dayFirst && !monthFirst);
  if (plain) return `as ${plain.text} shows`;
  if (!isPossible || !dates.every(({ dayFirst }) => dayFirst && isPossible(dayFirst))) return undefined;
  const outside = dates.find(({ monthFirst }) => monthFirst && !isPossible(monthFirst));
  return outside && `since ${outside.text} is within the books only if it is ${outside.dayFirst}`;
}
