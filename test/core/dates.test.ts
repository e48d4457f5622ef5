import { expect, test } from 'vitest';
import {
  addMonths,
  dateIn,
  fiscalYearInOhio,
  fiscalYearOf,
  isCalendarDate,
  lastDay,
  workingDays,
} from '../../src/core/dates.js';

test('only real dates are dates', () => {
  const candidates = ['2024-02-29', '2025-02-29', '2026-04-31', '2025-13-01', '2025-1-01', '2025-11-28T00:00'];
  expect(candidates.filter(isCalendarDate)).toEqual(['2024-02-29']);
});

test('a fiscal year is named for the June that ends it', () => {
  expect(['2025-06-30', '2025-07-01', '2026-06'].map(fiscalYearOf)).toEqual([2025, 2026, 2026]);
});

test('months know their neighbours and their last days', () => {
  expect([addMonths('2025-12', 1), addMonths('2026-01', -1), lastDay('2024-02')]).toEqual([
    '2026-01',
    '2025-12',
    '2024-02-29',
  ]);
});

test('working days leave out weekends', () => {
  expect(workingDays('2025-10-31', '2025-11-03')).toEqual(['2025-10-31', '2025-11-03']);
});

test('it is still June 30 in Ohio when it is July 1 in London', () => {
  const now = new Date('2026-07-01T02:00:00Z');
  expect([dateIn('America/New_York', now), dateIn('Europe/London', now)]).toEqual(['2026-06-30', '2026-07-01']);
});

test("a fiscal year begins at Ohio's midnight", () => {
  const years = ['2026-07-01T03:59:59Z', '2026-07-01T04:00:00Z'].map((now) => fiscalYearInOhio(new Date(now)));
  expect(years).toEqual([2026, 2027]);
});
