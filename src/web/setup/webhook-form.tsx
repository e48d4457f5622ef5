import { type ReactNode, useState } from 'react';
import { useWatch } from 'react-hook-form';
import { groupBy } from '../../core/collections.js';
import { useRead } from '../api/reading.js';
import type { Answer } from '../api/types.js';
import { useWrite } from '../api/writing.js';
import { useDistrict } from '../district.js';
import { CheckboxField, SelectField, TextField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { Messages, Notice } from '../ui/notices.js';
import { ShownOnce } from '../ui/shown-once.js';
import { showName } from '../words.js';

export type EventTypes = Answer<'/event-types'>['types'];

/** A type has a dot in it, which a form would read as a step of a path. */
const fieldOf = (type: string): string => type.replace('.', '_');

function TypeChoices({ types }: { types: EventTypes }): ReactNode {
  if (!useWatch({ name: 'onlySome' })) return null;
  return [...groupBy(types, ({ subject }) => subject)].map(([subject, own]) => (
    <details key={subject}>
      <summary>{subject}</summary>
      <div className="slips">
        {own.map(({ type, words }) => (
          <CheckboxField key={type} name={`chosen.${fieldOf(type)}`} label={words} />
        ))}
      </div>
    </details>
  ));
}

export function MakeWebhook({ types }: { types: EventTypes }): ReactNode {
  const post = useWrite('post', '/webhooks');
  const roles = useRead('/roles', {}, { enabled: useDistrict().may('users:manage') }).data?.items ?? [];
  const [made, setMade] = useState<Answer<'/webhooks', 'post'>>();
  if (made?.secret)
    return (
      <>
        <Messages tone="warn" of={made.warnings} />
        <ShownOnce what="signing secret" secret={made.secret} />
      </>
    );
  if (made)
    return (
      <Notice tone="warn">
        The webhook was made, but its secret was lost on the way and cannot be shown again. Delete it, and make another.
      </Notice>
    );
  const none = Object.fromEntries(types.map(({ type }) => [fieldOf(type), false]));
  return (
    <Form
      defaults={{ url: '', role: '', onlySome: false, chosen: none }}
      send={({ url, role, onlySome, chosen }) =>
        post({
          url,
          ...(role && { role }),
          ...(onlySome && { types: types.map(({ type }) => type).filter((type) => chosen[fieldOf(type)]) }),
        })
      }
      submitLabel="Make the webhook"
      staysOpen
      onDone={setMade}
    >
      <TextField name="url" label="Address" width="grow" hint="The other program's makers give you this." autoFocus />
      <SelectField
        name="role"
        label="Tell it what this role may read"
        width="grow"
        optional
        choices={[['', 'My own role'], ...roles.map(({ name }) => [name, showName(name)] as const)]}
      />
      <CheckboxField name="onlySome" label="Only some kinds of event" faultAt={['types']} />
      <TypeChoices types={types} />
    </Form>
  );
}
