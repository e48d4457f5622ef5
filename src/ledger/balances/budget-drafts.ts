import type { Static } from 'typebox';
import { LIMITS } from '../../core/limits.js';
import { DocumentId, Fields, FiscalYear, List, Nullable, UnsignedAmount, UsasAccount } from '../../core/wire.js';
import { Setting } from '../settings.js';

export const DraftLines = Fields({
  lines: List(Fields({ account: UsasAccount, amount: UnsignedAmount }), LIMITS.linesInDocument, 0),
});
export const BudgetDraft = Fields({
  fiscalYear: FiscalYear,
  ...DraftLines.properties,
  appliedAs: Nullable(DocumentId),
});
export type BudgetDraft = Static<typeof BudgetDraft>;

/** Proposed budgets and estimates, by fiscal year. They are in no book until they are applied. */
export const budgetDrafts = new Setting<BudgetDraft>('budget-draft');
