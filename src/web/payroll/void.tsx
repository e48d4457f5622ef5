import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { Link } from 'wouter';
import { periodOf } from '../../core/dates.js';
import { counted } from '../../core/plurals.js';
import { address } from '../addresses.js';
import type { Body } from '../api/types.js';
import { useWrite } from '../api/writing.js';
import { usePostingDate } from '../district.js';
import { Fields } from '../forms/field.js';
import { CheckboxField, DateField, SelectField, TextField } from '../forms/fields.js';
import { filled } from '../forms/form.js';
import { PostingForm } from '../forms/posting-form.js';
import { DialogButton } from '../ui/buttons.js';
import { Notice } from '../ui/notices.js';
import type { Choice } from '../ui/pickers.js';
import { Loaded } from '../ui/states.js';
import { showDate, showPeriod } from '../words.js';
import { type Cycle, type PayGroup, usableCycles, usePayGroup } from './cycles.js';
import type { Run } from './parts.js';
import { Transfers } from './transfers.js';

const ANOTHER = 'another';

interface VoidProps {
  run: Run;
  /** Without it, every live payment of the run is voided. */
  payment?: string;
  /** The date of the last thing that happened to it. */
  earliest: string;
}

const choiceOf = ({ periodEnd, checkDate, state }: Cycle): Choice => [
  periodEnd,
  `Ending ${showDate(periodEnd)}${checkDate ? `, paid ${showDate(checkDate)}` : ''}${state === 'reopened' ? ' (reopened)' : ''}`,
];

/** A pay group with no calendar knows nothing of its next cycle, so that one is typed. */
function CycleFields({ group }: { group: PayGroup }): ReactNode {
  const typed = useWatch({ name: 'cycle' }) === ANOTHER;
  const known = usableCycles(group).map(choiceOf);
  const choices: Choice[] = group.calendar ? known : [...known, [ANOTHER, 'Another cycle']];
  return (
    <>
      {known.length > 0 && (
        <SelectField
          name="cycle"
          label="Against the cycle"
          choices={choices}
          faultAt={typed ? [] : ['periodEnd']}
          width="long"
        />
      )}
      {typed && (
        <DateField
          name="periodEnd"
          label="Open cycle’s period end"
          width="medium"
          hint="Usually that of the next payroll"
        />
      )}
    </>
  );
}

function VoidForm({ run, payment, earliest, group }: VoidProps & { group: PayGroup }): ReactNode {
  const voidRun = useWrite('post', '/payroll/runs/{reference}/void');
  const voidPayment = useWrite('post', '/payroll/runs/{reference}/payments/{id}/void');
  const date = usePostingDate(earliest);
  const { reference, payGroup, accrualPeriod } = run;
  const cycle = usableCycles(group).at(-1)?.periodEnd;
  if (group.calendar && !cycle) {
    return (
      <Notice tone="warn">
        A void belongs to an open cycle, and pay group {payGroup} has none. The treasurer can add the next one to{' '}
        <Link href={address('/setup/calendars', { payGroup })}>its calendar</Link>.
      </Notice>
    );
  }
  return (
    <PostingForm
      defaults={{ date, cycle: cycle ?? ANOTHER, periodEnd: '', memo: '', undoAccrual: false }}
      look="danger"
      submitLabel="Post void"
      send={({ cycle: chosen, undoAccrual, ...values }, { dryRun }) => {
        const periodEnd = chosen === ANOTHER ? values.periodEnd : chosen;
        const body = filled<Body<'/payroll/runs/{reference}/void'>>({
          ...values,
          periodEnd,
          ...(undoAccrual && { undoAccrual }),
        });
        return payment === undefined
          ? voidRun(body, { dryRun, params: { reference } })
          : voidPayment(body, { dryRun, params: { reference, id: payment } });
      }}
      review={({ payments, transfers }) => (
        <>
          <p>This voids {counted(payments.length, 'payment')}. An amount in brackets goes back to its fund.</p>
          <Transfers of={transfers} />
        </>
      )}
      said={({ payments }) => `Voided ${counted(payments.length, 'payment')}.`}
    >
      <Fields>
        <DateField name="date" label="Date of the void" />
        <CycleFields group={group} />
        <TextField name="memo" label="Reason" optional width="grow" />
      </Fields>
      {accrualPeriod && accrualPeriod < periodOf(run.checkDate) && (
        <CheckboxField name="undoAccrual" label={`Also take the accrued wages out of ${showPeriod(accrualPeriod)}`} />
      )}
    </PostingForm>
  );
}

function VoidDialog(props: VoidProps): ReactNode {
  return <Loaded query={usePayGroup(props.run.payGroup)}>{(group) => <VoidForm {...props} group={group} />}</Loaded>;
}

export function VoidButton(props: VoidProps): ReactNode {
  const { run, payment } = props;
  const [label, title] =
    payment === undefined ? ['Void run', `Void run ${run.reference}`] : ['Void payment', `Void payment ${payment}`];
  return (
    <DialogButton wide {...{ label, title }}>
      <VoidDialog {...props} />
    </DialogButton>
  );
}
