import { belowZero, type ChecklistRow } from '../../api/checklist.js';
import { cashAccountOf } from '../../core/account-codes.js';
import { fundBalance } from '../../ledger/balances/figures.js';
import { closingFailures } from '../../ledger/periods/periods.js';

export const LEDGER_ROWS: ChecklistRow[] = [
  {
    name: 'balchk',
    place: 10,
    title: 'The books prove',
    remedy: 'The stored books are damaged. Restore them before closing.',
    report: 'balchk',
    blocks: true,
    find: (books, period) => closingFailures(books, period).map((subject) => ({ subject })),
  },
  {
    name: 'negative-balances',
    place: 50,
    title: 'No fund balance is below zero',
    remedy: 'Cover each with an advance or a transfer, unless a state payment to it is pending.',
    report: 'finsumm',
    find: belowZero('cash', fundBalance, cashAccountOf),
  },
];
