import { Type } from 'typebox';
import { longRead } from '../../api/long-reads.js';
import { NEWEST_OR_OLDEST, PAGED, PageOf } from '../../api/paging.js';
import { type Route, read, write } from '../../api/routes.js';
import { sortedBy } from '../../core/collections.js';
import { Fields, Means } from '../../core/wire.js';
import { APPROVE, approvingRoles, SEE_ALL, STAND_IN } from './approvers.js';
import { approve, Rejection, Remark, reject, withdraw } from './deciding.js';
import { holdableTypes } from './items.js';
import { putRules, Rules, rulesOf } from './rules.js';
import {
  APPROVAL_FILTER,
  ApprovalDetail,
  ApprovalView,
  approvalDetail,
  listApprovals,
  requireVisible,
} from './views.js';

const ID = { id: Means('The id that the held write was answered with.', Type.String()) };

export const approvalRoutes: Route[] = [
  write({
    method: 'PUT',
    path: '/approval-rules',
    operationId: 'putApprovalRules',
    summary: 'Say what must be approved, and by whom',
    permission: STAND_IN,
    body: Rules,
    example: { rules: [{ type: 'journal-entry', over: '50000.00', steps: [{ role: 'treasurer' }] }] },
    answer: Rules,
    command: putRules,
  }),
  read({
    path: '/approval-rules',
    operationId: 'getApprovalRules',
    summary: 'Read the approval rules',
    permission: SEE_ALL,
    answer: Rules,
    read: ({ db }) => rulesOf(db),
  }),
  read({
    path: '/approval-choices',
    operationId: 'getApprovalChoices',
    summary: 'List the types that a rule may name, and the roles that may approve',
    permission: SEE_ALL,
    narrows: true,
    answer: Fields({
      types: Type.Array(Fields({ type: Type.String(), label: Type.String() })),
      roles: Type.Array(Type.String()),
    }),
    read: ({ db }) => ({
      types: sortedBy(holdableTypes(), ([, label]) => label).map(([type, label]) => ({ type, label })),
      roles: approvingRoles(db),
    }),
  }),
  longRead({
    path: '/approvals',
    operationId: 'listApprovals',
    summary: "List the caller's requests for approval, and those sent to the caller's role",
    permission: 'approvals:read',
    narrows: true,
    query: { ...APPROVAL_FILTER, ...PAGED, ...NEWEST_OR_OLDEST },
    answer: PageOf(ApprovalView),
    read: ({ db }, query, { caller }) => listApprovals(db, caller, query),
  }),
  longRead({
    path: '/approvals/:id',
    operationId: 'getApproval',
    summary: 'Read a request, with what it would post',
    permission: 'approvals:read',
    narrows: true,
    params: ID,
    answer: ApprovalDetail,
    read: (books, { id }, { caller }) => approvalDetail(books, caller, requireVisible(books.db, caller, id)),
  }),
  write({
    path: '/approvals/:id/approve',
    operationId: 'approveRequest',
    summary: 'Approve the step that a request is at. The last approval posts it',
    permission: APPROVE,
    narrows: true,
    // It may post a whole payroll or file.
    slow: true,
    params: ID,
    body: Remark,
    example: {},
    answer: ApprovalView,
    command: approve,
  }),
  write({
    path: '/approvals/:id/reject',
    operationId: 'rejectRequest',
    summary: 'Turn a request down, which frees its reference',
    permission: APPROVE,
    narrows: true,
    params: ID,
    body: Rejection,
    example: { reason: 'The building has enough in stock.' },
    answer: ApprovalView,
    command: reject,
  }),
  write({
    path: '/approvals/:id/withdraw',
    operationId: 'withdrawRequest',
    summary: "Take back one's own request, which frees its reference",
    permission: 'requests:post',
    narrows: true,
    params: ID,
    body: Remark,
    example: {},
    answer: ApprovalView,
    command: withdraw,
  }),
];
