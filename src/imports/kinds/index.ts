import type { ImportKind } from '../plan.js';
import { emisH } from './emis-h.js';
import { payroll } from './payroll.js';
import { purchaseOrders } from './purchase-orders.js';
import { disbursements, receipts } from './registers.js';
import { accounts, budgets, openingBalances, vendors } from './set-up.js';

export const IMPORT_KINDS = {
  accounts,
  'opening-balances': openingBalances,
  budgets,
  receipts,
  disbursements,
  vendors,
  'purchase-orders': purchaseOrders,
  payroll,
  'emis-h': emisH,
} satisfies Record<string, ImportKind>;

export type ImportKindName = keyof typeof IMPORT_KINDS;
