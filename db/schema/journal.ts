import { sql } from 'drizzle-orm';
import {
  type AnySQLiteColumn,
  check,
  index,
  integer,
  primaryKey,
  sqliteTable,
  text,
  uniqueIndex,
} from 'drizzle-orm/sqlite-core';
import type { DocumentType } from '../../src/core/documents.js';
import type { Book } from '../../src/core/entries.js';
import { accounts } from './chart.js';
import { money } from './columns.js';

export const documents = sqliteTable(
  'documents',
  {
    id: integer('id').primaryKey(),
    type: text('type').$type<DocumentType>().notNull(),
    date: text('date').notNull(),
    /** What people know it by: a check number, an order number, a run's reference. */
    number: text('number'),
    /** Its payee or payer. */
    party: text('party'),
    memo: text('memo'),
    /** The request that made it, as JSON. */
    body: text('body').notNull(),
    /** The hash of parts too large for `body`, which a table of their own holds. */
    digest: text('digest'),
    reverses: integer('reverses').references((): AnySQLiteColumn => documents.id),
    recordedBy: text('recorded_by').notNull(),
    recordedAt: text('recorded_at').notNull(),
  },
  (table) => [
    index('documents_by_type').on(table.type),
    index('documents_by_date').on(table.date),
    index('receipts_by_number').on(table.number).where(sql`${table.type} = 'receipt' and ${table.number} is not null`),
    uniqueIndex('documents_reversed_once').on(table.reverses).where(sql`${table.reverses} is not null`),
  ],
);

/** The column that ties a row to the document that made it. */
export const documentId = () =>
  integer('document_id')
    .notNull()
    .references(() => documents.id);

export const entries = sqliteTable(
  'entries',
  {
    id: integer('id').primaryKey(),
    documentId: documentId(),
    date: text('date').notNull(),
    book: text('book').$type<Book>().notNull(),
    reverses: integer('reverses').references((): AnySQLiteColumn => entries.id),
  },
  (table) => [
    index('entries_by_document').on(table.documentId),
    index('entries_by_date').on(table.date),
    index('entries_of_accruals').on(table.date).where(sql`${table.book} = 'accrual'`),
    check('entries_book', sql`${table.book} in ('cash', 'accrual', 'budget', 'encumbrance')`),
  ],
);

/** A debit is positive. A line repeats its entry's book and month so that BALCHK can read one index alone. */
export const lines = sqliteTable(
  'lines',
  {
    entryId: integer('entry_id')
      .notNull()
      .references(() => entries.id),
    position: integer('position').notNull(),
    accountId: integer('account_id')
      .notNull()
      .references(() => accounts.id),
    book: text('book').$type<Book>().notNull(),
    period: text('period').notNull(),
    amount: money('amount'),
  },
  (table) => [
    primaryKey({ columns: [table.entryId, table.position] }),
    // The month comes first, so that a posting changes the same few pages however long the history is. One account's
    // lines are found by a seek in each month, which SQLite plans only with the statistics that the migration fixes.
    index('lines_by_month').on(table.period, table.accountId, table.book, table.amount),
    check('lines_whole_cents', sql`typeof(${table.amount}) = 'integer' and ${table.amount} <> 0`),
  ],
);

/** Money that one cash account has yet to move, with the accounts that its Due To/From lines used. */
export const openTransfers = sqliteTable(
  'open_transfers',
  {
    id: integer('id').primaryKey(),
    documentId: documentId(),
    date: text('date').notNull(),
    source: text('source', { enum: ['payroll', 'entry'] }).notNull(),
    /** What the cash account owes. Below zero, it is owed. */
    amount: money('amount'),
    dueAccount: text('due_account').notNull(),
    bankAccount: text('bank_account').notNull(),
    // A payroll transfer has the clearing account as its other side. A journal entry has a row for each side.
    clearingDueAccount: text('clearing_due_account'),
    clearingBankAccount: text('clearing_bank_account'),
    runId: integer('run_id').references(() => documents.id),
    payGroup: text('pay_group'),
    periodEnd: text('period_end'),
    settledBy: integer('settled_by').references(() => documents.id),
    settledOn: text('settled_on'),
  },
  (table) => [
    index('open_transfers_by_settlement').on(table.settledOn),
    index('open_transfers_by_document').on(table.documentId),
    check('open_transfers_settled_later', sql`${table.settledOn} >= ${table.date}`),
  ],
);

/** Every numbered check, whichever kind of document wrote it. */
export const checks = sqliteTable(
  'checks',
  {
    id: integer('id').primaryKey(),
    bank: text('bank').notNull(),
    number: text('number').notNull(),
    documentId: documentId(),
    /** Which payment of a payroll run it paid. */
    paymentId: text('payment_id'),
    date: text('date').notNull(),
    amount: money('amount'),
    voidedOn: text('voided_on'),
    /** The document that voided it, where that does not reverse the one that wrote it: the void of a repaid deposit. */
    voidedBy: integer('voided_by').references(() => documents.id),
    /** When the bank paid it, once a statement line has been matched to it. */
    clearedOn: text('cleared_on'),
  },
  (table) => [
    index('checks_by_number').on(table.bank, table.number),
    index('checks_by_date').on(table.date),
    index('checks_by_document').on(table.documentId, table.paymentId),
    index('checks_by_ending').on(table.clearedOn, table.voidedOn),
    index('checks_by_void').on(table.voidedBy).where(sql`${table.voidedBy} is not null`),
  ],
);

/** The documents of an import that was undone, and those that undid them. On every date, they come to nothing. */
export const erasedDocuments = sqliteTable('erased_documents', { documentId: documentId().primaryKey() });
