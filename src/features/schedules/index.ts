// What is mailed: reports on a schedule, and notices to approvers.

import { feature } from '../../api/features.js';
import { noticeDuty } from './notices.js';
import { scheduleRoutes } from './routes.js';
import { scheduleDuty } from './running.js';

export const schedules = feature({
  heading: 'Schedules and mail',
  auditSubject: { name: 'setup', label: 'Set-up' },
  auditWords: { 'user.mail': 'E-mail address set', 'schedule.send': 'Scheduled mail asked for' },
  routes: scheduleRoutes,
  duties: [scheduleDuty, noticeDuty],
});
