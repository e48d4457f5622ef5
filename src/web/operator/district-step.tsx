import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { fiscalYearInOhio } from '../../core/dates.js';
import { request } from '../api/request.js';
import type { Answer } from '../api/types.js';
import { useWrite } from '../api/writing.js';
import { Fields } from '../forms/field.js';
import { SelectField, TextField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { IrnField } from '../forms/irn-field.js';
import { Button } from '../ui/buttons.js';
import { Badge, Messages, Notice } from '../ui/notices.js';
import { Facts, Section } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { showPeriod } from '../words.js';
import { DistrictChanges, firstYearChoices } from './district-changes.js';
import { FileStep, type Made } from './file-step.js';
import { OperatorPage } from './operator-page.js';
import { Step } from './step.js';

type Listed = Answer<'/v1/districts'>;

interface Props {
  token: string;
  onDone(district: Made): void;
}

function NewDistrict({ token, onDone, onCancel }: Props & { onCancel?(): void }): ReactNode {
  const post = useWrite('post', '/v1/districts');
  const [hasFile, setHasFile] = useState(false);
  const thisYear = fiscalYearInOhio(new Date());
  if (hasFile) return <FileStep token={token} onDone={onDone} onCancel={() => setHasFile(false)} />;
  return (
    <Step at="District" title="The district">
      <div>
        <Button onClick={() => setHasFile(true)}>Start from last year’s H file</Button>
      </div>
      <p className="muted">
        The file gives the name, IRN and year, and is read before anything is made. Or enter them:
      </p>
      <Form
        defaults={{ name: '', irn: '', firstFiscalYear: String(thisYear) }}
        send={(values, { dryRun }) =>
          post({ ...values, firstFiscalYear: Number(values.firstFiscalYear) }, { token, dryRun })
        }
        submitLabel="Create the district"
        review={({ irn, firstFiscalYear: year }) => (
          <>
            <Facts
              facts={{
                IRN: irn,
                'The books start': `July 1, ${year - 1}`,
                'An H file must be of': `Fiscal year ${year - 1}`,
              }}
            />
            <p>The IRN cannot be changed later, and the first fiscal year only while there are no opening balances.</p>
          </>
        )}
        onDone={onDone}
        onCancel={onCancel}
      >
        <Fields>
          <TextField name="name" label="Name" width="grow" autoFocus />
          <IrnField />
        </Fields>
        <SelectField
          name="firstFiscalYear"
          label="First fiscal year"
          width="long"
          choices={firstYearChoices()}
          hint="To move in from an H file later, choose the year after the file’s."
        />
      </Form>
    </Step>
  );
}

async function readDistricts(token: string, cursor = ''): Promise<Listed> {
  const page = await request<Listed>('get', '/v1/districts', { token, params: { cursor } });
  if (page.nextCursor === null) return page;
  const rest = await readDistricts(token, page.nextCursor);
  return {
    items: [...page.items, ...rest.items],
    unavailable: [...page.unavailable, ...rest.unavailable],
    withoutTreasurer: [...page.withoutTreasurer, ...rest.withoutTreasurer],
    nextCursor: null,
  };
}

interface ListProps {
  of: Listed;
  token: string;
  onAdd(): void;
  onResume(district: Made): void;
  onChanged(said: string): void;
  said?: string;
}

function Districts({ of, token, onAdd, onResume, onChanged, said }: ListProps): ReactNode {
  const isWaiting = ({ irn }: Made): boolean => of.withoutTreasurer.includes(irn);
  const stateOf = (district: Made): ReactNode => {
    if (isWaiting(district)) return <Badge tone="warn">No treasurer</Badge>;
    return district.closedThrough ? `Closed through ${showPeriod(district.closedThrough)}` : 'No month closed yet';
  };
  return (
    <OperatorPage
      title="Districts"
      actions={
        <Button look="primary" onClick={onAdd}>
          Add a district
        </Button>
      }
    >
      {said && <Notice tone="good">{said}</Notice>}
      <Messages tone="bad" of={of.unavailable} />
      <Section>
        <Table<Made>
          label="Districts"
          rows={of.items}
          empty="There is no district here now."
          columns={[
            { label: 'IRN', kind: 'code', cell: ({ irn }) => irn },
            { label: 'Name', cell: ({ name }) => name },
            { label: 'First year', kind: 'code', cell: ({ firstFiscalYear }) => firstFiscalYear },
            { label: 'State', kind: 'code', cell: stateOf },
            {
              label: 'Actions',
              kind: 'actions',
              cell: (district) => (
                <>
                  {isWaiting(district) && (
                    <Button look="quiet" onClick={() => onResume(district)}>
                      Finish set-up
                    </Button>
                  )}
                  <DistrictChanges key={district.irn} {...{ district, token, onChanged }} />
                </>
              ),
            },
          ]}
        />
      </Section>
    </OperatorPage>
  );
}

/** Gives a district that has no treasurer: a new one, or one whose set-up was left halfway. */
export function DistrictStep({ token, onDone }: Props): ReactNode {
  const districts = useQuery({ queryKey: ['districts'], queryFn: () => readDistricts(token), gcTime: 0 });
  const [isAdding, setAdding] = useState(false);
  const [said, setSaid] = useState<string>();
  if (isAdding) return <NewDistrict token={token} onDone={onDone} onCancel={() => setAdding(false)} />;
  return (
    <Loaded query={districts}>
      {(listed) =>
        listed.items.length + listed.unavailable.length === 0 && !said ? (
          <NewDistrict token={token} onDone={onDone} />
        ) : (
          <Districts
            of={listed}
            {...{ token, said }}
            onChanged={setSaid}
            onAdd={() => setAdding(true)}
            onResume={onDone}
          />
        )
      }
    </Loaded>
  );
}
