// What else comes from the old system: its totals for the year so far, and its checks that the bank has not paid.
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { GL } from '../../core/gl-codes.js';
import { address } from '../addresses.js';
import { usePages } from '../api/reading.js';
import { useWrite } from '../api/writing.js';
import { useDistrict } from '../district.js';
import { Summaries } from '../documents/summaries.js';
import { AMOUNT, accountColumn, MemoField } from '../entry/line-columns.js';
import { Fields } from '../forms/field.js';
import { AmountField, BankField, DateField, SelectField, TextField } from '../forms/fields.js';
import { filled } from '../forms/form.js';
import { dropBlankLines, type LineColumn, Lines } from '../forms/lines.js';
import { PostingForm } from '../forms/posting-form.js';
import { useFirstMonths } from '../imports/option-fields.js';
import { DialogButton, LinkButton } from '../ui/buttons.js';
import { Section } from '../ui/page.js';

const BLANK_TOTAL = { account: '', actual: '', budget: '', carryover: '' };
const BLANK_CHARGE = { account: '', amount: '' };

const figure = (key: string, label: string): LineColumn => ({
  key,
  label,
  width: 'short',
  field: (props) => <AmountField {...props} optional />,
});

function TotalLines(): ReactNode {
  const period: string = useWatch({ name: 'period' });
  const columns = [
    accountColumn({ kinds: ['expenditure', 'revenue'], movesNoMoney: true, period: period || undefined }),
    figure('actual', 'Spent or received'),
    figure('budget', 'Budget or estimate'),
    figure('carryover', 'Carry-over'),
  ];
  return <Lines name="lines" noun="account" grows blank={BLANK_TOTAL} columns={columns} />;
}

function YearToDateForm(): ReactNode {
  const post = useWrite('post', '/year-to-date');
  return (
    <PostingForm
      defaults={{ period: '', bank: GL.bank, lines: [BLANK_TOTAL] }}
      prepare={dropBlankLines}
      send={({ period, bank, lines }, options) =>
        post(filled({ bank, lines: lines.map((line) => ({ ...line, period })) }), options)
      }
      submitLabel="Post the differences"
    >
      <p className="muted">
        Give each account’s totals since July 1. Only the difference from these books is posted, and a figure that is
        left empty stays as it is.
      </p>
      <Fields>
        <SelectField name="period" label="Totals through the end of" choices={useFirstMonths()} />
        <BankField name="bank" label="Bank" />
      </Fields>
      <TotalLines />
    </PostingForm>
  );
}

function OutstandingCheckForm(): ReactNode {
  const post = useWrite('post', '/outstanding-checks');
  const charged = accountColumn({ kinds: ['expenditure', 'revenue'] }, 'account', 'It was charged to');
  const lines: (typeof BLANK_CHARGE)[] = [];
  return (
    <PostingForm
      defaults={{ date: '', checkNumber: '', payee: '', bank: GL.bank, amount: '', memo: '', lines }}
      prepare={(form) => dropBlankLines(form, 'lines', 0)}
      send={(values, options) =>
        post(filled({ ...values, lines: values.lines.length > 0 ? values.lines : '' }), options)
      }
      submitLabel="Bring it in"
      said={(_check, { checkNumber, payee }) => `Check ${checkNumber} to ${payee} is outstanding.`}
    >
      <Fields>
        <DateField name="date" label="Written on" />
        <TextField name="checkNumber" label="Check number" width="short" />
        <TextField name="payee" label="Payee" width="grow" />
      </Fields>
      <Fields>
        <BankField name="bank" label="Bank" />
        <AmountField name="amount" label="Amount" />
        <MemoField />
      </Fields>
      <p className="muted small">Its accounts are needed only if it is voided, and can be given then.</p>
      <Lines name="lines" noun="account" blank={BLANK_CHARGE} columns={[charged, AMOUNT]} />
    </PostingForm>
  );
}

export function YearToDateTotals(): ReactNode {
  const actions = useDistrict().may('opening-balances:post') && (
    <>
      <LinkButton href={address('/import', { kind: 'year-to-date' })}>Import totals</LinkButton>
      <DialogButton label="Enter totals" title="Enter year-to-date totals" wide>
        <YearToDateForm />
      </DialogButton>
    </>
  );
  return (
    <Section title="Year-to-date totals" note="For books that start in mid-year." actions={actions}>
      <Summaries
        of={usePages('/document-summaries', { type: 'year-to-date' })}
        empty="No totals have been brought in."
      />
    </Section>
  );
}

export function OutstandingChecks(): ReactNode {
  const actions = useDistrict().may('payments:post') && (
    <>
      <LinkButton href={address('/import', { kind: 'outstanding-checks' })}>Import checks</LinkButton>
      <DialogButton label="Enter a check" title="Enter an outstanding check" wide>
        <OutstandingCheckForm />
      </DialogButton>
    </>
  );
  return (
    <Section
      title="The old system’s outstanding checks"
      note="They post nothing. They stand in the reconciliation until they clear or are voided."
      actions={actions}
    >
      <Summaries
        of={usePages('/document-summaries', { type: 'outstanding-check' })}
        empty="No checks have been brought in."
      />
    </Section>
  );
}
