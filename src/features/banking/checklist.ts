import type { ChecklistRow } from '../../api/checklist.js';
import { findReconciliation } from './reconciliations.js';

export const BANK_ROWS: ChecklistRow[] = [
  {
    name: 'reconciliation',
    place: 20,
    title: 'The banks agree with the books',
    remedy: "Enter the month's reconciliation from the bank statements, and find any difference.",
    report: 'cshrec',
    find(books, period) {
      const found = findReconciliation(books, period);
      if (!found) return [{ subject: `${period} has no reconciliation` }];
      return [{ subject: 'Total balances less fund balance', amount: found.difference, fine: found.difference === 0 }];
    },
  },
];
