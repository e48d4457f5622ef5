// How a line of the statement and an item of the books are named, wherever they are shown.
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { documentAddress } from '../addresses.js';
import type { Item } from '../api/types.js';
import { showName } from '../words.js';

export type BankLine = Item<'/bank-transactions'>;
export type BookItem = Item<'/banks/{bank}/open-items'>;

export interface OfBank {
  period: string;
  bank: string;
}

export function lineName({ description, checkNumber }: Pick<BankLine, 'description' | 'checkNumber'>): string {
  return [description, checkNumber && `no. ${checkNumber}`].filter(Boolean).join(', ') || 'No description';
}

export const itemName = ({ checkNumber, documentType, document }: BookItem): string =>
  checkNumber ? `Check ${checkNumber}` : `${showName(documentType)} ${document}`;

export const ItemLink = ({ of }: { of: BookItem }): ReactNode => (
  <>
    <Link href={documentAddress(of.document)}>{itemName(of)}</Link>
    {of.party && `, ${of.party}`}
  </>
);
