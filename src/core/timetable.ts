// When a schedule runs, in the words that the API and the console share.

export const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'] as const;

export const FREQUENCIES = {
  day: 'Every day',
  weekday: 'Monday to Friday',
  week: 'Once a week',
  month: 'Once a month',
  'month-end': 'On the last day of each month',
  close: 'When a month is closed',
} as const;
export type Frequency = keyof typeof FREQUENCIES;

export const TIME_PATTERN = '^([01]\\d|2[0-3]):[0-5]\\d$';
export const DEFAULT_TIME = '06:00';
/** The last day that every month has. */
export const LAST_COMMON_DAY = 28;
