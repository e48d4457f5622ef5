import { getOrAdd } from './collections.js';

/** A calendar date with no time zone, `2025-11-28`. Dates and periods compare as text. */
export type CalendarDate = string;
/** A month, `2025-11`. */
export type Period = string;

export const PERIOD_PATTERN = '^[1-9]\\d{3}-(0[1-9]|1[0-2])$';

export const OHIO_TIME_ZONE = 'America/New_York';

const DAY = 86_400_000;
const instantOf = (date: CalendarDate): number => Date.parse(`${date}T00:00:00Z`);
const dateAt = (instant: number): CalendarDate => new Date(instant).toISOString().slice(0, 10);

export function isCalendarDate(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  const instant = instantOf(text);
  return !Number.isNaN(instant) && dateAt(instant) === text;
}

export const addDays = (date: CalendarDate, days: number): CalendarDate => dateAt(instantOf(date) + days * DAY);
export const later = (left: CalendarDate, right: CalendarDate): CalendarDate => (left > right ? left : right);
export const earlier = (left: CalendarDate, right: CalendarDate): CalendarDate => (left > right ? right : left);

export const periodOf = (date: CalendarDate): Period => date.slice(0, 7);
export const firstDay = (period: Period): CalendarDate => `${period}-01`;
export const lastDay = (period: Period): CalendarDate => dateAt(Date.UTC(yearOf(period), monthOf(period), 0));

const yearOf = (when: CalendarDate | Period): number => Number(when.slice(0, 4));
const monthOf = (when: CalendarDate | Period): number => Number(when.slice(5, 7));

export function addMonths(period: Period, months: number): Period {
  const count = yearOf(period) * 12 + monthOf(period) - 1 + months;
  return `${String(Math.floor(count / 12)).padStart(4, '0')}-${String((count % 12) + 1).padStart(2, '0')}`;
}

/** Fiscal year 2026 runs from July 1, 2025 to June 30, 2026. */
export const fiscalYearOf = (when: CalendarDate | Period): number => yearOf(when) + (monthOf(when) >= 7 ? 1 : 0);
export const firstPeriod = (fiscalYear: number): Period => `${fiscalYear - 1}-07`;
export const lastPeriod = (fiscalYear: number): Period => `${fiscalYear}-06`;
export const isJune = (period: Period): boolean => monthOf(period) === 6;
export const januaryOf = (period: Period): Period => `${period.slice(0, 4)}-01`;

/** The calendar quarter, `2025 Q4`. Quarters compare as text. */
export const quarterOf = (date: CalendarDate): string => `${yearOf(date)} Q${Math.ceil(monthOf(date) / 3)}`;

/** The Mondays to Fridays from one date to another, both included. */
export function workingDays(from: CalendarDate, to: CalendarDate): CalendarDate[] {
  const days: CalendarDate[] = [];
  for (let instant = instantOf(from); instant <= instantOf(to); instant += DAY) {
    if (new Date(instant).getUTCDay() % 6 !== 0) days.push(dateAt(instant));
  }
  return days;
}

export const daysBetween = (from: CalendarDate, to: CalendarDate): number => (instantOf(to) - instantOf(from)) / DAY;

/** Each zone's format, with the last date that it gave, since formatting is slow and every posting asks for today. */
const zones = new Map<string, { format: Intl.DateTimeFormat; second: number; date: CalendarDate }>();

export function dateIn(timeZone: string, now: Date): CalendarDate {
  const zone = getOrAdd(zones, timeZone, () => ({
    format: new Intl.DateTimeFormat('en-US', { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' }),
    second: Number.NaN,
    date: '',
  }));
  const second = Math.floor(now.getTime() / 1000);
  if (zone.second !== second) {
    const [month, day, year] = zone.format.format(now).split('/');
    Object.assign(zone, { second, date: `${year}-${month}-${day}` });
  }
  return zone.date;
}

export const fiscalYearInOhio = (now: Date): number => fiscalYearOf(dateIn(OHIO_TIME_ZONE, now));

/** The instant at which a date begins there. Every zone is a whole number of quarter hours from UTC. */
export function startIn(timeZone: string, date: CalendarDate): Date {
  let instant = instantOf(date) - DAY;
  while (instant < instantOf(date) + DAY && dateIn(timeZone, new Date(instant)) < date) instant += DAY / 96;
  return new Date(instant);
}

export function isTimeZone(name: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en-US', { timeZone: name }));
  } catch {
    return false;
  }
}
