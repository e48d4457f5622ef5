import { belowZero, type ChecklistRow } from '../../api/checklist.js';
import { appropriationOf } from '../../core/account-codes.js';
import { fiscalYearOf, lastPeriod } from '../../core/dates.js';
import { sum } from '../../core/money.js';
import { budgetDrafts } from '../../ledger/balances/budget-drafts.js';
import { appropriated, Figures, unencumberedBudget } from '../../ledger/balances/figures.js';

export const BUDGET_ROWS: ChecklistRow[] = [
  {
    name: 'overdrawn-appropriations',
    place: 60,
    title: 'No appropriation is overdrawn',
    remedy: 'Move budget to each, or have the board amend its appropriations.',
    report: 'appsum',
    find: belowZero('detail', unencumberedBudget, appropriationOf),
  },
  {
    name: 'next-year-budget',
    place: 110,
    juneOnly: true,
    title: 'Next year has a budget',
    remedy: "Draft next year's budget, and apply it once the board has adopted it.",
    report: 'budsum',
    find(books, period) {
      const nextYear = fiscalYearOf(period) + 1;
      const amount = sum(new Figures(books, 'cash', lastPeriod(nextYear)).all(appropriated).values());
      const draft =
        amount === 0 && budgetDrafts.get(books.db, String(nextYear)) ? ', with a draft not yet applied' : '';
      return [{ subject: `Appropriated for fiscal year ${nextYear}${draft}`, amount, fine: amount > 0 }];
    },
  },
];
