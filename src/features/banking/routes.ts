import { Type } from 'typebox';
import { LAYOUT } from '../../api/layouts.js';
import { longRead } from '../../api/long-reads.js';
import { PAGED, PAGED_BY_KEY, PageOf } from '../../api/paging.js';
import { AGAIN, type Route, read, upload, write } from '../../api/routes.js';
import { sortedBy } from '../../core/collections.js';
import { mapPage, pageOfList } from '../../core/paging.js';
import { DateText, Fields, GlCodeText, Identifier, PeriodText } from '../../core/wire.js';
import { requireBank } from '../../posting/banks.js';
import { BookItemView, bookItemView, isOpen } from './book-items.js';
import { ImportedStatement, importStatement } from './import-statement.js';
import { ListedMatch, listMatches, MatchView, NewMatch, postMatch, requireMatch, undoMatch } from './matches.js';
import { OutstandingView, outstandingView } from './outstanding.js';
import { PostedTransaction, postTransaction, TransactionDocument } from './post-transaction.js';
import { statementJob } from './statement-job.js';
import { matchAutomatically } from './sure-matches.js';
import {
  AdvisedTransaction,
  advisedTransaction,
  deleteTransaction,
  listTransactions,
  TransactionView,
} from './transactions.js';
import { liveItems } from './unmatched-documents.js';

const ofBank = { bank: GlCodeText };
const byId = { id: Type.String() };
const itemKey = ({ date, id }: { date: string; id: string }): string => `${date}_${id.padStart(20, '0')}`;

export const bankingRoutes: Route[] = [
  upload({
    path: '/imports/bank-statement',
    operationId: 'importBankStatement',
    summary: "Import a bank's statement (OFX, QFX, BAI2, CSV or xlsx), and make the sure matches",
    permission: 'bank:manage',
    query: { ...ofBank, account: Type.Optional(Identifier), ...AGAIN, ...LAYOUT },
    job: statementJob,
    inputOf: (bytes, options) => ({ bytes, options }),
    answer: ImportedStatement,
    command: importStatement,
  }),
  longRead({
    path: '/bank-transactions',
    operationId: 'listBankTransactions',
    summary: "List the statements' transactions, the unmatched with their suggestions and flags",
    permission: 'bank:read',
    query: {
      ...PAGED,
      bank: Type.Optional(GlCodeText),
      matched: Type.Optional(Type.Boolean({ description: 'true or false' })),
      from: Type.Optional(DateText),
      to: Type.Optional(DateText),
    },
    answer: PageOf(AdvisedTransaction),
    read: ({ db }, query) => listTransactions(db, query),
  }),
  longRead({
    path: '/bank-transactions/:id',
    operationId: 'getBankTransaction',
    summary: 'Read a bank transaction',
    permission: 'bank:read',
    params: byId,
    answer: AdvisedTransaction,
    read: ({ db }, { id }) => advisedTransaction(db, id),
  }),
  write({
    method: 'DELETE',
    path: '/bank-transactions/:id',
    operationId: 'deleteBankTransaction',
    summary: 'Delete an unmatched transaction that was imported by mistake',
    permission: 'bank:manage',
    params: byId,
    answer: TransactionView,
    command: deleteTransaction,
  }),
  write({
    path: '/bank-transactions/:id/document',
    operationId: 'postBankTransaction',
    summary: 'Post a fee, interest or a difference as a disbursement or receipt, and match it',
    permission: 'bank:manage',
    params: byId,
    body: TransactionDocument,
    example: { account: '001-1111-0000-000000-000', party: 'County auditor' },
    answer: PostedTransaction,
    creates: true,
    command: postTransaction,
  }),
  longRead({
    path: '/banks/:bank/open-items',
    operationId: 'listOpenBankItems',
    summary: 'List the checks, deposits and other items that no statement has shown yet',
    permission: 'bank:read',
    params: ofBank,
    query: PAGED_BY_KEY,
    answer: PageOf(BookItemView),
    read(books, { bank, ...query }) {
      requireBank(books, bank);
      return mapPage(
        pageOfList(query, sortedBy(liveItems(books.db, bank).filter(isOpen), itemKey), itemKey),
        bookItemView,
      );
    },
  }),
  write({
    path: '/banks/:bank/match',
    operationId: 'matchBank',
    summary: 'Make the sure matches again, after posting what was missing',
    permission: 'bank:manage',
    params: ofBank,
    example: {},
    answer: Fields({ matched: Type.Integer() }),
    slow: true,
    command: matchAutomatically,
  }),
  write({
    path: '/bank-matches',
    operationId: 'postBankMatch',
    summary: "Match any number of a bank's transactions to any number of the books' items",
    permission: 'bank:manage',
    body: NewMatch,
    example: { bank: '200', transactions: [2], broughtForward: true, memo: 'Written before the books began' },
    answer: MatchView,
    creates: true,
    command: postMatch,
  }),
  longRead({
    path: '/bank-matches',
    operationId: 'listBankMatches',
    summary: 'List the matches, with both their sides. `from` and `to` bound the day that they cleared',
    permission: 'bank:read',
    query: { ...PAGED, bank: Type.Optional(GlCodeText), from: Type.Optional(DateText), to: Type.Optional(DateText) },
    answer: PageOf(ListedMatch),
    read: ({ db }, query) => listMatches(db, query),
  }),
  read({
    path: '/bank-matches/:id',
    operationId: 'getBankMatch',
    summary: 'Read a match',
    permission: 'bank:read',
    params: byId,
    answer: MatchView,
    read: ({ db }, { id }) => requireMatch(db, id),
  }),
  write({
    method: 'DELETE',
    path: '/bank-matches/:id',
    operationId: 'undoBankMatch',
    summary: 'Undo a match',
    permission: 'bank:manage',
    params: byId,
    answer: MatchView,
    command: undoMatch,
  }),
  longRead({
    path: '/reconciliations/:period/outstanding',
    operationId: 'getOutstanding',
    summary: "The outstanding checks and deposits in transit at a month's end, for its reconciliation",
    permission: 'reconciliations:read',
    params: { period: PeriodText },
    answer: OutstandingView,
    read: (books, { period }) => outstandingView(books, period),
  }),
];
