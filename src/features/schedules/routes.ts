import { Type } from 'typebox';
import { PAGED_BY_KEY, PageOf } from '../../api/paging.js';
import { type Route, read, write } from '../../api/routes.js';
import { mapPage, pageOfList } from '../../core/paging.js';
import { Fields, Means, Name, Nullable } from '../../core/wire.js';
import { members, requireMember, Username } from '../../platform/access/members.js';
import { isMailOn } from '../../platform/mail/server.js';
import { MailSettings, mailSettingsOf, putMailSettings, putUserMail, UserMail, userMailOf } from './addresses.js';
import { deleteSchedule, putSchedule, Queued, requireSchedule, Sending, sendSchedule } from './commands.js';
import { listSchedules } from './listing.js';
import { noticeDuty } from './notices.js';
import { ListedSchedule, NAMED, NewSchedule, Schedule } from './schemas.js';
import { MANAGE, maySee, requireVisible, SCHEDULE } from './users.js';

const OWN = { permission: SCHEDULE, narrows: true } as const;
const ONE = { ...OWN, path: '/users/:username/schedules/:name', params: NAMED };
const ADDRESS = { ...OWN, path: '/users/:username/mail', params: { username: Username } };

export const scheduleRoutes: Route[] = [
  write({
    ...ADDRESS,
    method: 'PUT',
    operationId: 'putUserMail',
    summary: "Set a user's e-mail address in this district",
    body: UserMail,
    example: { address: 'treasurer@example.org', notices: true },
    answer: UserMail,
    command: putUserMail,
  }),
  read({
    ...ADDRESS,
    operationId: 'getUserMail',
    summary: "Read a user's e-mail address",
    answer: UserMail,
    read({ db }, { username }, { caller }) {
      requireVisible(db, caller, username);
      return userMailOf(db, requireMember(db, username).username);
    },
  }),
  read({
    ...OWN,
    path: '/mail-addresses',
    operationId: 'listMailAddresses',
    summary: "List the caller's own address, or every user's for one who manages schedules",
    query: PAGED_BY_KEY,
    answer: PageOf(
      Fields({
        username: Username,
        name: Name,
        ...UserMail.properties,
        failure: Means('Why their last notice has not gone.', Nullable(Type.String())),
      }),
    ),
    read({ db, district }, query, { caller, background }) {
      const seen = members.all(db).filter(({ username }) => maySee(db, caller, username));
      return mapPage(
        pageOfList(query, seen, ({ username }) => username),
        ({ username, name }) => ({
          ...{ username, name, ...userMailOf(db, username) },
          failure: background.standing(noticeDuty, district.irn, username).failure,
        }),
      );
    },
  }),
  write({
    method: 'PUT',
    path: '/mail-settings',
    operationId: 'putMailSettings',
    summary: 'Say to which domains mail may go',
    permission: MANAGE,
    body: MailSettings,
    example: { domains: ['example.org'] },
    answer: MailSettings,
    command: putMailSettings,
  }),
  read({
    ...OWN,
    path: '/mail-settings',
    operationId: 'getMailSettings',
    summary: 'Read whether the service can mail, and to which domains',
    answer: Fields({
      ...MailSettings.properties,
      on: Means('The operator has given the service a mail server.', Type.Boolean()),
    }),
    read: ({ db }) => ({ ...mailSettingsOf(db), on: isMailOn() }),
  }),
  write({
    ...ONE,
    method: 'PUT',
    operationId: 'putSchedule',
    summary: "Have a report or the board packet mailed, by the calendar or at each close, with this user's rights",
    body: NewSchedule,
    example: { report: 'budsum', format: 'pdf', when: { every: 'week', weekday: 'monday', at: '06:00' } },
    answer: Schedule,
    command: putSchedule,
  }),
  read({
    ...OWN,
    path: '/schedules',
    operationId: 'listSchedules',
    summary: "List the caller's schedules, or everyone's for one who manages them, with how each stands",
    query: PAGED_BY_KEY,
    answer: PageOf(ListedSchedule),
    read: listSchedules,
  }),
  read({
    ...ONE,
    operationId: 'getSchedule',
    summary: 'Read a schedule',
    answer: Schedule,
    read({ db }, named, { caller }) {
      requireVisible(db, caller, named.username);
      return requireSchedule(db, named).schedule;
    },
  }),
  write({
    ...ONE,
    path: `${ONE.path}/send`,
    operationId: 'sendSchedule',
    summary: 'Have a schedule run now. It answers before the mail has gone',
    body: Sending,
    example: { period: '2025-09' },
    answer: Queued,
    command: sendSchedule,
  }),
  write({
    ...ONE,
    method: 'DELETE',
    operationId: 'deleteSchedule',
    summary: 'Delete a schedule',
    answer: Schedule,
    command: deleteSchedule,
  }),
];
