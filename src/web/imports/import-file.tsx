// One file's way in: choose it, see its dry run or its faults, and store it once.
import './imports.css';
import { type ReactNode, useState } from 'react';
import { useWatch } from 'react-hook-form';
import { download, Failure, type Fault, faultsOf } from '../api/request.js';
import { useWrite } from '../api/writing.js';
import { useDistrict } from '../district.js';
import { Fields } from '../forms/field.js';
import { BankField, CheckboxField, DateField, TextField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { ActionButton } from '../ui/buttons.js';
import { Messages, Notice } from '../ui/notices.js';
import { Contents, type Imported } from './contents.js';
import { FileFaults } from './file-faults.js';
import { type ChosenFile, FileField } from './file-field.js';
import { KINDS, type KindName } from './kinds.js';

interface Values {
  file: ChosenFile | null;
  again: boolean;
  bank?: string;
  account?: string;
  date?: string;
}

export type Stored = Imported & { fileName: string; bank?: string };

interface Objection {
  fileId: string;
  faults: readonly Fault[];
}

function KindOptions({ kind }: { kind: KindName }): ReactNode {
  if (kind === 'budgets')
    return (
      <DateField
        name="date"
        label="Date of the change"
        optional
        width="long"
        hint="Left empty, it is the year’s original budget, on July 1."
      />
    );
  if (kind !== 'bank-statement') return null;
  return (
    <Fields>
      <BankField name="bank" label="Bank" width="long" />
      <TextField name="account" label="Account number" optional hint="For a file that holds several accounts." />
    </Fields>
  );
}

/** Shown for as long as the file that they are of stays chosen. */
function Objections({ repeat, refusal }: { repeat?: Objection; refusal?: Objection }): ReactNode {
  const file: ChosenFile | null = useWatch({ name: 'file' });
  if (!file) return null;
  return (
    <>
      {repeat?.fileId === file.id && (
        <>
          <Notice tone="warn">
            {repeat.faults[0]?.message.replace(/ To import it a second time.*/, '')} Nothing more was stored.
          </Notice>
          <CheckboxField name="again" label="I mean to import it a second time" />
        </>
      )}
      {refusal?.fileId === file.id && <FileFaults of={refusal.faults} fileName={file.name} />}
    </>
  );
}

interface ImportFileProps {
  kind: KindName;
  /** The bank that a statement is offered for. */
  bank?: string;
  /** The operator's, where nobody is signed in. */
  token?: string;
  onDone(stored: Stored): void;
}

export function ImportFile({ kind, bank = '200', token, onDone }: ImportFileProps): ReactNode {
  const { irn } = useDistrict();
  const post = useWrite('post', `/imports/${kind}`);
  const [repeat, setRepeat] = useState<Objection>();
  const [refusal, setRefusal] = useState<Objection>();

  async function send({ file, again, ...options }: Values, { dryRun }: { dryRun: boolean }): Promise<Stored> {
    const { id: fileId, name: fileName, content } = file as ChosenFile;
    setRefusal(undefined);
    try {
      const answer = await post(content, { dryRun, token, params: { ...options, again: again || undefined } });
      return { ...answer, fileName, bank: options.bank };
    } catch (error) {
      const faults = faultsOf(error);
      const isRepeat = faults[0]?.code === 'DUPLICATE_FILE';
      if (!isRepeat && !faults.some(({ path }) => path.startsWith('row ')))
        throw new Failure(faults.map((fault) => ({ ...fault, message: fault.message.replace(' with &account=', '') })));
      (isRepeat ? setRepeat : setRefusal)({ fileId, faults });
      // These are shown with the file, so the form has none of its own to show.
      throw new Failure([]);
    }
  }

  const options = kind === 'bank-statement' ? { bank, account: '' } : kind === 'budgets' && { date: '' };
  return (
    <Form<Values, Stored>
      defaults={{ file: null, again: false, ...options }}
      send={send}
      submitLabel="Import"
      review={(answer) => <Contents of={answer} />}
      hint="A file is stored whole, or not at all."
      onDone={onDone}
    >
      <div className="import-note">
        <p className="muted">{KINDS[kind].note}</p>
        {kind !== 'bank-statement' && kind !== 'emis-h' && (
          <ActionButton look="quiet" act={() => download('/import-templates/{kind}', { irn, token, params: { kind } })}>
            Download a template
          </ActionButton>
        )}
      </div>
      <KindOptions kind={kind} />
      <FileField />
      <Objections repeat={repeat} refusal={refusal} />
    </Form>
  );
}

export function StoredFile({ of, children }: { of: Stored; children?: ReactNode }): ReactNode {
  return (
    <div className="stack">
      <Notice tone="good">
        {of.fileName} is imported. {children}
      </Notice>
      <Messages tone="warn" of={of.warnings} />
      <Contents of={of} />
    </div>
  );
}
