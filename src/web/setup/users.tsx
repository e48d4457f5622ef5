import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import type { Role } from '../../core/roles.js';
import { useAll } from '../api/reading.js';
import type { Item } from '../api/types.js';
import { useWrite } from '../api/writing.js';
import { useDistrict } from '../district.js';
import { TextField } from '../forms/fields.js';
import { Badge, Notice } from '../ui/notices.js';
import { Section } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { showName } from '../words.js';
import { ChangeButton } from './change-button.js';
import { SetupPage } from './setup-page.js';
import { NEW_USER, NewUserFields, newUserOf, ROLE_MAY, RoleField, usernameOf } from './user-fields.js';

type User = Item<'/users'>;

const LEAST: { role: Role } = { role: 'auditor' };
const hasRole = ({ name, role }: User): string => `${name} has the ${role} role.`;

function AddUser(): ReactNode {
  const post = useWrite('post', '/users');
  return (
    <ChangeButton
      label="Add a user"
      title="Add a user"
      opener="primary"
      defaults={{ ...NEW_USER, ...LEAST }}
      send={(values) => post({ ...newUserOf(values), role: values.role })}
      submitLabel="Add"
      confirm={(user) => `${hasRole(user)} They sign in as ${user.username}, and can then change their password.`}
    >
      <NewUserFields />
      <RoleField />
    </ChangeButton>
  );
}

function AdmitUser({ present }: { present: readonly User[] }): ReactNode {
  const put = useWrite('put', '/users/{username}');
  const check = (typed: string): string | undefined =>
    present.some(({ username }) => username === usernameOf(typed))
      ? 'They have a role here already. Change it in the list.'
      : undefined;
  return (
    <ChangeButton
      label="Add an existing user"
      title="Give a role to an existing user"
      opener="plain"
      defaults={{ username: '', ...LEAST }}
      send={({ username, role }, { dryRun }) => put({ role }, { dryRun, params: { username: usernameOf(username) } })}
      review={({ name, username, role }) => <p>{`${name} (${username}) will have the ${role} role.`}</p>}
      submitLabel="Give the role"
      confirm={(user) => hasRole(user)}
    >
      <TextField
        name="username"
        label="Username"
        width="grow"
        check={check}
        hint="Of someone who has signed in to this or another district."
      />
      <RoleField />
    </ChangeButton>
  );
}

function UserActions({ of: { username, name, role } }: { of: User }): ReactNode {
  const [put, remove] = [useWrite('put', '/users/{username}'), useWrite('delete', '/users/{username}')];
  const [, navigate] = useLocation();
  const isSelf = useDistrict().username === username;
  const warning = isSelf && (
    <Notice tone="warn">This is you. It takes effect at once, and only another treasurer can undo it.</Notice>
  );
  return (
    <>
      <ChangeButton
        label="Change role"
        title={`Change the role of ${name}`}
        defaults={{ role }}
        send={(body) => put(body, { params: { username } })}
        submitLabel="Save"
        confirm={(user) => hasRole(user)}
        onDone={(saved) => isSelf && saved.role !== 'treasurer' && navigate('/')}
      >
        {warning}
        <RoleField />
      </ChangeButton>
      <ChangeButton
        label="Remove"
        title={`Remove ${name}`}
        defaults={{}}
        send={() => remove(undefined, { params: { username } })}
        submitLabel="Remove"
        look="danger"
        confirm={() => `${name} no longer has a role here.`}
      >
        {warning}
        <p>{username} will no longer be able to open this district. What they did stays in the audit trail.</p>
      </ChangeButton>
    </>
  );
}

export function UsersPage(): ReactNode {
  const { username: own } = useDistrict();
  const users = useAll('/users', {});
  const treasurers = users.data?.filter(({ role }) => role === 'treasurer').length;
  const nameOf = ({ name, username }: User): ReactNode => (
    <>
      {name} {username === own && <Badge>You</Badge>}
    </>
  );
  // A district with no treasurer would have nobody to make one.
  const actionsOf = (user: User): ReactNode =>
    user.role === 'treasurer' && treasurers === 1 ? (
      <span className="muted small">The only treasurer</span>
    ) : (
      <UserActions of={user} />
    );
  const actions = users.data && (
    <>
      <AdmitUser present={users.data} />
      <AddUser />
    </>
  );
  return (
    <SetupPage title="Users" subtitle="The people who may sign in to this district." actions={actions}>
      <Section>
        <Loaded query={users}>
          {(rows) => (
            <Table<User>
              label="Users"
              rows={rows}
              keyOf={({ username }) => username}
              columns={[
                { label: 'Name', cell: nameOf },
                { label: 'Username', cell: ({ username }) => username },
                { label: 'Role', cell: ({ role }) => showName(role) },
                { label: 'What it allows', cell: ({ role }) => <span className="muted">{ROLE_MAY[role]}</span> },
                { label: 'Change', kind: 'actions', cell: actionsOf },
              ]}
            />
          )}
        </Loaded>
      </Section>
      <p className="muted small">
        A district keeps at least one treasurer: to step down, make another first. The operator resets a forgotten
        password.
      </p>
    </SetupPage>
  );
}
