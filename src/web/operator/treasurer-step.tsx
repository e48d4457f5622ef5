import { type ReactNode, useState } from 'react';
import { useWrite } from '../api/writing.js';
import { useDistrict } from '../district.js';
import { TextField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { NEW_USER, NewUserFields, newUserOf, usernameOf } from '../forms/user-fields.js';
import { Button } from '../ui/buttons.js';
import { Notice } from '../ui/notices.js';
import { Step } from './step.js';

export interface Treasurer {
  name: string;
  username: string;
  /** Known only for one who has just been made. */
  password?: string;
}

const role = 'treasurer';

export function TreasurerStep({ token, onDone }: { token: string; onDone(treasurer: Treasurer): void }): ReactNode {
  const { name: district } = useDistrict();
  const [post, put] = [useWrite('post', '/users'), useWrite('put', '/users/{username}')];
  const [exists, setExists] = useState(false);
  const other = (
    <Button look="quiet" onClick={() => setExists(!exists)}>
      {exists ? 'Make a new user instead' : 'They have a username already'}
    </Button>
  );

  async function create(values: typeof NEW_USER): Promise<Treasurer> {
    const user = newUserOf(values);
    await post({ ...user, role }, { token });
    return user;
  }

  return (
    <Step at="Treasurer" title="Its treasurer">
      <Notice tone="good">{district} is created.</Notice>
      <p>The treasurer may do everything in the district, and adds its other users.</p>
      {exists ? (
        <Form
          key="existing"
          defaults={{ username: '' }}
          send={({ username }, { dryRun }) =>
            put({ role }, { token, dryRun, params: { username: usernameOf(username) } })
          }
          review={({ name, username }) => <p>{`${name} (${username}) will be the treasurer.`}</p>}
          submitLabel="Make them treasurer"
          hint={other}
          onDone={onDone}
        >
          <TextField name="username" label="Username" autoFocus />
        </Form>
      ) : (
        <Form key="new" defaults={NEW_USER} send={create} submitLabel="Add the treasurer" hint={other} onDone={onDone}>
          <NewUserFields />
        </Form>
      )}
    </Step>
  );
}
