// What a schedule would send now and to whom, by its owner's present rights. It refuses if they do not reach.

import type { Db } from '../../../db/connection.js';
import type { Period } from '../../core/dates.js';
import { Faults, refuse } from '../../core/errors.js';
import type { Caller, Permission } from '../../core/roles.js';
import type { Books } from '../../ledger/books.js';
import type { JobPool } from '../../platform/threads/pool.js';
import type { Download } from '../../platform/threads/receive.js';
import { permissionOf } from '../../reports/engine.js';
import type { ReportOptions } from '../../reports/options.js';
import { datesInWords, select } from '../../reports/selection.js';
import { packetJob } from '../board-packet/packet.js';
import { findReport } from '../reporting/catalogue.js';
import { reportJob } from '../reporting/report-job.js';
import { resolveReport, savedReports } from '../reporting/saved-reports.js';
import { domainFault, userMailOf } from './addresses.js';
import type { Schedule } from './schemas.js';
import { MANAGE, presentRights, SCHEDULE } from './users.js';

export interface Order {
  title: string;
  /** The month of its figures, which is the run's unless a saved report has dates of its own. */
  period: Period;
  dates?: string;
  isNarrowed: boolean;
  start(jobs: JobPool, signal: AbortSignal): Promise<Download>;
}

const OTHER_ROLE = 'Change the schedule or their role, or delete the schedule.';

function requireRight(owner: Caller, { username }: Schedule, permission: Permission, what: string, path: string): void {
  if (owner.permissions.has(permission)) return;
  refuse('FORBIDDEN', path, {
    cause: `${username} has the ${owner.role} role, which may not ${what}.`,
    remedy: OTHER_ROLE,
    api: `It takes the permission ${permission}.`,
  });
}

function requireAllAccounts(owner: Caller, { username }: Schedule, what: string, path: string): void {
  if (!owner.accounts) return;
  refuse('FORBIDDEN', path, {
    cause: `${what} takes in the whole district, and ${username} has only some of its accounts.`,
    remedy: 'Choose a report of the catalogue that they can run.',
  });
}

function ownerOf(db: Db, schedule: Schedule): Caller {
  const owner =
    presentRights(db, schedule.username) ??
    refuse('NOT_FOUND', 'username', {
      cause: `${schedule.username} has no role in this district, and a schedule runs with its owner's rights.`,
      remedy: 'Give them a role, or make the schedule for another user.',
    });
  requireRight(owner, schedule, SCHEDULE, 'have schedules', 'username');
  if (schedule.to) requireRight(owner, schedule, MANAGE, 'mail to any address but their own', 'to');
  return owner;
}

/** Whether options say by themselves what a report ends with, so that no run's month can. */
export const hasOwnEnd = ({ period, to, run, periodEnd }: ReportOptions): boolean =>
  (period ?? to ?? run ?? periodEnd) !== undefined;

function reportOrder(books: Books, owner: Caller, schedule: Schedule, period: Period): Order {
  const { report: name = '', format = 'pdf' } = schedule;
  const saved = savedReports.get(books.db, name.toLowerCase());
  if (!saved && !findReport(name))
    refuse('NOT_FOUND', 'report', {
      cause: `There is no report "${name}", saved or in the catalogue.`,
      remedy: 'Choose another report.',
    });
  // Any date that is given replaces all the saved ones, so a saved first day is given again.
  const from = saved?.options.from;
  const options = {
    ...schedule.options,
    ...(!(saved && hasOwnEnd(saved.options)) && { period, ...(from && { from }) }),
  };
  const { report, options: resolved } = resolveReport(books, name, options);
  requireRight(owner, schedule, permissionOf(report), `run "${name}"`, 'report');
  if (!report.narrows) requireAllAccounts(owner, schedule, `"${name}"`, 'report');
  const { accounts } = owner;
  const selection = select(books, report, resolved, accounts);
  return {
    title: report.title,
    period: selection.period,
    dates: datesInWords(report, selection),
    isNarrowed: Boolean(accounts),
    start: (jobs, signal) => jobs.run(books.district.irn, reportJob, { name, options, format, accounts }, signal),
  };
}

export function orderOf(books: Books, schedule: Schedule, period: Period): Order {
  const owner = ownerOf(books.db, schedule);
  if (!schedule.boardPacket) return reportOrder(books, owner, schedule, period);
  requireRight(owner, schedule, 'board-packet:read', 'read the board packet', 'boardPacket');
  requireAllAccounts(owner, schedule, 'The board packet', 'boardPacket');
  const { irn } = books.district;
  return {
    title: 'Board packet',
    period,
    isNarrowed: false,
    start: (jobs, signal) => jobs.run(irn, packetJob, { period }, signal),
  };
}

export function recipientsOf(db: Db, { username, to }: Schedule): string[] {
  const { address } = userMailOf(db, username);
  return to ?? (address ? [address] : []);
}

export const noAddress = (username: string): { cause: string; remedy: string } => ({
  cause: `${username} has no e-mail address here, so there is nowhere to send it.`,
  remedy: 'Enter their address.',
});

export function requireRecipients(db: Db, schedule: Schedule): string[] {
  const [recipients, faults] = [recipientsOf(db, schedule), new Faults()];
  if (recipients.length === 0) faults.add('MAIL_NOT_SET_UP', 'username', noAddress(schedule.username));
  for (const [index, address] of recipients.entries())
    faults.include(domainFault(db, address, schedule.to ? `to[${index}]` : 'username'));
  faults.stop();
  return recipients;
}
