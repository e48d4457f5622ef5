import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { dateIn, OHIO_TIME_ZONE } from '../../core/dates.js';
import { readAll } from '../api/reading.js';
import type { Answer, Item } from '../api/types.js';
import { useWrite } from '../api/writing.js';
import { TextField } from '../forms/fields.js';
import { Form, filled } from '../forms/form.js';
import { LastDayField, MadeToken, RevokeButton, standingColumns } from '../setup/token-parts.js';
import { DialogButton } from '../ui/buttons.js';
import { Section } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { OperatorPage } from './operator-page.js';

type Token = Item<'/v1/tokens'>;

function MakeToken({ token }: { token: string }): ReactNode {
  const post = useWrite('post', '/v1/tokens');
  const [made, setMade] = useState<Answer<'/v1/tokens', 'post'>>();
  if (made) return <MadeToken {...made} />;
  return (
    <Form
      defaults={{ name: '', expiresOn: '' }}
      send={(values) => post({ ...filled(values), role: 'extract' }, { token })}
      submitLabel="Make the token"
      staysOpen
      onDone={setMade}
    >
      <TextField
        name="name"
        label="Name"
        width="grow"
        hint="The program that will use it, as each district’s list of extracts will name it."
      />
      <LastDayField />
    </Form>
  );
}

export function TokensPage({ token }: { token: string }): ReactNode {
  const revoke = useWrite('delete', '/v1/tokens/{id}');
  const tokens = useQuery({ queryKey: ['tokens'], queryFn: () => readAll<Token>('/v1/tokens', { token }), gcTime: 0 });
  const make = (
    <DialogButton look="primary" label="Make a token" title="Make a token for every district">
      <MakeToken token={token} />
    </DialogButton>
  );
  return (
    <OperatorPage
      title="Tokens"
      subtitle="Each reads every district’s EMIS records, VALACT and profiles, and the status table, and nothing else"
      actions={make}
    >
      <Section>
        <Loaded query={tokens}>
          {(rows) => (
            <Table<Token>
              label="Tokens"
              rows={rows.toReversed()}
              keyOf={({ id }) => id}
              empty="No program has a token for every district yet."
              columns={[
                { label: 'Token', kind: 'code', cell: ({ id }) => id },
                { label: 'Name', cell: ({ name }) => name },
                ...standingColumns(dateIn(OHIO_TIME_ZONE, new Date())),
                {
                  label: 'Change',
                  kind: 'actions',
                  cell: ({ id, name, revokedAt }) =>
                    !revokedAt && (
                      <RevokeButton name={name} send={() => revoke(undefined, { token, params: { id: String(id) } })} />
                    ),
                },
              ]}
            />
          )}
        </Loaded>
      </Section>
    </OperatorPage>
  );
}
