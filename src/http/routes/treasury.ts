import { Posted } from '../../ledger/views.js';
import { Settled } from '../../posting/settlement.js';
import { Budget, postBudget } from '../../posting/treasury/budgets.js';
import { Disbursement, postDisbursement } from '../../posting/treasury/disbursements.js';
import { InterfundSettlement, postInterfundSettlement } from '../../posting/treasury/interfund-settlements.js';
import { JournalEntry, postJournalEntry } from '../../posting/treasury/journal-entries.js';
import { OpeningBalances, postOpeningBalances } from '../../posting/treasury/opening-balances.js';
import { postReceipt, Receipt } from '../../posting/treasury/receipts.js';
import { documentRoutes } from '../document-routes.js';
import type { Route } from '../route.js';
import { COOKS, FOOD_SERVICE, GENERAL_FUND, PROPERTY_TAX, SUPPLIES, TEACHERS } from './examples.js';

export const treasuryRoutes: Route[] = [
  ...documentRoutes({
    path: '/opening-balances',
    type: 'opening-balance',
    summary: 'Bring in the balances from before the first fiscal year',
    body: OpeningBalances,
    example: {
      lines: [
        { account: GENERAL_FUND, amount: '5000000.00' },
        { account: FOOD_SERVICE, amount: '80000.00' },
      ],
    },
    answer: Posted,
    command: postOpeningBalances,
  }),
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
  }),
  ...documentRoutes({
    path: '/receipts',
    type: 'receipt',
    summary: 'Post money received',
    body: Receipt,
    example: {
      date: '2025-08-15',
      receivedFrom: 'County auditor',
      lines: [{ account: PROPERTY_TAX, amount: '4200000.00' }],
    },
    answer: Posted,
    command: postReceipt,
  }),
  ...documentRoutes({
    path: '/disbursements',
    type: 'disbursement',
    summary: 'Post money paid',
    body: Disbursement,
    example: {
      date: '2025-09-02',
      payee: 'Example Paper Co.',
      checkNumber: '1001',
      lines: [{ account: SUPPLIES, amount: '312.50' }],
    },
    answer: Posted,
    command: postDisbursement,
  }),
  ...documentRoutes({
    path: '/entries',
    type: 'journal-entry',
    summary: 'Post a journal entry; across cash accounts, Due To/From or cash is derived',
    body: JournalEntry,
    example: {
      date: '2025-11-05',
      memo: 'Lunchroom duty charged to teaching',
      interfund: 'due-to-from',
      lines: [
        { account: COOKS, debit: '40.00' },
        { account: TEACHERS, credit: '40.00' },
      ],
    },
    answer: Posted,
    command: postJournalEntry,
  }),
  ...documentRoutes({
    path: '/interfund/settlements',
    type: 'interfund-settlement',
    summary: "Turn journal entries' open Due To/From into cash",
    body: InterfundSettlement,
    example: { date: '2025-12-01' },
    answer: Settled,
    command: postInterfundSettlement,
  }),
];
