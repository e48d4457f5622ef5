// How each type of document is undone, where it can be.
import type { DocumentType } from '../../core/documents.js';
import type { Path } from '../api/types.js';

const UNDONE = { Void: 'Voided', Reverse: 'Reversed', Cancel: 'Cancelled', Withdraw: 'Withdrawn' } as const;

export const UNDOING = {
  'opening-balance': ['Reverse', '/opening-balances/{id}/reverse'],
  budget: ['Reverse', '/budgets/{id}/reverse'],
  'budget-move': ['Reverse', '/budget-moves/{id}/reverse'],
  receipt: ['Reverse', '/receipts/{id}/reverse'],
  disbursement: ['Void', '/disbursements/{id}/void'],
  'journal-entry': ['Reverse', '/entries/{id}/reverse'],
  transfer: ['Reverse', '/transfers/{id}/reverse'],
  'bank-transfer': ['Reverse', '/bank-transfers/{id}/reverse'],
  'interfund-settlement': ['Reverse', '/interfund/settlements/{id}/reverse'],
  'order-amendment': ['Reverse', '/order-amendments/{id}/reverse'],
  'order-cancellation': ['Reverse', '/order-cancellations/{id}/reverse'],
  invoice: ['Cancel', '/invoices/{id}/cancel'],
  'payroll-settlement': ['Reverse', '/payroll/settlements/{id}/reverse'],
  'payroll-void': ['Reverse', '/payroll/voids/{id}/reverse'],
  'payroll-reissue': ['Reverse', '/payroll/reissues/{id}/reverse'],
  'payroll-redistribution': ['Reverse', '/payroll/redistributions/{id}/reverse'],
  'payroll-encumbrance': ['Reverse', '/payroll/encumbrances/{id}/reverse'],
  'payroll-remittance': ['Void', '/payroll/remittances/{id}/void'],
  'payroll-recovery': ['Reverse', '/payroll/recoveries/{id}/reverse'],
  'payroll-refund': ['Void', '/payroll/refunds/{id}/void'],
  'payroll-estimate': ['Withdraw', '/payroll/accruals/{id}/withdraw'],
  'retirement-share': ['Reverse', '/payroll/retirement-shares/{id}/reverse'],
  proration: ['Void', '/payroll/prorations/{id}/void'],
} as const satisfies Partial<Record<DocumentType, readonly [keyof typeof UNDONE, Path<'post'>]>>;

/** A mistake in one of these is best taken back on its own date, so that no month keeps it. */
export const UNDONE_ON_OWN_DATE: readonly DocumentType[] = [
  'opening-balance',
  'budget',
  'budget-move',
  'interfund-settlement',
  'payroll-settlement',
  'payroll-void',
  'payroll-reissue',
  'payroll-redistribution',
  'payroll-encumbrance',
  'order-amendment',
  'order-cancellation',
];

export type Undoable = keyof typeof UNDOING;
export const isUndoable = (type: DocumentType): type is Undoable => type in UNDOING;
export const undoneWord = (type: DocumentType): string => (isUndoable(type) ? UNDONE[UNDOING[type][0]] : 'Undone');
