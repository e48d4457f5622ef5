import { PAGED_BY_KEY, PageOf } from '../../api/paging.js';
import { mapPage, pageOfList } from '../../core/paging.js';
import { PeriodText } from '../../core/wire.js';
import { read } from '../../http/read-route.js';
import type { Route } from '../../http/route.js';
import { write } from '../../http/write-route.js';
import {
  allPeriods,
  Marks,
  PeriodView,
  periodView,
  Reopening,
  reopenPeriod,
  requirePeriod,
} from '../../ledger/periods/periods.js';
import { WorkingMonth, workingMonth } from '../../ledger/periods/working-month.js';
import { Checklist } from './checklist.js';
import { closeMonth, lockMonth } from './close-and-lock.js';

const params = { period: PeriodText };

export const periodRoutes: Route[] = [
  read({
    path: '/working-month',
    operationId: 'getWorkingMonth',
    summary: "The district's date, the months that its books cover, and the one that it is at work on",
    permission: 'belong',
    answer: WorkingMonth,
    read: workingMonth,
  }),
  read({
    path: '/periods',
    operationId: 'listPeriods',
    summary: 'List the months, each open, closed or locked',
    permission: 'readPayroll',
    query: PAGED_BY_KEY,
    answer: PageOf(PeriodView),
    read: (books, query) =>
      mapPage(pageOfList(query, allPeriods(books), String), (period) => periodView(books, period)),
  }),
  read({
    path: '/periods/:period',
    operationId: 'getPeriod',
    summary: "Read a month's state",
    permission: 'readPayroll',
    params,
    answer: PeriodView,
    read(books, { period }) {
      requirePeriod(books, period);
      return periodView(books, period);
    },
  }),
  read({
    path: '/periods/:period/checklist',
    operationId: 'getChecklist',
    summary: 'What to check before closing a month, each with its state, figures and remedy',
    permission: 'read',
    params,
    answer: Checklist,
    read: (_books, { period }, { ask }) => ask('checklist', period),
  }),
  write({
    path: '/periods/:period/close',
    operationId: 'closePeriod',
    summary: 'Close a month and all before it, if BALCHK is clean, and archive their reports',
    permission: 'manage',
    params,
    example: {},
    answer: Marks,
    slow: true,
    command: closeMonth,
  }),
  write({
    path: '/periods/:period/lock',
    operationId: 'lockPeriod',
    summary: 'Lock a closed month and all before it: for good, if it has ended',
    permission: 'manage',
    params,
    example: {},
    answer: Marks,
    command: lockMonth,
  }),
  write({
    path: '/periods/:period/reopen',
    operationId: 'reopenPeriod',
    summary: 'Reopen a month and all after it, and take off a lock that named a month before it had ended',
    permission: 'manage',
    params,
    body: Reopening,
    example: { reason: 'A late receipt from the county' },
    answer: Marks,
    command: reopenPeriod,
  }),
];
