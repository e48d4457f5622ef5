import type { Report } from '../reports/engine.js';

export const EMIS_REPORTS: Report[] = [];
