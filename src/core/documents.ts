const PAYROLL_TYPES = [
  'payroll-run',
  'payroll-settlement',
  'payroll-void',
  'payroll-reissue',
  'payroll-redistribution',
  'payroll-refund',
  'payroll-remittance',
  'payroll-recovery',
  'payroll-estimate',
  'estimate-withdrawal',
  'payroll-encumbrance',
  'retirement-share',
  'proration',
] as const;

export const DOCUMENT_TYPES = [
  'opening-balance',
  'budget',
  'budget-move',
  'receipt',
  'disbursement',
  'disbursement-void',
  'reversal',
  'journal-entry',
  'interfund-settlement',
  'transfer',
  'bank-transfer',
  'purchase-order',
  'order-amendment',
  'order-cancellation',
  'invoice',
  'invoice-cancellation',
  ...PAYROLL_TYPES,
] as const;
export type DocumentType = (typeof DOCUMENT_TYPES)[number];

export const isPayroll = (type: DocumentType): boolean => PAYROLL_TYPES.some((each) => each === type);

const UNDOING_TYPES: readonly DocumentType[] = [
  'reversal',
  'disbursement-void',
  'order-cancellation',
  'invoice-cancellation',
  'payroll-void',
  'estimate-withdrawal',
];

/** Whether a document takes another back. */
export const isUndoing = ({ type, reverses }: { type: DocumentType; reverses?: number }): boolean =>
  reverses !== undefined || UNDOING_TYPES.includes(type);

// On the wire a document is `D17` and an entry is 17, so that one is never taken for the other.
export const formatDocumentId = (id: number): string => `D${id}`;
/** Text that is no document's id gives zero, which finds nothing. */
export const parseDocumentId = (text: string): number => (/^D\d{1,15}$/.test(text) ? Number(text.slice(1)) : 0);

/** A document's type in words, for a message. */
export const documentName = (type: DocumentType): string => type.replaceAll('-', ' ');
