import { SUPPLIES } from '../../api/examples.js';
import { longRead } from '../../api/long-reads.js';
import { PAGED_BY_KEY, PageOf } from '../../api/paging.js';
import { type Route, read, write } from '../../api/routes.js';
import { LIMITS } from '../../core/limits.js';
import { pageOfList } from '../../core/paging.js';
import { FiscalYear } from '../../core/wire.js';
import { BudgetDraft, budgetDrafts, DraftLines } from '../../ledger/balances/budget-drafts.js';
import { BudgetSet, setToActuals, ToActuals } from './budget-totals.js';
import { Applying, applyDraft, DraftChanges, editDraft, putDraft, requireDraft } from './draft-budgets.js';
import { draftWorksheet, WorksheetRow } from './draft-worksheet.js';

const params = { fiscalYear: FiscalYear };

export const budgetRoutes: Route[] = [
  write({
    path: '/budgets/actuals',
    operationId: 'setBudgetsToActuals',
    summary: "Set a year's budgets and estimates to what happened; a dry run is the preview",
    permission: 'budgets:post',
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
    permission: 'budgets:post',
    bodyLimit: LIMITS.documentBodyBytes,
    params,
    body: DraftLines,
    example: { lines: [{ account: SUPPLIES, amount: '42000.00' }] },
    answer: BudgetDraft,
    command: putDraft,
  }),
  write({
    method: 'PATCH',
    path: '/budget-drafts/:fiscalYear',
    operationId: 'editBudgetDraft',
    summary: "Change some of a draft's figures, and keep the rest",
    permission: 'budgets:post',
    bodyLimit: LIMITS.documentBodyBytes,
    params,
    body: DraftChanges,
    example: { lines: [{ account: SUPPLIES, amount: '43000.00', was: '42000.00' }] },
    answer: BudgetDraft,
    command: editDraft,
  }),
  longRead({
    path: '/budget-drafts/:fiscalYear/worksheet',
    operationId: 'listBudgetWorksheet',
    summary: "List every account with its figure in a year's draft, and its earlier years",
    permission: 'budgets:read',
    params,
    query: PAGED_BY_KEY,
    answer: PageOf(WorksheetRow),
    read: draftWorksheet,
  }),
  read({
    path: '/budget-drafts',
    operationId: 'listBudgetDrafts',
    summary: 'List the draft budgets',
    permission: 'budgets:read',
    query: PAGED_BY_KEY,
    answer: PageOf(BudgetDraft),
    read: ({ db }, query) => pageOfList(query, budgetDrafts.all(db), (draft) => String(draft.fiscalYear)),
  }),
  read({
    path: '/budget-drafts/:fiscalYear',
    operationId: 'getBudgetDraft',
    summary: "Read a year's draft budget",
    permission: 'budgets:read',
    params,
    answer: BudgetDraft,
    read: ({ db }, { fiscalYear }) => requireDraft(db, fiscalYear),
  }),
  write({
    path: '/budget-drafts/:fiscalYear/apply',
    operationId: 'applyBudgetDraft',
    summary: "Post a draft as the year's initial budget",
    permission: 'budgets:post',
    creates: true,
    params,
    body: Applying,
    example: {},
    answer: BudgetSet,
    slow: true,
    command: applyDraft,
  }),
];
