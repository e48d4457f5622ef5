import { longRead } from '../../api/long-reads.js';
import { PAGED, PAGED_BY_KEY, PageOf } from '../../api/paging.js';
import { type Route, read, write } from '../../api/routes.js';
import { refuse } from '../../core/errors.js';
import { pageOfList } from '../../core/paging.js';
import { GlCodeText } from '../../core/wire.js';
import { CheckSeries, checkSeries, NextCheck, setNextCheck } from './check-numbers.js';
import { listOpenInvoices, OpenInvoice } from './open-invoices.js';

export const payableRoutes: Route[] = [
  write({
    method: 'PUT',
    path: '/check-numbers/:bank',
    operationId: 'setNextCheckNumber',
    summary: "Set a bank's next check number",
    permission: 'payments:post',
    params: { bank: GlCodeText },
    body: NextCheck,
    example: { next: '1002' },
    answer: CheckSeries,
    command: setNextCheck,
  }),
  read({
    path: '/check-numbers',
    operationId: 'listNextCheckNumbers',
    summary: "List each bank's next check number",
    permission: 'payments:read',
    narrows: true,
    query: PAGED_BY_KEY,
    answer: PageOf(CheckSeries),
    read: ({ db }, query) => pageOfList(query, checkSeries.all(db), (series) => series.bank),
  }),
  read({
    path: '/check-numbers/:bank',
    operationId: 'getNextCheckNumber',
    summary: "Read a bank's next check number",
    permission: 'payments:read',
    narrows: true,
    params: { bank: GlCodeText },
    answer: CheckSeries,
    read: ({ db }, { bank }) =>
      checkSeries.get(db, bank) ??
      refuse('NOT_FOUND', 'bank', {
        cause: `Bank ${bank} has no next check number.`,
        remedy: `Set one first.`,
        api: `See PUT /check-numbers/${bank}.`,
      }),
  }),
  longRead({
    path: '/open-invoices',
    operationId: 'listOpenInvoices',
    summary: 'List the invoices that are still to be paid',
    permission: 'invoices:read',
    narrows: true,
    query: PAGED,
    answer: PageOf(OpenInvoice),
    read: ({ db }, query, { caller }) => listOpenInvoices(db, query, caller),
  }),
];
