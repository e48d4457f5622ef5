import { Type } from 'typebox';
import { SUPPLIES } from '../../api/examples.js';
import { longRead } from '../../api/long-reads.js';
import { NEWEST_OR_OLDEST, PAGED, PageOf } from '../../api/paging.js';
import { type Route, read, write } from '../../api/routes.js';
import { mapPage } from '../../core/paging.js';
import { DateText, Fields, Means } from '../../core/wire.js';
import { Posted } from '../../ledger/documents/views.js';
import { APPROVAL_FILTER, ApprovalView, listApprovals } from '../approvals/views.js';
import { BudgetsLeft, budgetsLeft } from './budgets-left.js';
import { changeDraft, Draft, DraftView, deleteDraft, draftsOf, keepDraft } from './drafts.js';
import { NextOrder, nextOrderNumber, setNextOrder } from './order-numbers.js';
import { postRequisition, REQUISITION, Requisition, requisitionOf } from './requisitions.js';

const ID = { id: Type.String() };
const PAPER = { account: SUPPLIES, description: 'Copy paper, by the case', quantity: '4', unitPrice: '42.50' };

export const requisitionRoutes: Route[] = [
  write({
    method: 'PUT',
    path: '/order-numbers',
    operationId: 'setNextOrderNumber',
    summary: 'Set the number that the next approved requisition gets as an order',
    permission: 'orders:post',
    body: NextOrder,
    example: { next: '260001' },
    answer: NextOrder,
    command: setNextOrder,
  }),
  read({
    path: '/order-numbers',
    operationId: 'getNextOrderNumber',
    summary: 'Read the next order number',
    permission: 'orders:read',
    narrows: true,
    answer: NextOrder,
    read: (books) => ({ next: nextOrderNumber(books, books.today) }),
  }),
  write({
    path: '/requisitions',
    operationId: 'postRequisition',
    summary: 'Ask for a purchase. It is always held, and its last approval places the order',
    permission: 'requisitions:post',
    narrows: true,
    creates: true,
    body: Requisition,
    example: { date: '2025-09-03', vendor: '100', memo: 'For the second floor', lines: [PAPER] },
    answer: Posted,
    command: postRequisition,
  }),
  read({
    path: '/requisitions',
    operationId: 'listRequisitions',
    summary: "List the caller's requisitions, and those sent to the caller's role",
    permission: 'requisitions:read',
    narrows: true,
    query: { state: APPROVAL_FILTER.state, only: APPROVAL_FILTER.only, ...PAGED, ...NEWEST_OR_OLDEST },
    answer: PageOf(Fields({ ...ApprovalView.properties, lines: Requisition.properties.lines })),
    read: ({ db }, query, { caller }) =>
      mapPage(listApprovals(db, caller, { ...query, type: REQUISITION }), (view) => ({
        ...view,
        lines: requisitionOf(db, view.id).lines,
      })),
  }),
  longRead({
    path: '/requisition-budgets',
    operationId: 'listBudgetsLeft',
    summary: "What is left to ask for on the caller's accounts, apart from salaries and benefits",
    permission: 'requisitions:read',
    narrows: true,
    query: { date: Means('A day of the fiscal year. The default is today.', Type.Optional(DateText)) },
    answer: BudgetsLeft,
    read: (books, { date = books.today }, { caller }) => budgetsLeft(books, caller, date),
  }),
  write({
    path: '/requisition-drafts',
    operationId: 'keepRequisitionDraft',
    summary: 'Keep an unfinished requisition, which only its author sees',
    permission: 'requisitions:post',
    narrows: true,
    creates: true,
    body: Draft,
    example: { memo: 'Science fair', lines: [{ description: 'Poster board' }] },
    answer: DraftView,
    command: keepDraft,
  }),
  read({
    path: '/requisition-drafts',
    operationId: 'listRequisitionDrafts',
    summary: "List the caller's drafts",
    permission: 'requisitions:read',
    narrows: true,
    answer: Fields({ drafts: Type.Array(DraftView) }),
    read: ({ db }, _query, { caller }) => ({ drafts: draftsOf(db, caller) }),
  }),
  write({
    method: 'PATCH',
    path: '/requisition-drafts/:id',
    operationId: 'changeRequisitionDraft',
    summary: 'Replace all that a draft holds',
    permission: 'requisitions:post',
    narrows: true,
    params: ID,
    body: Draft,
    example: { memo: 'Science fair', lines: [{ description: 'Poster board', quantity: '30' }] },
    answer: DraftView,
    command: changeDraft,
  }),
  write({
    method: 'DELETE',
    path: '/requisition-drafts/:id',
    operationId: 'deleteRequisitionDraft',
    summary: 'Delete a draft',
    permission: 'requisitions:post',
    narrows: true,
    params: ID,
    answer: DraftView,
    command: deleteDraft,
  }),
];
