import type { ReactNode } from 'react';
import { groupBy } from '../../core/collections.js';
import { useRead } from '../api/reading.js';
import { useReplace, useWriteOver } from '../api/replacing.js';
import type { Answer, Item } from '../api/types.js';
import { useDistrict } from '../district.js';
import { DeleteButton } from '../forms/delete-button.js';
import { Fields } from '../forms/field.js';
import { CheckboxField, TextField } from '../forms/fields.js';
import { Form, filled } from '../forms/form.js';
import { DialogButton } from '../ui/buttons.js';
import { Badge } from '../ui/notices.js';
import { Section } from '../ui/page.js';
import { Loaded, together } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { showName } from '../words.js';
import { SetupPage } from './setup-page.js';

type Role = Item<'/roles'>;
type Permissions = Answer<'/permissions'>['items'];

/** Every role has these, so they are no choice. */
const GIVEN = ['district:read', 'catalogue:read'];

const nameOf = (typed: string): string => typed.trim().toLowerCase().replace(/\s+/g, '-');

interface FormProps {
  all: Permissions;
  taken: readonly Role[];
  /** The role that it starts from. */
  from?: Role;
  /** It changes that role, and does not copy it. */
  changes?: boolean;
}

function RoleForm({ all, taken, from, changes }: FormProps): ReactNode {
  const put = useReplace('/roles/{name}', changes ? from : null);
  const choices = all.filter(({ name }) => !GIVEN.includes(name));
  const groups = groupBy(choices, ({ name }) => (name.endsWith(':read') ? 'What it may read' : 'What it may do'));
  const { name = '', description = '' } = (changes && from) || {};
  // The pages of the console look up accounts and months.
  const held = from?.permissions ?? ['chart:read', 'periods:read'];
  const has = Object.fromEntries(choices.map((each) => [each.name, held.includes(each.name)]));
  const faultIn = (typed: string): string | undefined => {
    if (taken.some((each) => each.name === nameOf(typed))) return 'There is a role with this name.';
    return /^[a-z0-9][a-z0-9_-]*$/.test(nameOf(typed)) ? undefined : 'Use only letters, digits and spaces.';
  };
  return (
    <Form
      defaults={{ name, description, has }}
      send={(values) =>
        put(
          filled({ description: values.description, permissions: Object.keys(has).filter((each) => values.has[each]) }),
          {
            params: { name: nameOf(values.name) },
          },
        )
      }
      submitLabel="Save"
      said={(saved) => `The ${saved.name} role is saved.`}
    >
      <Fields>
        {!changes && <TextField name="name" label="Name" validate={faultIn} autoFocus />}
        <TextField name="description" label="What it is for" width="grow" optional />
      </Fields>
      {[...groups].map(([title, group]) => (
        <fieldset key={title} className="permissions">
          <legend>{title}</legend>
          <div className="slips">
            {group.map((each) => (
              <CheckboxField key={each.name} name={`has.${each.name}`} label={each.description} />
            ))}
          </div>
        </fieldset>
      ))}
    </Form>
  );
}

function RoleActions({ of, ...form }: { of: Role } & FormProps): ReactNode {
  const remove = useWriteOver('delete', '/roles/{name}');
  const { name, builtIn } = of;
  return (
    <>
      {!builtIn && (
        <DialogButton look="quiet" label="Change" title={`Change the ${name} role`} wide>
          <RoleForm {...form} from={of} changes />
        </DialogButton>
      )}
      <DialogButton look="quiet" label="Copy" title={`Make a role like ${name}`} wide>
        <RoleForm {...form} from={of} />
      </DialogButton>
      {!builtIn && (
        <DeleteButton what={`the ${name} role`} send={() => remove(of, undefined, { params: { name } })}>
          <p>A role can be deleted once no user, token, webhook or approval rule has it.</p>
        </DeleteButton>
      )}
    </>
  );
}

function Allows({ role, all }: { role: Role; all: Permissions }): ReactNode {
  return (
    <details>
      <summary>{role.description ?? 'Its permissions'}</summary>
      <ul className="muted small">
        {all
          .filter(({ name }) => role.permissions.includes(name) && !GIVEN.includes(name))
          .map(({ name, description }) => (
            <li key={name}>{description}</li>
          ))}
      </ul>
    </details>
  );
}

export function RolesPage(): ReactNode {
  const mayChange = !useDistrict().accounts;
  const query = together({ roles: useRead('/roles', {}), permissions: useRead('/permissions', {}) });
  const form = { all: query.data?.permissions.items ?? [], taken: query.data?.roles.items ?? [] };
  const make = mayChange && query.data && (
    <DialogButton look="primary" label="Make a role" title="Make a role" wide>
      <RoleForm {...form} />
    </DialogButton>
  );
  return (
    <SetupPage title="Roles" subtitle="What each user and token may do" actions={make}>
      <Section>
        <Loaded query={query}>
          {({ roles }) => (
            <Table<Role>
              label="Roles"
              rows={roles.items}
              keyOf={({ name }) => name}
              columns={[
                { label: 'Role', cell: ({ name }) => showName(name) },
                { label: 'Kind', cell: ({ builtIn }) => <Badge>{builtIn ? 'Built in' : 'Our own'}</Badge> },
                { label: 'What it allows', cell: (role) => <Allows role={role} all={form.all} /> },
                { label: 'Change', kind: 'actions', cell: (role) => mayChange && <RoleActions of={role} {...form} /> },
              ]}
            />
          )}
        </Loaded>
      </Section>
    </SetupPage>
  );
}
