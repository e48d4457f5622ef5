import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useFormContext, useWatch } from 'react-hook-form';
import { Link } from 'wouter';
import { address } from '../addresses.js';
import { useReplace } from '../api/replacing.js';
import { Fields } from '../forms/field.js';
import { AmountField, SelectField, TextField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { type LineColumn, Lines } from '../forms/lines.js';
import { Unposted } from '../forms/unposted.js';
import { Amount } from '../ui/amount.js';
import { announce } from '../ui/announcement.js';
import { Button } from '../ui/buttons.js';
import { Notice } from '../ui/notices.js';
import { Facts } from '../ui/page.js';
import { showAmount, showPeriod } from '../words.js';
import {
  agreesWithMatching,
  CASH_ON_HAND,
  canFollow,
  type Draft,
  enteredOf,
  firstDraft,
  following,
  isSame,
  type Outstanding,
  prove,
  type Saved,
} from './draft.js';
import { Proof, Standing } from './proof.js';

export interface Reconciling {
  books: Outstanding;
  saved: Saved | null;
  /** The place at the top of the page where the difference is shown. */
  strip: HTMLElement | null;
}

const INVESTMENTS = {
  treasury: 'Treasuries',
  certificate: 'Certificate of deposit',
  security: 'Other securities',
  other: 'Other',
};

const NAME: LineColumn = { key: 'name', label: 'Name', field: (props) => <TextField {...props} /> };
const amount = (label: string): LineColumn => ({
  key: 'amount',
  label,
  width: 'short',
  field: (props) => <AmountField {...props} />,
});
const kind = (kinds: Record<string, string>): LineColumn => ({
  key: 'kind',
  label: 'Kind',
  field: (props) => <SelectField {...props} choices={Object.entries(kinds)} />,
});
const BLANK_NAMED_AMOUNT = { name: '', amount: '' };

/** What a button fills in is as unsaved as what is typed. */
const KEEP_DEFAULTS = { keepDefaultValues: true };

const Part = ({ title, children }: { title: string; children: ReactNode }): ReactNode => (
  <div className="reconciling-part">
    <h3>{title}</h3>
    {children}
  </div>
);

function Uncleared({ draft, books }: { draft: Draft; books: Outstanding }): ReactNode {
  const { reset } = useFormContext<Draft>();
  if (!draft.follows) {
    return (
      <Fields>
        <AmountField name="inTransit" label="Deposits in transit" />
        <AmountField name="outstandingChecks" label="Outstanding checks" />
      </Fields>
    );
  }
  return (
    <>
      <Facts
        facts={{
          'Deposits in transit': <Amount of={books.inTransit} />,
          'Outstanding checks': <Amount of={books.outstandingChecks} />,
          ...Object.fromEntries(
            books.adjustments.map((each) => [each.name, <Amount key={each.name} of={each.amount} />]),
          ),
        }}
      />
      <Button look="quiet" onClick={() => reset({ ...enteredOf(draft, books), follows: false }, KEEP_DEFAULTS)}>
        These follow the matching. Type them instead
      </Button>
    </>
  );
}

function Figures({ books, saved, strip }: Reconciling): ReactNode {
  const { reset } = useFormContext<Draft>();
  const draft = useWatch<Draft>() as Draft;
  const entered = enteredOf(draft, books);
  const proved = prove(entered, books);
  const isSaved = saved !== null && isSame(entered, saved);
  return (
    <>
      {strip && createPortal(<Standing {...{ books, proved, isSaved }} />, strip)}
      {!draft.follows && canFollow(books) && (
        <div className="no-print">
          <Notice tone={agreesWithMatching(entered, books) ? 'plain' : 'warn'}>
            <p>
              The matching has {showAmount(books.inTransit)} in transit, {showAmount(books.outstandingChecks)}{' '}
              outstanding, and {books.adjustments.length > 0 ? 'an adjustment' : 'no adjustment'} for bank lines that
              the books lack. The figures below are as they were typed or saved.
            </p>
            <Button onClick={() => reset(following(draft, books), KEEP_DEFAULTS)}>Follow the matching</Button>
          </Notice>
        </div>
      )}
      <div className="columns reconciling">
        <div className="stack no-print">
          <Part title="Depositories">
            <Lines
              name="depositories"
              noun="depository"
              blank={BLANK_NAMED_AMOUNT}
              columns={[NAME, amount('Statement balance')]}
            />
          </Part>
          <Part title="Not yet at the bank">
            <Uncleared draft={draft} books={books} />
          </Part>
          <Part title="Adjustments">
            <Lines name="adjustments" noun="adjustment" blank={BLANK_NAMED_AMOUNT} columns={[NAME, amount('Amount')]} />
          </Part>
          <Part title="Investments">
            <Lines
              name="investments"
              noun="investment"
              blank={{ kind: 'other', ...BLANK_NAMED_AMOUNT }}
              columns={[NAME, kind(INVESTMENTS), amount('Balance')]}
            />
          </Part>
          <Part title="Cash on hand">
            <Lines
              name="cashOnHand"
              noun="cash fund"
              blank={{ kind: 'petty', amount: '' }}
              columns={[kind(CASH_ON_HAND), amount('Amount')]}
            />
          </Part>
          <Part title="Clearance accounts">
            <Lines
              name="clearance"
              noun="clearance account"
              blank={BLANK_NAMED_AMOUNT}
              columns={[NAME, amount('Balance')]}
            />
          </Part>
        </div>
        <Proof {...{ entered, books, proved }} />
      </div>
    </>
  );
}

export function ReconciliationForm({ previous, ...reconciling }: Reconciling & { previous: Saved | null }): ReactNode {
  const { books, saved } = reconciling;
  const { period } = books;
  const put = useReplace('/reconciliations/{period}', saved, isSame);
  return (
    <Form
      defaults={firstDraft(books, saved, previous)}
      submitLabel="Save the reconciliation"
      hint="It can be saved out of balance. In a locked month it can be saved only once."
      send={(draft) => put(enteredOf(draft, books), { params: { period } })}
      onDone={({ balanced, difference, warnings }) =>
        announce(
          <>
            {showPeriod(period)} was saved {balanced ? 'in balance' : `with a difference of ${showAmount(difference)}`}.{' '}
            <Link href={address('/close', { period })}>Go to the month end</Link>
          </>,
          { warnings },
          balanced ? 'good' : 'warn',
        )
      }
    >
      <Unposted survives={['bank', 'later']} />
      <Figures {...reconciling} />
    </Form>
  );
}
