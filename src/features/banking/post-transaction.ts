// Turning what only the bank knew of, such as a fee or interest, into a document.

import { type Static, Type } from 'typebox';
import { parseDocumentId } from '../../core/documents.js';
import { refuse } from '../../core/errors.js';
import { absolute, formatAmount, subtract, totalOf } from '../../core/money.js';
import { DateText, Fields, Memo, Name, UsasAccount } from '../../core/wire.js';
import { PostedWith } from '../../ledger/documents/views.js';
import { command } from '../../ledger/write/work.js';
import { requireBank } from '../../posting/banks.js';
import { postDisbursement } from '../../posting/payables/disbursements.js';
import { postReceipt } from '../../posting/treasury/receipts.js';
import { itemsOfDocuments } from './book-items.js';
import { matcherFor } from './find-items.js';
import { ItemIds, requireItems, storeMatchByHand } from './matches.js';
import { saysUndone } from './statements/wording.js';
import { requireUnmatched } from './transactions.js';

export const TransactionDocument = Fields({
  account: UsasAccount,
  date: Type.Optional(DateText),
  party: Type.Optional(Name),
  memo: Type.Optional(Memo),
  items: Type.Optional(ItemIds),
});
export const PostedTransaction = PostedWith({ match: Type.Integer() });

/** With items, such as a check that cleared for another amount, only the difference is posted. */
export const postTransaction = command(
  'bank-transaction.post',
  (work, input: { id: string } & Static<typeof TransactionDocument>): Static<typeof PostedTransaction> => {
    const transaction = requireUnmatched(work.db, input.id);
    const { bank, description } = transaction;
    const items = requireItems(work, bank, input.items ?? []);
    const amount = subtract(transaction.amount, totalOf(items));
    if (amount === 0)
      refuse('NOTHING_TO_POST', 'items', {
        cause: 'The items equal the transaction.',
        remedy: `Match them instead.`,
        api: `See POST /bank-matches.`,
      });

    const {
      account,
      date = transaction.date,
      party = requireBank(work, bank).name,
      memo = description || undefined,
    } = input;
    const document = { date, bank, memo, lines: [{ account, amount: formatAmount(absolute(amount)) }] };
    // The number on a returned deposit is that of the payer's check.
    const isUnknownCheck =
      items.length === 0 &&
      !saysUndone(description) &&
      matcherFor(work.db, bank, [transaction]).flag(transaction)?.code === 'UNKNOWN_CHECK';
    const checkNumber = (isUnknownCheck && transaction.checkNumber) || undefined;
    // This request has an account where the document has lines.
    const placeOf = (path: string): string => path.replace(/^lines.*/, 'account');
    return work.relabelled(placeOf, () => {
      const posted =
        amount > 0
          ? postReceipt.run(work, { ...document, receivedFrom: party })
          : postDisbursement.run(work, { ...document, payee: party, checkNumber });
      const made = itemsOfDocuments(work.db, bank, [parseDocumentId(posted.id)]);
      return { ...posted, match: storeMatchByHand(work, bank, [transaction], [...items, ...made]) };
    });
  },
);
