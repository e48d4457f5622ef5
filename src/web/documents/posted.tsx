import type { Entry } from 'fundbook/paths';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { kindOf } from '../../core/account-codes.js';
import type { DocumentType } from '../../core/documents.js';
import { formatAmount, subtract } from '../../core/money.js';
import { documentAddress } from '../addresses.js';
import { useRead } from '../api/reading.js';
import { centsOf, totalOf } from '../ui/amount.js';
import { Messages, Notice } from '../ui/notices.js';
import { showAmount, showDate } from '../words.js';
import { typeName } from './names.js';

export interface Posted {
  id: string;
  documentType: DocumentType;
  date: string;
  entries: Entry[];
  warnings: { message: string }[];
}

/** Budgets are debits and estimates are credits, and the two are never added together. */
function budgetChanges(entries: readonly Entry[]): string {
  const lines = entries.flatMap((entry) => entry.lines);
  const net = (kind: string, up: 'debit' | 'credit', down: 'debit' | 'credit'): string => {
    const own = lines.filter(({ account }) => kindOf(account) === kind);
    const [rise, fall] = [totalOf(own.map((line) => line[up])), totalOf(own.map((line) => line[down]))];
    return showAmount(formatAmount(subtract(centsOf(rise), centsOf(fall))));
  };
  return ` Budgets change by ${net('expenditure', 'debit', 'credit')}, and estimates by ${net('revenue', 'credit', 'debit')}.`;
}

/** The number and total are read back, so that they are what was stored. */
export function PostedNotice({ of }: { of: Posted | undefined }): ReactNode {
  const { data } = useRead('/document-summaries/{id}', { id: of?.id ?? '' }, { enabled: of !== undefined });
  if (!of) return null;
  const { id, documentType, date, entries, warnings } = of;
  const particulars = [data?.number && `no. ${data.number}`, data?.party, `dated ${showDate(date)}`].filter(Boolean);
  const total = data?.amount && ` Total ${showAmount(data.amount)}.`;
  return (
    <>
      <Notice tone="good">
        Posted{' '}
        <Link href={documentAddress(id)}>
          {typeName(documentType)} {id}
        </Link>
        , {particulars.join(', ')}.<strong>{documentType === 'budget' ? budgetChanges(entries) : total}</strong>
      </Notice>
      <Messages tone="warn" of={warnings} />
    </>
  );
}
