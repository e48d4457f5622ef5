import type { ReactNode } from 'react';
import { GL } from '../../core/gl-codes.js';
import { counted } from '../../core/plurals.js';
import { address, useView } from '../addresses.js';
import { usePages, useRead } from '../api/reading.js';
import type { Answer, Item } from '../api/types.js';
import { useWrite } from '../api/writing.js';
import { useDistrict } from '../district.js';
import { useBankChoices } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { DialogButton, DownloadButton } from '../ui/buttons.js';
import { Page, Section } from '../ui/page.js';
import { Picker } from '../ui/pickers.js';
import { Loaded, More } from '../ui/states.js';
import { amountColumn, type Column, Table } from '../ui/table.js';
import { showDate, showInstant } from '../words.js';
import { ByDates } from './positive-pay-dates.js';

type File = Item<'/banks/{bank}/positive-pay-files'>;
type Check = Answer<'/banks/{bank}/positive-pay-files/{id}'>['checks'][number];

const keyOf = ({ bank, id }: File): { bank: string; id: string } => ({ bank, id: String(id) });

const CHECK_COLUMNS: Column<Check>[] = [
  { label: 'Check', kind: 'code', cell: ({ checkNumber }) => checkNumber },
  { label: 'Date', kind: 'code', cell: ({ date }) => showDate(date) },
  { label: 'Payee', cell: ({ payee }) => payee },
  { label: 'Status', cell: ({ status }) => (status === 'void' ? 'Void' : 'Issued') },
  amountColumn('Amount', ({ amount }) => amount, { total: false }),
];

function Checks({ of, empty }: { of: Check[]; empty: string }): ReactNode {
  return <Table label="Checks" columns={CHECK_COLUMNS} rows={of} keyOf={(check) => of.indexOf(check)} empty={empty} />;
}

function Contents({ file }: { file: File }): ReactNode {
  const query = useRead('/banks/{bank}/positive-pay-files/{id}', keyOf(file));
  return <Loaded query={query}>{({ checks }) => <Checks of={checks} empty="This file is empty." />}</Loaded>;
}

function Make({ bank }: { bank: string }): ReactNode {
  const post = useWrite('post', '/banks/{bank}/positive-pay-files');
  return (
    <Form
      defaults={{}}
      submitLabel="Make the file"
      reviewAtOnce
      review={({ checks }) => <Checks of={checks} empty="Everything has been sent, so the file would be empty." />}
      send={(_values, { dryRun }) => post({}, { params: { bank }, dryRun })}
      said={({ id, issued, voids }) =>
        `File ${id} has ${counted(issued, 'check')} and ${counted(voids, 'void')}. Download it, and give it to the bank.`
      }
    >
      <p>It takes every check and void that is in no earlier file, whatever its date.</p>
    </Form>
  );
}

function Withdraw({ file }: { file: File }): ReactNode {
  const post = useWrite('post', '/banks/{bank}/positive-pay-files/{id}/withdraw');
  return (
    <DialogButton
      look="quiet"
      label="Withdraw"
      aria-label={`Withdraw file ${file.id}`}
      title={`Withdraw file ${file.id}?`}
    >
      <Form
        defaults={{}}
        look="danger"
        submitLabel="Withdraw the file"
        send={(_values, { dryRun }) => post({}, { params: keyOf(file), dryRun })}
        said={() => `File ${file.id} is withdrawn. The next file will have its checks.`}
      >
        <p>
          Do this only if the bank never took the file, since its checks go into the next one. If you have lost it,
          download it again.
        </p>
      </Form>
    </DialogButton>
  );
}

function Actions({ file }: { file: File }): ReactNode {
  const { may } = useDistrict();
  const { id, withdrawn } = file;
  return (
    <>
      <DialogButton wide look="quiet" label="Checks" aria-label={`Checks in file ${id}`} title={`File ${id}`}>
        <Contents file={file} />
      </DialogButton>
      {!withdrawn && (
        <DownloadButton
          look="quiet"
          aria-label={`Download file ${id}`}
          path="/banks/{bank}/positive-pay-files/{id}/file"
          params={keyOf(file)}
        >
          Download
        </DownloadButton>
      )}
      {!withdrawn && may('bank:manage') && <Withdraw file={file} />}
    </>
  );
}

const FILE_COLUMNS: Column<File>[] = [
  { label: 'File', kind: 'code', cell: ({ id }) => id },
  { label: 'Made', cell: ({ at, actor }) => `${showInstant(at)} by ${actor}` },
  {
    label: 'Holds',
    cell: ({ issued, voids, withdrawn }) =>
      `${counted(issued, 'check')}, ${counted(voids, 'void')}${withdrawn ? `. Withdrawn by ${withdrawn.actor}` : ''}`,
  },
  amountColumn('To pay', ({ issuedAmount }) => issuedAmount, { total: false }),
  { label: 'Actions', kind: 'actions', cell: (file) => <Actions file={file} /> },
];

export function PositivePayPage(): ReactNode {
  const { may } = useDistrict();
  const view = useView();
  const bank = view.get('bank') ?? GL.bank;
  const files = usePages('/banks/{bank}/positive-pay-files', { bank, order: 'newest' });
  const actions = (
    <>
      <Picker label="Bank" value={bank} choices={useBankChoices()} onChange={(code) => view.set({ bank: code })} />
      <DialogButton label="By dates" title={`Checks on bank ${bank}, by dates`}>
        <ByDates bank={bank} />
      </DialogButton>
      {may('bank:manage') && (
        <DialogButton wide look="primary" label="New file" title={`New positive pay file for bank ${bank}`}>
          <Make bank={bank} />
        </DialogButton>
      )}
    </>
  );
  return (
    <Page
      title="Positive pay"
      subtitle={`Bank ${bank}`}
      crumbs={[{ label: 'Bank', href: address('/bank', { bank }) }]}
      actions={actions}
    >
      <Section title="Files" note="The bank pays only the checks that these list. Each downloads as it was made.">
        <Loaded query={files}>
          {(rows) => (
            <Table
              label="Files"
              columns={FILE_COLUMNS}
              rows={rows}
              keyOf={({ id }) => id}
              empty="No file has been made for this bank."
            />
          )}
        </Loaded>
        <More of={files} />
      </Section>
    </Page>
  );
}
