import { documentRoutes } from '../../api/documents.js';
import { PROPERTY_TAX, SUPPLIES, TEACHERS } from '../../api/examples.js';
import { PAGED_BY_KEY, PageOf } from '../../api/paging.js';
import { LIMITS } from '../../core/limits.js';
import { pageOfList } from '../../core/paging.js';
import { FiscalYear } from '../../core/wire.js';
import { read } from '../../http/read-route.js';
import type { Route } from '../../http/route.js';
import { write } from '../../http/write-route.js';
import { BudgetDraft, budgetDrafts, DraftLines } from '../../ledger/balances/budget-drafts.js';
import { Posted } from '../../ledger/documents/views.js';
import { BudgetMove, moveBudget } from './budget-moves.js';
import { BudgetSet, setToActuals, ToActuals } from './budget-totals.js';
import { Budget, postBudget } from './budgets.js';
import { Applying, applyDraft, putDraft, requireDraft } from './draft-budgets.js';

const params = { fiscalYear: FiscalYear };

export const budgetRoutes: Route[] = [
  ...documentRoutes({
    path: '/budgets',
    type: 'budget',
    summary: 'Change budgets and revenue estimates',
    body: Budget,
    example: {
      date: '2025-07-01',
      kind: 'initial',
      lines: [
        { account: SUPPLIES, amount: '40000.00' },
        { account: PROPERTY_TAX, amount: '9000000.00' },
      ],
    },
    answer: Posted,
    command: postBudget,
    undo: 'reverse',
  }),
  ...documentRoutes({
    path: '/budget-moves',
    type: 'budget-move',
    summary: 'Move budget from one account to another',
    body: BudgetMove,
    example: { date: '2025-10-01', from: SUPPLIES, to: TEACHERS, amount: '5000.00' },
    answer: Posted,
    command: moveBudget,
    undo: 'reverse',
  }),
  write({
    path: '/budgets/actuals',
    operationId: 'setBudgetsToActuals',
    summary: "Set a year's budgets and estimates to what happened; a dry run is the preview",
    permission: 'manage',
    creates: true,
    body: ToActuals,
    example: { fiscalYear: 2026, only: 'estimates' },
    answer: BudgetSet,
    slow: true,
    command: setToActuals,
  }),
  write({
    method: 'PUT',
    path: '/budget-drafts/:fiscalYear',
    operationId: 'putBudgetDraft',
    summary: "Keep a year's proposed budgets and estimates as a draft",
    permission: 'manage',
    bodyLimit: LIMITS.documentBodyBytes,
    params,
    body: DraftLines,
    example: { lines: [{ account: SUPPLIES, amount: '42000.00' }] },
    answer: BudgetDraft,
    command: putDraft,
  }),
  read({
    path: '/budget-drafts',
    operationId: 'listBudgetDrafts',
    summary: 'List the draft budgets',
    permission: 'read',
    query: PAGED_BY_KEY,
    answer: PageOf(BudgetDraft),
    read: ({ db }, query) => pageOfList(query, budgetDrafts.all(db), (draft) => String(draft.fiscalYear)),
  }),
  read({
    path: '/budget-drafts/:fiscalYear',
    operationId: 'getBudgetDraft',
    summary: "Read a year's draft budget",
    permission: 'read',
    params,
    answer: BudgetDraft,
    read: ({ db }, { fiscalYear }) => requireDraft(db, fiscalYear),
  }),
  write({
    path: '/budget-drafts/:fiscalYear/apply',
    operationId: 'applyBudgetDraft',
    summary: "Post a draft as the year's initial budget",
    permission: 'manage',
    creates: true,
    params,
    body: Applying,
    example: {},
    answer: BudgetSet,
    slow: true,
    command: applyDraft,
  }),
];
