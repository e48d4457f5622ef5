import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { reportAddress } from '../addresses.js';
import { useAll } from '../api/reading.js';
import { useReplace, useWriteOver } from '../api/replacing.js';
import type { Item } from '../api/types.js';
import { useWrite } from '../api/writing.js';
import { useDistrict } from '../district.js';
import { TextField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { NEW_USER, NewUserFields, newUserOf, usernameOf } from '../forms/user-fields.js';
import { showScope } from '../reports/filter-form.js';
import { DialogButton } from '../ui/buttons.js';
import { Badge, Notice } from '../ui/notices.js';
import { Section } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { showName } from '../words.js';
import { GrantFields, grantOf, grantValuesOf, useNewGrant } from './grant-fields.js';
import { SetupPage } from './setup-page.js';
import { SignInRules } from './sign-in-rules.js';

type User = Item<'/users'>;

const DEFAULT_ROLE = 'auditor';

const isTreasurer = ({ role, accounts, invited }: User): boolean => role === 'treasurer' && !accounts && !invited;
const hasRole = ({ name, role, invited }: User): string =>
  invited ? `${name} is invited to the ${role} role.` : `${name} has the ${role} role.`;

const waysIn = ({ invited, hasCodes, providers = [] }: User): string =>
  invited ? '' : [hasCodes ? 'Password and code' : 'Password', ...providers].join(', or ');

function AddUser(): ReactNode {
  const post = useWrite('post', '/users');
  const grant = useNewGrant(DEFAULT_ROLE);
  return (
    <DialogButton label="Add a user" title="Add a user" look="primary" wide>
      <Form
        defaults={{ ...NEW_USER, ...grant }}
        send={(values) => post({ ...newUserOf(values), ...grantOf(values) })}
        submitLabel="Add"
        said={(user) => `${hasRole(user)} They sign in as ${user.username}, and can then change their password.`}
      >
        <NewUserFields />
        <GrantFields />
      </Form>
    </DialogButton>
  );
}

function AdmitUser({ present }: { present: readonly User[] }): ReactNode {
  const put = useWriteOver('put', '/users/{username}');
  const grant = useNewGrant(DEFAULT_ROLE);
  const validate = (typed: string): string | undefined =>
    present.some(({ username }) => username === usernameOf(typed))
      ? 'They have a role here already. Change it in the list.'
      : undefined;
  return (
    <DialogButton label="Add an existing user" title="Give a role to an existing user" wide>
      <Form
        defaults={{ username: '', ...grant }}
        send={({ username, ...values }, { dryRun }) =>
          put(null, grantOf(values), { dryRun, params: { username: usernameOf(username) } })
        }
        review={({ username, role, invited }) => (
          <p>{`${username} will have the ${role} role${invited ? ' once they accept it' : ''}. Check that this is their username.`}</p>
        )}
        submitLabel="Give the role"
        said={hasRole}
      >
        <TextField
          name="username"
          label="Username"
          width="grow"
          validate={validate}
          hint="Of someone who has signed in to this or another district."
        />
        <GrantFields />
      </Form>
    </DialogButton>
  );
}

function RoleForm({ of, isSelf, children }: { of: User; isSelf: boolean; children: ReactNode }): ReactNode {
  const put = useReplace('/users/{username}', of);
  const [, navigate] = useLocation();
  return (
    <Form
      defaults={grantValuesOf(of.role, of.accounts)}
      send={(values) =>
        put({ role: values.role, accounts: grantOf(values).accounts ?? null }, { params: { username: of.username } })
      }
      submitLabel="Save"
      said={hasRole}
      onDone={(saved) => isSelf && !isTreasurer(saved) && navigate('/')}
    >
      {children}
      <GrantFields />
    </Form>
  );
}

function UserActions({ of: listed }: { of: User }): ReactNode {
  // How they sign in is no part of the role that is being replaced.
  const { hasCodes: _, providers: __, ...of } = listed;
  const { username, name } = of;
  const remove = useWriteOver('delete', '/users/{username}');
  const isSelf = useDistrict().username === username;
  const warning = isSelf && (
    <Notice tone="warn">This is you. It takes effect at once, and only another treasurer can undo it.</Notice>
  );
  return (
    <>
      <DialogButton label="Change role" title={`Change the role of ${name}`} look="quiet" wide>
        <RoleForm {...{ of, isSelf }}>{warning}</RoleForm>
      </DialogButton>
      <DialogButton label="Remove" title={`Remove ${name}`} look="quiet">
        <Form
          defaults={{}}
          send={() => remove(of, undefined, { params: { username } })}
          submitLabel="Remove"
          look="danger"
          said={() => `${name} no longer has a role here.`}
        >
          {warning}
          <p>{username} will no longer be able to open this district. What they did stays in the audit trail.</p>
        </Form>
      </DialogButton>
    </>
  );
}

export function UsersPage(): ReactNode {
  const { username: own, accounts: narrowedTo } = useDistrict();
  const users = useAll('/users', {});
  const treasurers = users.data?.filter(isTreasurer).length;
  const nameOf = ({ name, username, invited }: User): ReactNode => (
    <>
      {name} {username === own && <Badge>You</Badge>} {invited && <Badge tone="warn">Invited</Badge>}
    </>
  );
  // A district with no treasurer would have nobody to make one.
  const actionsOf = (user: User): ReactNode =>
    isTreasurer(user) && treasurers === 1 ? (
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
    <SetupPage title="Users" subtitle="The people who may sign in to this district" actions={actions}>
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
                { label: 'Accounts', cell: ({ accounts }) => showScope(accounts) },
                { label: 'Signs in with', cell: waysIn },
                { label: 'Change', kind: 'actions', cell: actionsOf },
              ]}
            />
          )}
        </Loaded>
      </Section>
      {users.data && <SignInRules users={users.data} />}
      <p className="muted small">
        A district keeps at least one treasurer: to step down, make another first. The operator resets a forgotten
        password or lost codes.{' '}
        {!narrowedTo && <Link href={reportAddress('secur')}>See who holds duties that should be apart.</Link>}
      </p>
    </SetupPage>
  );
}
