// What can be done with one line of the statement.
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { formatAmount, subtract } from '../../core/money.js';
import { documentAddress } from '../addresses.js';
import type { Body } from '../api/types.js';
import { useWrite } from '../api/writing.js';
import { useDistrict } from '../district.js';
import { AccountField } from '../forms/account-field.js';
import { Fields } from '../forms/field.js';
import { DateField, TextField } from '../forms/fields.js';
import { Form, filled } from '../forms/form.js';
import { Amount, centsOf, totalOf } from '../ui/amount.js';
import { ActionButton, DialogButton } from '../ui/buttons.js';
import { Entries } from '../ui/entries.js';
import { Notice } from '../ui/notices.js';
import { Facts } from '../ui/page.js';
import { counted, showAmount, showDate } from '../words.js';
import type { Report } from './outcome.js';
import { type BankLine, type BookItem, ItemLink, lineName } from './sides.js';

interface OfLine {
  line: BankLine;
  report: Report;
}

export function differenceOf(lines: readonly BankLine[], items: readonly BookItem[]): string {
  const [atBank, inBooks] = [lines, items].map((side) => totalOf(side.map(({ amount }) => amount))) as [string, string];
  return formatAmount(subtract(centsOf(atBank), centsOf(inBooks)));
}

/** With items, it posts what the line differs from them by. */
export function PostForm({
  line,
  items,
  report,
  close,
}: OfLine & { items: readonly BookItem[]; close(): void }): ReactNode {
  const post = useWrite('post', '/bank-transactions/{id}/document');
  const amount = differenceOf([line], items);
  const isOut = amount.startsWith('-');
  const kind = isOut ? 'disbursement' : 'receipt';
  return (
    <Form
      defaults={{ account: '', date: line.date, party: '', memo: line.description }}
      send={(values, { dryRun }) => {
        const body = filled<Body<'/bank-transactions/{id}/document'>>({ ...values, items: items.map(({ id }) => id) });
        return post(body, { dryRun, params: { id: String(line.id) } });
      }}
      review={({ entries }) => <Entries of={entries} />}
      submitLabel="Post and match"
      onCancel={close}
      onDone={(posted) => {
        close();
        report(
          <>
            Posted {showAmount(amount.replace('-', ''))} as{' '}
            <Link href={documentAddress(posted.id)}>
              {kind} {posted.id}
            </Link>
            , and matched it.
          </>,
          posted,
        );
      }}
    >
      <Facts facts={{ 'On the statement': lineName(line), [`To post as a ${kind}`]: <Amount of={amount} /> }} />
      {items.length === 0 && line.suggestions.length > 0 && (
        <Notice tone="warn">
          This line has a suggested match. If that is right, the books have it already, and this would post it twice.
        </Notice>
      )}
      <Fields>
        <AccountField name="account" label="Account" kinds={[isOut ? 'expenditure' : 'revenue']} />
        <DateField name="date" label="Date" />
      </Fields>
      <Fields>
        <TextField name="party" label={isOut ? 'Payee' : 'Received from'} optional hint="The bank, if left empty" />
        <TextField name="memo" label="Memo" optional width="grow" />
      </Fields>
    </Form>
  );
}

function Suggestion({ line, report, items, difference }: OfLine & BankLine['suggestions'][number]): ReactNode {
  const { may } = useDistrict();
  const match = useWrite('post', '/bank-matches');
  async function accept(): Promise<void> {
    const answer = await match({ bank: line.bank, transactions: [line.id], items: items.map(({ id }) => id) });
    report(`Matched ${lineName(line)} with ${counted(items.length, 'item')}, for ${showAmount(line.amount)}.`, answer);
  }
  return (
    <div className="advice small">
      <div>
        <strong>Suggested</strong>
        {items.map((item) => (
          <div key={item.id}>
            <ItemLink of={item} />, {showDate(item.date)}, <Amount of={item.amount} />
          </div>
        ))}
      </div>
      {may('manage') &&
        (difference === '0.00' ? (
          <ActionButton act={accept}>Accept</ActionButton>
        ) : (
          <DialogButton wide label="Post the difference" title="Post the difference">
            {(close) => <PostForm {...{ line, items, report, close }} />}
          </DialogButton>
        ))}
    </div>
  );
}

export const Advice = ({ line, report }: OfLine): ReactNode => (
  <>
    {lineName(line)}
    {line.flag && <p className="advice flag small">{line.flag.message.replace(/\d{4}-\d\d-\d\d/g, showDate)}</p>}
    {line.suggestions.map((each) => (
      <Suggestion key={each.items.map(({ id }) => id).join()} {...{ line, report }} {...each} />
    ))}
  </>
);

export function LineActions({ line, report }: OfLine): ReactNode {
  const remove = useWrite('delete', '/bank-transactions/{id}');
  const named = `${lineName(line)}, ${showDate(line.date)}`;
  return (
    <div className="line-actions">
      <DialogButton wide look="quiet" label="Post" aria-label={`Post ${named}`} title="Post a line that the books lack">
        {(close) => <PostForm {...{ line, report, close }} items={[]} />}
      </DialogButton>
      <DialogButton look="quiet" label="Delete" aria-label={`Delete ${named}`} title="Delete this line?">
        {(close) => (
          <Form
            defaults={{}}
            look="danger"
            submitLabel="Delete the line"
            send={() => remove(undefined, { params: { id: String(line.id) } })}
            onCancel={close}
            onDone={(answer) => {
              close();
              report(`Deleted ${named}, for ${showAmount(line.amount)}.`, answer);
            }}
          >
            <Facts facts={{ Line: named, Amount: <Amount of={line.amount} /> }} />
            <p>Delete only a line that was imported twice, or to the wrong bank. The audit trail keeps it.</p>
          </Form>
        )}
      </DialogButton>
    </div>
  );
}
