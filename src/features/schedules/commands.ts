// Making, changing and deleting a schedule, and asking for it at once.

import { type Static, Type } from 'typebox';
import type { Db } from '../../../db/connection.js';
import { canonicalParts } from '../../core/canonical.js';
import { repeats } from '../../core/collections.js';
import { type Period, periodOf } from '../../core/dates.js';
import { refuse } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { Fields, Means, PeriodText } from '../../core/wire.js';
import { chainHead } from '../../ledger/audit/audit.js';
import { requirePeriod } from '../../ledger/periods/periods.js';
import { command, type Work } from '../../ledger/write/work.js';
import { savedReports } from '../reporting/saved-reports.js';
import { requireMail, warnIfMailIsOff } from './addresses.js';
import { hasOwnEnd, noAddress, orderOf, recipientsOf, requireRecipients } from './order.js';
import { type Kept, keyOf, type Named, type Schedule, schedules, type When } from './schemas.js';
import { lastClosing, periodAt, withAsk } from './timing.js';
import { requireChangeable } from './users.js';

const DATES = ['period', 'from', 'to', 'run', 'periodEnd'] as const;

export const requireSchedule = (db: Db, named: Named): Kept =>
  schedules.get(db, keyOf(named)) ??
  refuse('NOT_FOUND', 'name', {
    cause: `${named.username} has no schedule "${named.name}".`,
    api: 'GET /schedules lists them.',
  });

function validateShape({ faults }: Work, { report, options, format, boardPacket, when, month, to }: Schedule): void {
  const wrong = (path: string, cause: string, remedy = 'Leave this out.'): void =>
    faults.add('INVALID_REQUEST', path, { cause, remedy });
  if (Boolean(boardPacket) === (report !== undefined))
    wrong('report', 'A schedule sends either a report or the board packet.', 'Choose one of them.');
  if (boardPacket && options) wrong('options', 'The board packet takes no options.');
  if (boardPacket && format && format !== 'pdf') wrong('format', 'The board packet is always a PDF.');
  for (const name of DATES.filter((each) => options?.[each] !== undefined))
    wrong(`options.${name}`, 'A schedule works out the dates of each run for itself.');
  for (const [field, every] of [
    ['weekday', 'week'],
    ['day', 'month'],
  ] as const) {
    if (when.every === every && !when[field]) wrong(`when.${field}`, `No day of the ${every} is given.`, 'Choose one.');
    if (when.every !== every && when[field])
      wrong(`when.${field}`, `Only a ${every}ly schedule has a day of the ${every}.`);
  }
  if (when.every === 'close' && when.at) wrong('when.at', 'It runs as soon as a month is closed, at any time of day.');
  if (when.every === 'close' && month) wrong('month', 'It is for the month that was closed.');
  for (const [address, index] of repeats(to ?? [], (each) => each.toLowerCase()))
    wrong(`to[${index}]`, `${address} is listed twice.`);
  faults.stop();
}

/** The month of a run that nobody has chosen a month for. */
const usualPeriod = (work: Work, schedule: Schedule): Period =>
  schedule.when.every === 'close'
    ? (work.district.closedThrough ?? periodOf(work.today))
    : periodAt(work, schedule, work.now);

const textOf = (when: When): string => [...canonicalParts(when)].join('');

export const putSchedule = command('schedule.put', (work, schedule: Schedule): Schedule => {
  const { db } = work;
  const { username, report = '' } = schedule;
  requireChangeable(db, work.caller, username);
  validateShape(work, schedule);
  const before = schedules.get(db, keyOf(schedule));
  if (!before && schedules.all(db, `${username}/`).length >= LIMITS.schedules)
    refuse('TOO_LARGE', 'name', {
      cause: `${username} has ${LIMITS.schedules} schedules, which is the most that a user may have.`,
      remedy: 'Delete one first.',
    });
  orderOf(work, schedule, periodOf(work.today));
  if (recipientsOf(db, schedule).length > 0) requireRecipients(db, schedule);
  else work.warn('NOT_MAILED', noAddress(username), 'username');
  if (hasOwnEnd(savedReports.get(db, report.toLowerCase())?.options ?? {}))
    work.warn(
      'FIXED_DATES',
      `"${report}" was saved with its dates, so every mail will be for those same dates.`,
      'report',
    );
  warnIfMailIsOff(work);

  const mark = chainHead(db);
  const isRetimed = !before || textOf(before.schedule.when) !== textOf(schedule.when);
  const timing = isRetimed ? { since: work.now.toISOString(), sinceClosing: lastClosing(db) } : before;
  work.replaced = before?.schedule;
  schedules.set(work, { made: mark, ...before, ...timing, schedule, changed: mark }, keyOf(schedule));
  return schedule;
});

export const deleteSchedule = command('schedule.delete', (work, named: Named): Schedule => {
  requireChangeable(work.db, work.caller, named.username);
  const { schedule } = requireSchedule(work.db, named);
  work.replaced = schedule;
  schedules.remove(work, keyOf(named));
  return schedule;
});

export const Sending = Fields({
  period: Means(
    'The month to send. The default is that of a run at this moment, or the last month that is closed.',
    Type.Optional(PeriodText),
  ),
});
export const Queued = Fields({
  period: Means('The month that it is for.', PeriodText),
  recipients: Means('The addresses that it goes to.', Type.Array(Type.String())),
});

export const sendSchedule = command(
  'schedule.send',
  (work, { period: chosen, ...named }: Named & Static<typeof Sending>): Static<typeof Queued> => {
    requireChangeable(work.db, work.caller, named.username);
    const kept = requireSchedule(work.db, named);
    requireMail();
    const period = chosen ?? usualPeriod(work, kept.schedule);
    requirePeriod(work, period);
    const order = orderOf(work, kept.schedule, period);
    const recipients = requireRecipients(work.db, kept.schedule);
    work.replaced = kept.schedule;
    schedules.set(work, { ...kept, asks: withAsk(kept, period, work.now) }, keyOf(named));
    return { period: order.period, recipients };
  },
);
