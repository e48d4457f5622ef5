import { MailFailures, SchedulesPage } from './schedules-page.js';
import './reports.css';
import type { ConsoleSection } from '../sections.js';
import { CataloguePage } from './catalogue-page.js';
import { ReportPage } from './report-page.js';

export const reports: ConsoleSection = {
  label: 'Reports',
  pages: [
    { path: '/reports', tab: 'Reports', permission: 'catalogue:read', page: CataloguePage },
    { path: '/reports/schedules', tab: 'Schedules', permission: 'schedules:post', page: SchedulesPage },
    { path: '/reports/:name', permission: 'catalogue:read', page: ReportPage },
  ],
  home: [{ place: 5, permission: 'schedules:post', card: MailFailures }],
};
