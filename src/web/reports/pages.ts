import './reports.css';
import type { PageRoute } from '../ui/page.js';
import { CataloguePage } from './catalogue-page.js';
import { ReportPage } from './report-page.js';

export const reportPages: PageRoute[] = [
  { path: '/reports', permission: 'catalogue:read', page: CataloguePage },
  { path: '/reports/:name', permission: 'catalogue:read', page: ReportPage },
];
