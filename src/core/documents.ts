/** The name of a type of document, such as `receipt`. Each feature declares its own. */
export type DocumentType = string;

// On the wire a document is `D17` and an entry is 17, so that one is never taken for the other.
export const formatDocumentId = (id: number): string => `D${id}`;
/** Text that is no document's id gives zero, which finds nothing. */
export const parseDocumentId = (text: string): number => (/^D\d{1,15}$/.test(text) ? Number(text.slice(1)) : 0);

/** A document's type in words, for a message. */
export const documentName = (type: DocumentType): string => type.replaceAll('-', ' ');
