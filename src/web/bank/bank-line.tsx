// What can be done with one line of the statement.

import type { ReactNode } from 'react';
import { counted } from '../../core/plurals.js';
import type { Body } from '../api/types.js';
import { useWrite } from '../api/writing.js';
import { useDistrict } from '../district.js';
import { AccountField } from '../forms/account-field.js';
import { DeleteButton } from '../forms/delete-button.js';
import { Fields } from '../forms/field.js';
import { DateField, TextField } from '../forms/fields.js';
import { filled } from '../forms/form.js';
import { PostingForm } from '../forms/posting-form.js';
import { Amount, less, sumOf } from '../ui/amount.js';
import { announce } from '../ui/announcement.js';
import { ActionButton, DialogButton } from '../ui/buttons.js';
import { Notice } from '../ui/notices.js';
import { Facts } from '../ui/page.js';
import { showAmount, showDate, withDays } from '../words.js';
import { type BankLine, type BookItem, ItemLink, lineName } from './sides.js';

interface OfLine {
  line: BankLine;
}

/** With items, it posts what the line differs from them by. */
export function PostForm({ line, items, onDone }: OfLine & { items: readonly BookItem[]; onDone?(): void }): ReactNode {
  const post = useWrite('post', '/bank-transactions/{id}/document');
  const amount = less(line.amount, sumOf(items));
  const isOut = amount.startsWith('-');
  const kind = isOut ? 'disbursement' : 'receipt';
  return (
    <PostingForm
      defaults={{ account: '', date: line.date, party: '', memo: line.description }}
      send={(values, { dryRun }) => {
        const body = filled<Body<'/bank-transactions/{id}/document'>>({ ...values, items: items.map(({ id }) => id) });
        return post(body, { dryRun, params: { id: String(line.id) } });
      }}
      submitLabel="Post and match"
      onDone={onDone}
      said={() => `Posted ${showAmount(amount.replace('-', ''))} as a ${kind}, and matched it.`}
    >
      <Facts facts={{ 'On the statement': lineName(line), [`To post as a ${kind}`]: <Amount of={amount} /> }} />
      {items.length === 0 && line.suggestions.length > 0 && (
        <Notice tone="warn">
          This line has a suggested match. If that is right, the books have it already, and this would post it twice.
        </Notice>
      )}
      <Fields>
        <AccountField
          name="account"
          label="Account"
          kinds={isOut ? ['expenditure', 'revenue'] : ['revenue', 'expenditure']}
          hint={
            isOut
              ? 'For a returned deposit, the revenue account that it went to'
              : 'For a refund, the expenditure account that paid'
          }
        />
        <DateField name="date" label="Date" />
      </Fields>
      <Fields>
        <TextField name="party" label={isOut ? 'Payee' : 'Received from'} optional hint="The bank, if left empty" />
        <TextField name="memo" label="Memo" optional width="grow" />
      </Fields>
    </PostingForm>
  );
}

function Suggestion({ line, items, difference }: OfLine & BankLine['suggestions'][number]): ReactNode {
  const { may } = useDistrict();
  const match = useWrite('post', '/bank-matches');
  async function accept(): Promise<void> {
    const answer = await match({ bank: line.bank, transactions: [line.id], items: items.map(({ id }) => id) });
    announce(
      `Matched ${lineName(line)} with ${counted(items.length, 'item')}, for ${showAmount(line.amount)}.`,
      answer,
    );
  }
  return (
    <div className="advice small">
      <div>
        <strong>Suggested</strong>
        {items.map((item) => (
          <div key={item.id} className="picked">
            <span>
              <ItemLink of={item} />, {showDate(item.date)}
            </span>{' '}
            <Amount of={item.amount} />
          </div>
        ))}
      </div>
      {may('bank:manage') &&
        (difference === '0.00' ? (
          <ActionButton act={accept}>Accept</ActionButton>
        ) : (
          <DialogButton wide label="Post the difference" title="Post the difference">
            <PostForm {...{ line, items }} />
          </DialogButton>
        ))}
    </div>
  );
}

export const Advice = ({ line }: OfLine): ReactNode => (
  <>
    {lineName(line)}
    {line.flag && <p className="advice flag small">{withDays(line.flag.message)}</p>}
    {line.suggestions.map((each) => (
      <Suggestion key={each.items.map(({ id }) => id).join()} line={line} {...each} />
    ))}
  </>
);

export function LineActions({ line }: OfLine): ReactNode {
  const remove = useWrite('delete', '/bank-transactions/{id}');
  const named = `${lineName(line)}, ${showDate(line.date)}`;
  return (
    <div className="line-actions">
      <DialogButton wide look="quiet" label="Post" aria-label={`Post ${named}`} title="Post a line that the books lack">
        <PostForm line={line} items={[]} />
      </DialogButton>
      <DeleteButton
        what={`${named}, for ${showAmount(line.amount)}`}
        send={() => remove(undefined, { params: { id: String(line.id) } })}
      >
        <p>Delete only a line that was imported twice, or to the wrong bank. The audit trail keeps it.</p>
      </DeleteButton>
    </div>
  );
}
