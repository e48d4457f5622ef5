import { documentRoutes, undoRoute } from '../../api/documents.js';
import { COOKS, FOOD_SERVICE, GENERAL_FUND, PROPERTY_TAX, SUPPLIES, TEACHERS } from '../../api/examples.js';
import { PAGED, PageOf } from '../../api/paging.js';
import { read } from '../../http/read-route.js';
import type { Route } from '../../http/route.js';
import { Posted } from '../../ledger/documents/views.js';
import { Settled } from '../../posting/settlement.js';
import { BankTransfer, postBankTransfer } from '../../posting/treasury/bank-transfers.js';
import { InterfundSettlement, postInterfundSettlement } from '../../posting/treasury/interfund-settlements.js';
import { JournalEntry, postJournalEntry } from '../../posting/treasury/journal-entries.js';
import { listOpenDues, OpenDue } from '../../posting/treasury/open-dues.js';
import { Opened, OpeningBalances, postOpeningBalances } from '../../posting/treasury/opening-balances.js';
import { postReceipt, Receipt } from '../../posting/treasury/receipts.js';
import { FundTransfer, postTransfer } from '../../posting/treasury/transfers.js';
import { Disbursement, postDisbursement } from '../payables/disbursements.js';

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
    answer: Opened,
    command: postOpeningBalances,
  }),
  undoRoute('/opening-balances', 'opening-balance', { date: '2025-06-30' }),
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
    undo: 'reverse',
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
    undo: 'void',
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
    undo: 'reverse',
  }),
  read({
    path: '/interfund/open',
    operationId: 'listOpenDues',
    summary: 'List the journal entries and redistributions whose Due To/From is not settled',
    permission: 'read',
    query: PAGED,
    answer: PageOf(OpenDue),
    read: ({ db }, query) => listOpenDues(db, query),
  }),
  ...documentRoutes({
    path: '/interfund/settlements',
    type: 'interfund-settlement',
    summary: "Turn journal entries' open Due To/From into cash",
    body: InterfundSettlement,
    example: { date: '2025-12-01' },
    answer: Settled,
    command: postInterfundSettlement,
    undo: 'reverse',
  }),
  ...documentRoutes({
    path: '/transfers',
    type: 'transfer',
    summary: 'Transfer, advance or repay money between funds',
    body: FundTransfer,
    example: { date: '2025-09-15', kind: 'advance', from: GENERAL_FUND, to: FOOD_SERVICE, amount: '3000.00' },
    answer: Posted,
    command: postTransfer,
    undo: 'reverse',
  }),
  ...documentRoutes({
    path: '/bank-transfers',
    type: 'bank-transfer',
    summary: 'Move money between bank codes, investments included',
    body: BankTransfer,
    example: { date: '2025-09-16', account: GENERAL_FUND, from: '200', to: '210', amount: '1000000.00' },
    answer: Posted,
    command: postBankTransfer,
    undo: 'reverse',
  }),
];
