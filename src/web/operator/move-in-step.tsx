import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { signIn } from '../api/session.js';
import { useDistrict } from '../district.js';
import { ImportFile, type Stored, StoredFile } from '../imports/import-file.js';
import { KINDS, type KindName } from '../imports/kinds.js';
import { ActionButton, Button } from '../ui/buttons.js';
import { Picker } from '../ui/pickers.js';
import { Step } from './step.js';
import type { Treasurer } from './treasurer-step.js';

const WAYS = [
  ['emis-h', 'Last year’s EMIS H file'],
  ['accounts', 'Spreadsheets: first, the chart of accounts'],
  ['opening-balances', 'Spreadsheets: then, the opening balances'],
] as const;

interface Props {
  token: string;
  treasurer: Treasurer;
  /** The H file that the district was made from. */
  movedIn?: Stored;
}

export function MoveInStep({ token, treasurer, movedIn }: Props): ReactNode {
  const { irn } = useDistrict();
  const [, navigate] = useLocation();
  const [kind, setKind] = useState<KindName>('emis-h');
  const [stored, setStored] = useState<Partial<Record<KindName, Stored>>>({ 'emis-h': movedIn });
  const done = stored[kind];
  const isMovedIn = Boolean(stored['emis-h'] ?? stored['opening-balances']);
  const { name, username, password } = treasurer;

  async function finish(): Promise<void> {
    if (password) await signIn({ username, password });
    navigate(`/d/${irn}`);
  }

  const footer = !isMovedIn && (
    <ActionButton look="quiet" act={finish}>
      Skip this: {name} can import later
    </ActionButton>
  );
  return (
    <Step at="Move in" title="Move in" footer={footer}>
      {!isMovedIn && (
        <Picker label="Start the books from" value={kind} choices={WAYS} onChange={(way) => setKind(way as KindName)} />
      )}
      {done ? (
        <StoredFile of={done} />
      ) : (
        <>
          {kind !== 'emis-h' && <p>{KINDS[kind].takes}</p>}
          <ImportFile
            key={kind}
            kind={kind}
            token={token}
            onDone={(file) => setStored((earlier) => ({ ...earlier, [kind]: file }))}
          />
        </>
      )}
      {done && (
        <div>
          {isMovedIn ? (
            <ActionButton look="primary" act={finish}>
              {password ? `Open the books as ${name}` : 'Go to the district'}
            </ActionButton>
          ) : (
            <Button look="primary" onClick={() => setKind('opening-balances')}>
              Next, the opening balances
            </Button>
          )}
        </div>
      )}
    </Step>
  );
}
