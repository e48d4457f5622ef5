// Figures, dates and names as a treasurer reads them.
import { withSeparators } from '../core/money.js';

/** `(1,234.50)` for a negative, so that no colour is needed to tell it. */
export const showAmount = (figure: string): string =>
  figure.startsWith('-') ? `(${withSeparators(figure.slice(1))})` : withSeparators(figure);

export const showDate = (date: string): string => date.replace(/^(\d{4})-(\d\d)-(\d\d)$/, '$2/$3/$1');

const monthName = (period: string, options: Intl.DateTimeFormatOptions): string =>
  new Date(`${period}-01T00:00:00Z`).toLocaleDateString('en-US', { timeZone: 'UTC', ...options });

export const showPeriod = (period: string): string => monthName(period, { month: 'long', year: 'numeric' });
export const showMonth = (period: string): string => monthName(period, { month: 'short' });

/** In the reader's own time zone. */
export const showInstant = (instant: string): string =>
  new Date(instant).toLocaleString('en-US', { dateStyle: 'medium', timeStyle: 'short' });

/** `payroll-run` or `checkNumber`, in words. */
export const showName = (name: string): string =>
  name
    .replace(/[-_.]|(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .replace(/^./, (letter) => letter.toUpperCase());

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;
