// A district's webhooks: where its events are sent, and which.

import { randomBytes } from 'node:crypto';
import { type Static, Type } from 'typebox';
import type { Db } from '../../../db/connection.js';
import { refuse } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { type Caller, personOfRole } from '../../core/roles.js';
import { Fields, Identifier, List, Means, Name, Nullable } from '../../core/wire.js';
import { lastMark } from '../../ledger/audit/marks.js';
import { Setting } from '../../ledger/settings.js';
import { command, type Work } from '../../ledger/write/work.js';
import { permissionsOf, RoleName } from '../../platform/access/district-roles.js';
import { requireGrantable, requireHeld } from '../../platform/access/grants.js';
import { auditSubjects } from '../journal/audit-subjects.js';
import { eventOf, recordsAfter } from './events.js';
import { HOSTS_VARIABLE, hostOf, isAllowed } from './hosts.js';

export const NewWebhook = Fields({
  url: Means('Where each event is posted. The operator must have allowed its host and port.', Name),
  types: Means(
    'Only the events of these types. Without it, all.',
    Type.Optional(List(Identifier, LIMITS.namesInFilter)),
  ),
  role: Means("It is sent the events that this role may read. Without it, the caller's own.", Type.Optional(RoleName)),
});
export const WebhookView = Fields({
  id: Type.String(),
  ...NewWebhook.properties,
  role: RoleName,
  createdAt: Type.String(),
});
type WebhookView = Static<typeof WebhookView>;
export const MadeWebhook = Fields({
  ...WebhookView.properties,
  secret: Means(
    'It signs each delivery, and is shown once: a retry with the same Idempotency-Key gets null.',
    Nullable(Type.String()),
  ),
});

export interface Webhook extends WebhookView {
  sealedSecret: string;
  /** The id of the audit record that made it. It is sent what comes after. */
  since: number;
  /** How often someone has asked for a delivery again. */
  resends: number;
}

export const SECRET_PURPOSE = 'webhook-secret';
const stored = new Setting<Webhook>('webhook');

export const webhooksOf = (db: Db): Webhook[] => stored.all(db).sort((left, right) => left.since - right.since);
export const findWebhook = (db: Db, id: string): Webhook | undefined => stored.get(db, id);

export const webhookView = ({ id, url, types, role, createdAt }: Webhook): WebhookView => ({
  ...{ id, url, role, createdAt },
  ...(types && { types }),
});

export const requireWebhook = (db: Db, id: string): Webhook =>
  findWebhook(db, id) ??
  refuse('NOT_FOUND', 'id', { cause: `There is no webhook ${id}.`, api: 'GET /webhooks lists those that exist.' });

/** It stands for everyone in its role, with the permissions that the role has now. */
export const readerOf = (db: Db, { id, role }: Webhook): Caller => ({
  name: `webhook ${id}`,
  person: personOfRole(role),
  role,
  permissions: permissionsOf(db, role) ?? new Set(),
});

export const wants = ({ types }: Webhook, action: string): boolean => types?.includes(action) ?? true;

export const eventTypes = (): { type: string; words: string; subject: string }[] =>
  auditSubjects().flatMap(({ label, actions }) =>
    actions.map(({ action, words }) => ({ type: action, words, subject: label })),
  );

function validateUrl({ faults }: Work, text: string): void {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    faults.add('INVALID_REQUEST', 'url', {
      cause: 'This is not a web address.',
      remedy: 'Give one that starts with https:// or http://.',
    });
  else if (url.username || url.password)
    faults.add('INVALID_REQUEST', 'url', {
      cause: 'This address has a name or a password in it, which the audit trail would show.',
      remedy: "Leave that out, and have the receiver check each delivery's signature.",
    });
  else if (!isAllowed(text))
    faults.add('HOST_NOT_ALLOWED', 'url', {
      cause: `The service may not call ${hostOf(url)}.`,
      api: `The operator lists what it may call in ${HOSTS_VARIABLE}.`,
    });
}

function validateTypes({ faults }: Work, types: readonly string[]): void {
  const known = eventTypes().map(({ type }) => type);
  for (const [index, type] of types.entries()) {
    if (known.includes(type)) continue;
    faults.add('INVALID_REQUEST', `types[${index}]`, {
      cause: `No event has the type "${type}".`,
      remedy: 'Choose from the list of types.',
      api: 'See GET /event-types.',
    });
  }
}

export const createWebhook = command(
  'webhook.create',
  (
    work,
    { url, types, role = work.caller.role ?? 'treasurer' }: Static<typeof NewWebhook>,
  ): Static<typeof MadeWebhook> => {
    requireGrantable(work.db, work.caller, { role });
    validateUrl(work, url);
    validateTypes(work, types ?? []);
    const others = webhooksOf(work.db);
    if (others.length >= LIMITS.webhooks)
      work.faults.add('TOO_LARGE', '', {
        cause: `This district has ${LIMITS.webhooks} webhooks, which is the most that it may.`,
        remedy: 'Remove one that is no longer used.',
      });
    work.faults.stop();
    if (others.some((other) => other.url === url))
      work.warn(
        'ADDRESS_HAS_WEBHOOK',
        'Another webhook sends to this address, so an event that both want comes twice.',
        'url',
      );
    const secret = `whsec_${randomBytes(32).toString('base64')}`;
    const webhook = {
      ...{ id: `wh_${randomBytes(8).toString('hex')}`, url, types, role, createdAt: work.at },
      ...{ sealedSecret: work.secrets.sealFile(SECRET_PURPOSE, secret), since: lastMark(work.db).id + 1, resends: 0 },
    };
    return { ...webhookView(stored.set(work, webhook, webhook.id)), secret };
  },
  { withoutSecrets: (made) => ({ ...made, secret: null }) },
);

function requireOwn(work: Work, id: string): Webhook {
  const webhook = requireWebhook(work.db, id);
  requireHeld(work.db, work.caller, webhook);
  return webhook;
}

export const removeWebhook = command('webhook.remove', (work, { id }: { id: string }): WebhookView => {
  const view = webhookView(requireOwn(work, id));
  work.replaced = view;
  stored.remove(work, id);
  return view;
});

export const Resending = Fields({
  event: Means(
    'The id of the event to send again.',
    Type.Integer({ minimum: 1, maximum: 1e15, description: "an event's id" }),
  ),
});

/** Its audit record is the order itself: delivery meets it in the trail, in its turn. */
export const resendEvent = command(
  'webhook.resend',
  (work, { id, event }: { id: string } & Static<typeof Resending>): WebhookView => {
    const { db } = work;
    const webhook = requireOwn(work, id);
    const [record] = recordsAfter(db, event - 1, 1);
    if (!record || !wants(webhook, record.action) || !eventOf(db, readerOf(db, webhook), record))
      refuse('NOT_FOUND', 'event', {
        cause: `There is no event ${event} that this webhook is sent.`,
        remedy: 'Choose one of its recent deliveries.',
      });
    return webhookView(stored.set({ db, replaced: undefined }, { ...webhook, resends: webhook.resends + 1 }, id));
  },
);

/** Every role that exists may open the district, so one with no permissions is being deleted. */
export const webhooksNaming = (db: Db, role: string, permissions: readonly string[]): string[] =>
  webhooksOf(db).flatMap((each) =>
    each.role === role && permissions.length === 0 ? `the webhook to ${each.url}` : [],
  );
