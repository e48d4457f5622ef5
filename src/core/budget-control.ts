import { appropriationOf, cashAccountOf, fundOf } from './account-codes.js';

export const BUDGET_LEVELS = ['fund', 'cash-account', 'appropriation', 'budget'] as const;
export type BudgetLevel = (typeof BUDGET_LEVELS)[number];

export const BUDGET_ACTIONS = ['warn', 'block'] as const;
export type BudgetAction = (typeof BUDGET_ACTIONS)[number];

/** What an expenditure account's spending is summed under, at each level. */
export const CONTROLLED_BY: Record<BudgetLevel, (expenditure: string) => string> = {
  fund: fundOf,
  'cash-account': cashAccountOf,
  appropriation: appropriationOf,
  budget: (code) => code,
};
