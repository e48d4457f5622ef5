// What a district's tokens and the installation's have in common.
import type { ReactNode } from 'react';
import type { Item } from '../api/types.js';
import { DateField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { DialogButton } from '../ui/buttons.js';
import { Badge, Notice } from '../ui/notices.js';
import { ShownOnce } from '../ui/shown-once.js';
import type { Column } from '../ui/table.js';
import { showDate, showInstant } from '../words.js';

type Standing = Pick<Item<'/tokens'>, 'expiresOn' | 'revokedAt' | 'lastUsedAt'>;

export function MadeToken({ name, token }: { name: string; token: string | null }): ReactNode {
  if (token) return <ShownOnce what="token" secret={token} />;
  return (
    <Notice tone="warn">
      The token was made, but its secret was lost on the way and cannot be shown again. Revoke “{name}”, and make
      another.
    </Notice>
  );
}

export const LastDayField = (): ReactNode => (
  <DateField
    name="expiresOn"
    label="Last day"
    optional
    width="medium"
    hint="Left empty, it works until it is revoked."
  />
);

export function RevokeButton({ name, send }: { name: string; send(): Promise<object> }): ReactNode {
  return (
    <DialogButton label="Revoke" title={`Revoke ${name}`} look="quiet">
      <Form defaults={{}} send={send} submitLabel="Revoke" look="danger" said={() => `${name} is revoked.`}>
        <p>The program that uses this token will be refused from now on. This cannot be undone.</p>
      </Form>
    </DialogButton>
  );
}

function statusOf({ revokedAt, expiresOn }: Standing, today: string): ReactNode {
  if (revokedAt) return <Badge>Revoked</Badge>;
  return expiresOn && expiresOn < today ? <Badge tone="warn">Expired</Badge> : <Badge tone="good">Active</Badge>;
}

export const standingColumns = (today: string): Column<Standing>[] => [
  { label: 'Last day', kind: 'code', cell: ({ expiresOn }) => (expiresOn ? showDate(expiresOn) : 'None') },
  { label: 'Last used', kind: 'code', cell: ({ lastUsedAt }) => (lastUsedAt ? showInstant(lastUsedAt) : 'Never') },
  { label: 'Status', cell: (token) => statusOf(token, today) },
];
