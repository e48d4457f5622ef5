// The one list of features. Whatever starts the service, a thread or a command on the data loads this first.

import { type Feature, install } from './api/features.js';
import { approvals } from './features/approvals/index.js';
import { attachments } from './features/attachments/index.js';
import { backups } from './features/backups/index.js';
import { banking } from './features/banking/index.js';
import { boardPacket } from './features/board-packet/index.js';
import { chart } from './features/chart/index.js';
import { closing } from './features/closing/index.js';
import { comparisons } from './features/comparisons/index.js';
import { districts } from './features/districts/index.js';
import { emis } from './features/emis/index.js';
import { events } from './features/events/index.js';
import { bookExports } from './features/exports/index.js';
import { forecast } from './features/forecast/index.js';
import { grants } from './features/grants/index.js';
import { history } from './features/history/index.js';
import { imports } from './features/imports/index.js';
import { installation } from './features/installation/index.js';
import { journal } from './features/journal/index.js';
import { reporting } from './features/reporting/index.js';
import { requisitions } from './features/requisitions/index.js';
import { schedules } from './features/schedules/index.js';
import { switching } from './features/switching/index.js';
import { users } from './features/users/index.js';
import { budgets } from './posting/budgets/index.js';
import { payables } from './posting/payables/index.js';
import { payroll } from './posting/payroll/index.js';
import { purchasing } from './posting/purchasing/index.js';
import { receivables } from './posting/receivables/index.js';
import { taxForms } from './posting/tax-forms/index.js';
import { treasury } from './posting/treasury/index.js';
import { yearToDate } from './posting/year-to-date/index.js';

// In this order, the examples of their routes all work on one new district.
export const FEATURES: readonly Feature[] = [
  districts,
  users,
  chart,
  reporting,
  treasury,
  budgets,
  yearToDate,
  purchasing,
  payables,
  taxForms,
  receivables,
  payroll,
  history,
  forecast,
  grants,
  imports,
  comparisons,
  switching,
  banking,
  requisitions,
  approvals,
  attachments,
  closing,
  journal,
  bookExports,
  boardPacket,
  schedules,
  backups,
  emis,
  events,
  installation,
];

install(FEATURES);
