import type { PageRoute } from '../ui/page.js';
import { BudgetPage } from './budget.js';
import { DisbursementPage } from './disbursement.js';
import { InvoicePage } from './invoice.js';
import { JournalPage } from './journal.js';
import { OrderPage } from './order.js';
import { ReceiptPage } from './receipt.js';
import { TransferPage } from './transfer.js';

export const entryPages: PageRoute[] = [
  { path: '/entry/receipt', permission: 'receipts:post', page: ReceiptPage },
  { path: '/entry/disbursement', permission: 'payments:post', page: DisbursementPage },
  { path: '/entry/order', permission: 'orders:post', page: OrderPage },
  { path: '/entry/invoice', permission: 'invoices:post', page: InvoicePage },
  { path: '/entry/transfer', permission: 'transfers:post', page: TransferPage },
  { path: '/entry/journal', permission: 'entries:post', page: JournalPage },
  { path: '/entry/budget', permission: 'budgets:post', page: BudgetPage },
];
