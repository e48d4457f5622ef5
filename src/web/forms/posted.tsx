import type { Entry } from 'fundbook/paths';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { kindOf } from '../../core/account-codes.js';
import type { DocumentType } from '../../core/documents.js';
import { documentAddress } from '../addresses.js';
import { useRead } from '../api/reading.js';
import { useDocumentType } from '../documents/types.js';
import { less, totalOf } from '../ui/amount.js';
import { showAmount, showDate } from '../words.js';

export interface Posted {
  id: string;
  documentType: DocumentType;
  date: string;
  entries: Entry[];
}

/** Budgets are debits and estimates are credits, and the two are never added together. */
function budgetChanges(entries: readonly Entry[]): string {
  const lines = entries.flatMap((entry) => entry.lines);
  const net = (kind: string, up: 'debit' | 'credit', down: 'debit' | 'credit'): string => {
    const own = lines.filter(({ account }) => kindOf(account) === kind);
    return showAmount(less(totalOf(own.map((line) => line[up])), totalOf(own.map((line) => line[down]))));
  };
  return ` Budgets change by ${net('expenditure', 'debit', 'credit')}, and estimates by ${net('revenue', 'credit', 'debit')}.`;
}

/** The number and total are read back, so that they are what was stored. */
export function PostedWords({ of: { id, documentType, date, entries } }: { of: Posted }): ReactNode {
  const { data } = useRead('/document-summaries/{id}', { id });
  const { label } = useDocumentType(documentType);
  const particulars = [data?.number && `no. ${data.number}`, data?.party, `dated ${showDate(date)}`].filter(Boolean);
  const total = data?.amount && ` Total ${showAmount(data.amount)}.`;
  return (
    <>
      Posted{' '}
      <Link href={documentAddress(id)}>
        {label} {id}
      </Link>
      , {particulars.join(', ')}.<strong>{documentType === 'budget' ? budgetChanges(entries) : total}</strong>
    </>
  );
}
