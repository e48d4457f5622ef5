import { type ReactNode, useState } from 'react';
import { useAll } from '../api/reading.js';
import type { Answer, Item } from '../api/types.js';
import { useWrite } from '../api/writing.js';
import { useDistrict } from '../district.js';
import { DateField, TextField } from '../forms/fields.js';
import { Form, filled } from '../forms/form.js';
import { showScope } from '../reports/filter-form.js';
import { DialogButton } from '../ui/buttons.js';
import { Badge, Notice } from '../ui/notices.js';
import { Section } from '../ui/page.js';
import { ShownOnce } from '../ui/shown-once.js';
import { Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { showDate, showInstant, showName } from '../words.js';
import { GrantFields, grantOf, useNewGrant } from './grant-fields.js';
import { SetupPage } from './setup-page.js';

type Token = Item<'/tokens'>;

function MakeToken(): ReactNode {
  const post = useWrite('post', '/tokens');
  const grant = useNewGrant('payroll');
  const [made, setMade] = useState<Answer<'/tokens', 'post'>>();
  if (made?.token) return <ShownOnce what="token" secret={made.token} />;
  if (made)
    return (
      <Notice tone="warn">
        The token was made, but its secret was lost on the way and cannot be shown again. Revoke “{made.name}”, and make
        another.
      </Notice>
    );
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
      <DateField
        name="expiresOn"
        label="Last day"
        optional
        width="medium"
        hint="Left empty, it works until it is revoked."
      />
    </Form>
  );
}

function Revoke({ of: { id, name } }: { of: Token }): ReactNode {
  const revoke = useWrite('delete', '/tokens/{id}');
  return (
    <DialogButton label="Revoke" title={`Revoke ${name}`} look="quiet">
      <Form
        defaults={{}}
        send={() => revoke(undefined, { params: { id: String(id) } })}
        submitLabel="Revoke"
        look="danger"
        said={() => `${name} is revoked.`}
      >
        <p>The program that uses this token will be refused from now on. This cannot be undone.</p>
      </Form>
    </DialogButton>
  );
}

function Status({ of: { revokedAt, expiresOn } }: { of: Token }): ReactNode {
  const { today } = useDistrict();
  if (revokedAt) return <Badge>Revoked</Badge>;
  return expiresOn && expiresOn < today ? <Badge tone="warn">Expired</Badge> : <Badge tone="good">Active</Badge>;
}

export function TokensPage(): ReactNode {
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
                {
                  label: 'Last day',
                  kind: 'code',
                  cell: ({ expiresOn }) => (expiresOn ? showDate(expiresOn) : 'None'),
                },
                {
                  label: 'Last used',
                  kind: 'code',
                  cell: ({ lastUsedAt }) => (lastUsedAt ? showInstant(lastUsedAt) : 'Never'),
                },
                { label: 'Status', cell: (token) => <Status of={token} /> },
                { label: 'Change', kind: 'actions', cell: (token) => !token.revokedAt && <Revoke of={token} /> },
              ]}
            />
          )}
        </Loaded>
      </Section>
    </SetupPage>
  );
}
