import { type ReactNode, useState } from 'react';
import { useWatch } from 'react-hook-form';
import { later } from '../../core/dates.js';
import { counted } from '../../core/plurals.js';
import { useAccountNames } from '../api/reading.js';
import { refusal } from '../api/request.js';
import type { Answer, Body } from '../api/types.js';
import { useWrite } from '../api/writing.js';
import { useDistrict, usePostingDate } from '../district.js';
import { Fields } from '../forms/field.js';
import { CheckboxField, DateField, SelectField } from '../forms/fields.js';
import { PostingForm } from '../forms/posting-form.js';
import { sumOf } from '../ui/amount.js';
import { DialogButton } from '../ui/buttons.js';
import { useAccountColumns } from '../ui/entries.js';
import { Notice } from '../ui/notices.js';
import { amountColumn, Table } from '../ui/table.js';
import { showAmount, showDate } from '../words.js';
import type { OpenTransfer } from './parts.js';
import './payroll.css';
import { type Owed, owedBy } from './transfers.js';

type Settlement = Answer<'/payroll/settlements', 'post'>;
type Scope = 'all' | 'accounts' | 'runs';
type Offered = Record<'accounts' | 'runs', Owed[]>;
type Values = { date: string; scope: Scope; ticked: Record<keyof Offered, boolean[]> };

interface SettleProps {
  open: readonly OpenTransfer[];
  /** The one run that `open` is of. */
  run?: string;
}

function Choices({ offered }: { offered: Offered }): ReactNode {
  const scope: Scope = useWatch({ name: 'scope' });
  const nameOf = useAccountNames();
  if (scope === 'all') return null;
  return (
    <fieldset className="settle-choices" aria-label="What to settle">
      {offered[scope].map(({ key, amount }, index) => (
        <CheckboxField
          key={`${scope} ${key}`}
          name={`ticked.${scope}.${index}`}
          label={`${scope === 'accounts' ? `${key} ${nameOf(key)}` : key}: ${showAmount(amount)}`}
        />
      ))}
    </fieldset>
  );
}

function Moved({ of, open }: { of: Settlement; open: readonly OpenTransfer[] }): ReactNode {
  type Row = Settlement['settled'][number];
  const columns = [
    ...useAccountColumns((row: Row) => row.account, 'Fund'),
    amountColumn('Moves', (row: Row) => row.amount),
  ];
  return (
    <>
      {open.some(({ date }) => date > of.date) && (
        <Notice tone="warn">What is dated after {showDate(of.date)} stays unsettled.</Notice>
      )}
      <Table label="What each fund moves" columns={columns} rows={of.settled} />
    </>
  );
}

function SettleForm({ open, run }: SettleProps): ReactNode {
  const settle = useWrite('post', '/payroll/settlements');
  // A tick goes by its position, so the lists must not change under it.
  const [offered] = useState<Offered>({ accounts: owedBy(open, 'account'), runs: owedBy(open, 'run') });
  const defaults: Values = {
    date: usePostingDate(open.map(({ date }) => date).reduce(later, '')),
    scope: 'all',
    ticked: { accounts: offered.accounts.map(() => false), runs: offered.runs.map(() => false) },
  };

  function bodyOf({ date, scope, ticked }: Values): Body<'/payroll/settlements'> {
    const whole = { date, runs: run === undefined ? undefined : [run] };
    if (scope === 'all') return whole;
    const chosen = offered[scope].filter((_, index) => ticked[scope][index]).map(({ key }) => key);
    if (chosen.length === 0) throw refusal(`Tick at least one ${scope === 'runs' ? 'run' : 'fund'}.`);
    return { ...whole, [scope]: chosen };
  }

  const scopes: [Scope, string][] = [
    ['all', run === undefined ? 'Everything' : 'The whole run'],
    ['accounts', 'Chosen funds'],
  ];
  if (run === undefined && offered.runs.length > 0) scopes.push(['runs', 'Chosen runs']);
  return (
    <PostingForm
      defaults={defaults}
      reviewAtOnce
      submitLabel="Post settlement"
      send={(values, options) => settle(bodyOf(values), options)}
      review={(result) => <Moved of={result} open={open} />}
      said={({ settled }) => `Settled ${showAmount(sumOf(settled))} for ${counted(settled.length, 'fund')}.`}
    >
      <Fields>
        <DateField name="date" label="Date of the transfer" />
        <SelectField name="scope" label="Settle" choices={scopes} />
      </Fields>
      <Choices offered={offered} />
    </PostingForm>
  );
}

export function SettleButton({ open, run }: SettleProps): ReactNode {
  if (!useDistrict().may('payroll:post') || open.length === 0) return null;
  const [label, title] = run === undefined ? ['Settle', 'Settle payroll'] : ['Settle this run', `Settle run ${run}`];
  return (
    <DialogButton look="primary" wide {...{ label, title }}>
      <SettleForm {...{ open, run }} />
    </DialogButton>
  );
}
