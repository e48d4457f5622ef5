import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { DocumentType } from '../../core/documents.js';
import { documentAddress } from '../addresses.js';
import { showName } from '../words.js';

const TYPE_NAMES: Partial<Record<DocumentType, string>> = {
  'opening-balance': 'Opening balances',
  budget: 'Budget change',
  'disbursement-void': 'Void of a disbursement',
  'interfund-settlement': 'Settlement between funds',
  'payroll-reissue': 'Reissued payroll check',
};

export const typeName = (type: DocumentType): string => TYPE_NAMES[type] ?? showName(type);

export const CRUMBS = [{ label: 'Documents', href: '/documents' }];

export const DocumentLink = ({ id }: { id: string }): ReactNode => <Link href={documentAddress(id)}>{id}</Link>;
