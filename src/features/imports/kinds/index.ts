import type { ImportKind } from '../../../api/imports.js';
import { disbursements, receipts } from '../../../posting/payables/import.js';
import { payroll } from '../../../posting/payroll/runs/import.js';
import { purchaseOrders } from '../../../posting/purchasing/imports.js';
import { accounts, budgets, openingBalances, vendors } from '../../chart/import.js';
import { emisH } from '../../emis/move-in/import.js';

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
