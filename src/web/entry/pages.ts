import type { PageRoute } from '../ui/page.js';
import { BudgetPage } from './budget.js';
import { DisbursementPage } from './disbursement.js';
import { InvoicePage } from './invoice.js';
import { JournalPage } from './journal.js';
import { OrderPage } from './order.js';
import { ReceiptPage } from './receipt.js';
import { TransferPage } from './transfer.js';

export const entryPages: PageRoute[] = [
  { path: '/entry/receipt', permission: 'manage', page: ReceiptPage },
  { path: '/entry/disbursement', permission: 'manage', page: DisbursementPage },
  { path: '/entry/order', permission: 'manage', page: OrderPage },
  { path: '/entry/invoice', permission: 'manage', page: InvoicePage },
  { path: '/entry/transfer', permission: 'manage', page: TransferPage },
  { path: '/entry/journal', permission: 'manage', page: JournalPage },
  { path: '/entry/budget', permission: 'manage', page: BudgetPage },
];
