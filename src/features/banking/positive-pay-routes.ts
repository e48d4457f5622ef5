import { Type } from 'typebox';
import { longRead } from '../../api/long-reads.js';
import { NEWEST_OR_OLDEST, PAGED, PageOf } from '../../api/paging.js';
import { FileAnswer, type Route, read, write } from '../../api/routes.js';
import { DateText, GlCodeText } from '../../core/wire.js';
import { FORMATS } from '../../reports/render/index.js';
import { Layout, layoutOf, NewLayout, positivePayFile, putLayout } from './positive-pay.js';
import {
  contentOf,
  FileSummary,
  FileView,
  fileView,
  listFiles,
  makeFile,
  requireFile,
  withdrawFile,
} from './positive-pay-files.js';

const ofBank = { bank: GlCodeText };
const ofFile = { ...ofBank, id: Type.String() };

export const positivePayRoutes: Route[] = [
  write({
    method: 'PUT',
    path: '/banks/:bank/positive-pay-layout',
    operationId: 'putPositivePayLayout',
    summary: "Set the columns and formats of a bank's positive pay file",
    permission: 'bank:manage',
    params: ofBank,
    body: NewLayout,
    example: {
      columns: ['accountNumber', 'checkNumber', 'amount', 'date', 'status', 'payee'],
      accountNumber: '0012345678',
      header: false,
    },
    answer: Layout,
    command: putLayout,
  }),
  read({
    path: '/banks/:bank/positive-pay-layout',
    operationId: 'getPositivePayLayout',
    summary: "Read the layout of a bank's positive pay file",
    permission: 'bank:read',
    params: ofBank,
    answer: Layout,
    read: (books, { bank }) => layoutOf(books, bank),
  }),
  longRead({
    path: '/banks/:bank/positive-pay',
    operationId: 'getPositivePayFile',
    summary: 'The checks issued or voided from one day to another, as CSV for the bank',
    permission: 'bank:read',
    params: ofBank,
    query: { from: DateText, to: DateText },
    files: ['text/csv'],
    read: (books, range) =>
      new FileAnswer(
        FORMATS.csv.mediaType,
        positivePayFile(books, range),
        `positive-pay-${range.bank}-${range.to}.csv`,
      ),
  }),
  write({
    path: '/banks/:bank/positive-pay-files',
    operationId: 'postPositivePayFile',
    summary: 'Make a positive pay file of every check and void that the bank has not been sent',
    permission: 'bank:manage',
    params: ofBank,
    example: {},
    answer: FileView,
    creates: true,
    slow: true,
    command: makeFile,
  }),
  longRead({
    path: '/banks/:bank/positive-pay-files',
    operationId: 'listPositivePayFiles',
    summary: "List a bank's positive pay files",
    permission: 'bank:read',
    params: ofBank,
    query: { ...NEWEST_OR_OLDEST, ...PAGED },
    answer: PageOf(FileSummary),
    read: listFiles,
  }),
  longRead({
    path: '/banks/:bank/positive-pay-files/:id',
    operationId: 'readPositivePayFile',
    summary: 'Read which checks and voids a positive pay file holds',
    permission: 'bank:read',
    params: ofFile,
    answer: FileView,
    read: (books, key) => fileView(books.db, requireFile(books, key)),
  }),
  longRead({
    path: '/banks/:bank/positive-pay-files/:id/file',
    operationId: 'downloadPositivePayFile',
    summary: 'A positive pay file as it was made, as CSV for the bank',
    permission: 'bank:read',
    params: ofFile,
    files: ['text/csv'],
    read(books, key) {
      const file = requireFile(books, key);
      return new FileAnswer(
        FORMATS.csv.mediaType,
        contentOf(books, file),
        `positive-pay-${file.bank}-file-${file.id}.csv`,
      );
    },
  }),
  write({
    path: '/banks/:bank/positive-pay-files/:id/withdraw',
    operationId: 'withdrawPositivePayFile',
    summary: 'Withdraw a file that the bank never took, so that the next one has its checks',
    permission: 'bank:manage',
    params: ofFile,
    example: {},
    answer: FileView,
    command: withdrawFile,
  }),
];
