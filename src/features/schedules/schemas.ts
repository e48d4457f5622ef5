// A schedule as the API takes and shows it, and as it is kept.

import { type Static, Type } from 'typebox';
import type { Period } from '../../core/dates.js';
import { LIMITS } from '../../core/limits.js';
import {
  DEFAULT_TIME,
  FREQUENCIES,
  type Frequency,
  LAST_COMMON_DAY,
  TIME_PATTERN,
  WEEKDAYS,
} from '../../core/timetable.js';
import { Fields, Identifier, List, Matching, Means, Nullable, OneOf, PeriodText } from '../../core/wire.js';
import { Setting } from '../../ledger/settings.js';
import { Username } from '../../platform/access/members.js';
import { ReportOptions } from '../../reports/options.js';
import { Address } from './addresses.js';

const When = Fields({
  every: Means('How often, or "close" for each month that is closed.', OneOf(Object.keys(FREQUENCIES) as Frequency[])),
  at: Means(
    `The time in the district's zone. The default is ${DEFAULT_TIME}.`,
    Type.Optional(Matching(TIME_PATTERN, 'a time of day, such as "06:00" or "17:30"')),
  ),
  weekday: Means('The day of a weekly schedule.', Type.Optional(OneOf(WEEKDAYS))),
  day: Means(
    'The day of a monthly schedule.',
    Type.Optional(
      Type.Integer({
        minimum: 1,
        maximum: LAST_COMMON_DAY,
        description: `a day that every month has, from 1 to ${LAST_COMMON_DAY}`,
      }),
    ),
  ),
});
export type When = Static<typeof When>;

export const NewSchedule = Fields({
  report: Means('A saved report, or one of the catalogue.', Type.Optional(Identifier)),
  options: Means("The report's options, without dates.", Type.Optional(ReportOptions)),
  format: Means('The default is pdf.', Type.Optional(OneOf(['pdf', 'xlsx', 'csv']))),
  boardPacket: Means('It sends the board packet, and no report.', Type.Optional(Type.Boolean())),
  when: Means('When it runs.', When),
  month: Means(
    'Whether a run by the calendar is for the month in which it falls due, which is the default, or the one before.',
    Type.Optional(OneOf(['current', 'previous'])),
  ),
  to: Means("Where it goes in place of its owner's own address.", Type.Optional(List(Address, LIMITS.recipients))),
});

export const NAMED = {
  username: Means('Its owner, with whose rights it runs.', Username),
  name: Means("Its name among its owner's schedules, which starts the mail's subject.", Identifier),
};
export const Schedule = Fields({ ...NAMED, ...NewSchedule.properties });
export type Schedule = Static<typeof Schedule>;
export type Named = Pick<Schedule, 'username' | 'name'>;

export const ListedSchedule = Fields({
  ...Schedule.properties,
  recipients: Means('The addresses that it would go to now.', Type.Array(Type.String())),
  nextAt: Means('When it next runs by the calendar, in UTC, if mail is set up.', Nullable(Type.String())),
  sending: Means('It was asked for at once, and has not gone yet.', Type.Boolean()),
  lastSentAt: Means('When the mail server last took it, in UTC.', Nullable(Type.String())),
  lastPeriod: Means('The month that it was then for.', Nullable(PeriodText)),
  failure: Means('Why it cannot run, or why its last run failed, and what to do.', Nullable(Type.String())),
});

/** The closings up to some archive: its id, and the latest time of any of them, which need not be its own. */
export interface Closing {
  id: number;
  closedAt: string;
}

/** Someone asked for a month at once. Each of a schedule's is dated later than the one before, whatever the clock says. */
export interface Ask {
  at: string;
  period: Period;
}

/** Each mark is the head of the audit trail at some change, which no other change has, even after a restore. */
export interface Kept {
  schedule: Schedule;
  /** The marks of its making, and of its last change. */
  made: string;
  changed: string;
  /** When its timing was last set, and the last closing before that. Nothing earlier makes it run. */
  since: string;
  sinceClosing?: Closing;
  /** The last ask for each month, oldest first, whether or not it has gone. */
  asks?: Ask[];
}

export const schedules = new Setting<Kept>('schedule');

export const keyOf = ({ username, name }: Named): string => `${username}/${name.toLowerCase()}`;
