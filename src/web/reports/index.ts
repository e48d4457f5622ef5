import './reports.css';
import type { ConsoleSection } from '../sections.js';
import { CataloguePage } from './catalogue-page.js';
import { ReportPage } from './report-page.js';

export const reports: ConsoleSection = {
  label: 'Reports',
  pages: [
    { path: '/reports', permission: 'catalogue:read', page: CataloguePage },
    { path: '/reports/:name', permission: 'catalogue:read', page: ReportPage },
  ],
};
