import { type ReactNode, useState } from 'react';
import { useAll } from '../api/reading.js';
import type { Answer, Item } from '../api/types.js';
import { useWrite } from '../api/writing.js';
import { useDistrict } from '../district.js';
import { TextField } from '../forms/fields.js';
import { Form, filled } from '../forms/form.js';
import { showScope } from '../reports/filter-form.js';
import { DialogButton } from '../ui/buttons.js';
import { Section } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { showName } from '../words.js';
import { GrantFields, grantOf, useNewGrant } from './grant-fields.js';
import { SetupPage } from './setup-page.js';
import { LastDayField, MadeToken, RevokeButton, standingColumns } from './token-parts.js';

type Token = Item<'/tokens'>;

function MakeToken(): ReactNode {
  const post = useWrite('post', '/tokens');
  const grant = useNewGrant('payroll');
  const [made, setMade] = useState<Answer<'/tokens', 'post'>>();
  if (made) return <MadeToken {...made} />;
  return (
    <Form
      defaults={{ name: '', expiresOn: '', ...grant }}
      send={({ name, expiresOn, ...values }) => post(filled({ name, expiresOn, ...grantOf(values) }))}
      submitLabel="Make the token"
      staysOpen
      onDone={setMade}
    >
      <TextField
        name="name"
        label="Name"
        width="grow"
        hint="The program that will use it, as the audit trail will name it."
      />
      <GrantFields />
      <LastDayField />
    </Form>
  );
}

function Revoke({ of: { id, name } }: { of: Token }): ReactNode {
  const revoke = useWrite('delete', '/tokens/{id}');
  return <RevokeButton name={name} send={() => revoke(undefined, { params: { id: String(id) } })} />;
}

export function TokensPage(): ReactNode {
  const { today } = useDistrict();
  const make = (
    <DialogButton look="primary" label="Make a token" title="Make a token" wide>
      <MakeToken />
    </DialogButton>
  );
  return (
    <SetupPage
      title="Tokens"
      subtitle="What lets a program, such as a payroll service, into this district"
      actions={make}
    >
      <Section>
        <Loaded query={useAll('/tokens', {})}>
          {(rows) => (
            <Table<Token>
              label="Tokens"
              rows={rows.toReversed()}
              keyOf={({ id }) => id}
              empty="No program has a token yet."
              columns={[
                { label: 'Token', kind: 'code', cell: ({ id }) => id },
                { label: 'Name', cell: ({ name }) => name },
                { label: 'Role', cell: ({ role }) => showName(role) },
                { label: 'Accounts', cell: ({ accounts }) => showScope(accounts) },
                ...standingColumns(today),
                { label: 'Change', kind: 'actions', cell: (token) => !token.revokedAt && <Revoke of={token} /> },
              ]}
            />
          )}
        </Loaded>
      </Section>
    </SetupPage>
  );
}
