export const DOCUMENT_TYPES = [
  'opening-balance',
  'budget',
  'receipt',
  'disbursement',
  'journal-entry',
  'interfund-settlement',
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
export type DocumentType = (typeof DOCUMENT_TYPES)[number];

// On the wire a document is `D17` and an entry is 17, so that one is never taken for the other.
export const formatDocumentId = (id: number): string => `D${id}`;
/** Text that is no document's id gives zero, which finds nothing. */
export const parseDocumentId = (text: string): number => (/^D\d{1,15}$/.test(text) ? Number(text.slice(1)) : 0);

/** A document's type in words, for a message. */
export const documentName = (type: DocumentType): string => type.replaceAll('-', ' ');
