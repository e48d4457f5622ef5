import { type DocumentType, documentName } from '../../core/documents.js';
import { DocumentId } from '../../core/wire.js';
import { Posted } from '../../ledger/views.js';
import type { Command } from '../../ledger/work.js';
import type { Undoing } from '../../posting/payroll/undoing.js';
import { Reversal } from '../../posting/treasury/reversals.js';
import { pascalCase } from '../document-routes.js';
import type { Route } from '../route.js';
import { write } from '../write-route.js';

/** For a payroll document that has more to undo than its entries. A void or redistribution may be of a whole run. */
export const reversalRoute = (path: string, type: DocumentType, command: Command<Undoing, Posted>): Route =>
  write({
    path: `${path}/:id/reverse`,
    operationId: `reverse${pascalCase(type)}`,
    summary: `Undo one ${documentName(type)}, on its own date or later in its fiscal year`,
    permission: 'postPayroll',
    creates: true,
    slow: true,
    params: { id: DocumentId },
    body: Reversal,
    example: { date: '2025-12-31' },
    answer: Posted,
    command,
  });
