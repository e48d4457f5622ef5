import { Fragment, type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { signIn } from '../api/session.js';
import { useDistrict } from '../district.js';
import { ImportFile, StoredFile } from '../imports/import-file.js';
import { useImportKinds } from '../imports/kinds.js';
import type { Stored } from '../imports/offer.js';
import { ActionButton, Button } from '../ui/buttons.js';
import { Picker } from '../ui/pickers.js';
import { Loaded } from '../ui/states.js';
import { Step } from './step.js';
import type { Treasurer } from './treasurer-step.js';

const MOVE_IN_CHOICES = [
  ['emis-h', 'Last year’s EMIS H file'],
  ['accounts', 'Spreadsheets: first, the chart of accounts'],
  ['opening-balances', 'Spreadsheets: then, the opening balances'],
] as const;
type Way = (typeof MOVE_IN_CHOICES)[number][0];

interface Props {
  token: string;
  treasurer: Treasurer;
  /** The H file that the district was made from. */
  movedIn?: Stored;
}

export function MoveInStep({ token, treasurer, movedIn }: Props): ReactNode {
  const { irn } = useDistrict();
  const [, navigate] = useLocation();
  const [kind, setKind] = useState<Way>('emis-h');
  const [stored, setStored] = useState<Partial<Record<Way, Stored>>>({ 'emis-h': movedIn });
  const kinds = useImportKinds(token);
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
        <Picker
          label="Start the books from"
          value={kind}
          choices={MOVE_IN_CHOICES}
          onChange={(way) => setKind(way as Way)}
        />
      )}
      {done ? (
        <StoredFile of={done} />
      ) : (
        <Loaded query={kinds}>
          {(all) =>
            all
              .filter(({ name: own }) => own === kind)
              .map((chosen) => (
                <Fragment key={kind}>
                  {kind !== 'emis-h' && <p>{chosen.takes}</p>}
                  <ImportFile
                    kind={chosen}
                    token={token}
                    onDone={(file) => setStored((earlier) => ({ ...earlier, [kind]: file }))}
                  />
                </Fragment>
              ))
          }
        </Loaded>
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
