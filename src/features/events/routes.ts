import { type Static, Type } from 'typebox';
import { longRead } from '../../api/long-reads.js';
import { PAGED, PageOf } from '../../api/paging.js';
import { type ReadContext, type Route, read, write } from '../../api/routes.js';
import { Fields, Matching, Means, Nullable } from '../../core/wire.js';
import type { Books } from '../../ledger/books.js';
import { Delivery, delivering } from './delivering.js';
import { Event, listEvents } from './events.js';
import { allowedHosts } from './hosts.js';
import { refusalOfHost } from './sending.js';
import {
  createWebhook,
  eventTypes,
  MadeWebhook,
  NewWebhook,
  Resending,
  removeWebhook,
  requireWebhook,
  resendEvent,
  type Webhook,
  WebhookView,
  webhooksOf,
  webhookView,
} from './webhooks.js';

const permission = 'webhooks:manage';
const params = { id: Means("The webhook's id.", Type.String()) };

const WebhookStanding = Fields({
  ...WebhookView.properties,
  failure: Means('Why its events are waiting, if they are.', Nullable(Type.String())),
  nextTryAt: Means('When it is next tried after a failure, in UTC.', Nullable(Type.String())),
  lastDeliveredAt: Nullable(Type.String()),
});

function standingOf(books: Books, webhook: Webhook, { background }: ReadContext): Static<typeof WebhookStanding> {
  const { state, failure, dueAt } = background.standing(delivering, books.district.irn, webhook.id);
  const refusal = refusalOfHost(webhook.url);
  return {
    ...webhookView(webhook),
    failure: refusal ?? failure,
    nextTryAt: failure && !refusal ? (dueAt?.toISOString() ?? null) : null,
    lastDeliveredAt: state?.recent.find(({ delivered }) => delivered)?.at ?? null,
  };
}

export const eventRoutes: Route[] = [
  longRead({
    path: '/events',
    operationId: 'listEvents',
    summary: 'List what has happened that the caller may read of, the oldest first',
    permission: 'district:read',
    narrows: true,
    query: {
      after: Means(
        'The id of the last event seen. Leave it out to start from the first.',
        Type.Optional(Matching('^\\d{1,15}$', "an event's id")),
      ),
      limit: PAGED.limit,
    },
    answer: Fields({
      ...PageOf(Event).properties,
      nextCursor: Means('Send it as after to get the next page. It is null on the last.', Nullable(Type.String())),
    }),
    read: ({ db }, { after, limit = 100 }, { caller }) => listEvents(db, { caller, after: Number(after ?? 0), limit }),
  }),
  read({
    path: '/event-types',
    operationId: 'listEventTypes',
    summary: 'List the types of event, in words',
    permission: 'district:read',
    narrows: true,
    answer: Fields({
      types: Type.Array(Fields({ type: Type.String(), words: Type.String(), subject: Type.String() })),
    }),
    read: () => ({ types: eventTypes() }),
  }),
  write({
    path: '/webhooks',
    operationId: 'createWebhook',
    summary: 'Have events sent to an address from now on',
    permission,
    creates: true,
    body: NewWebhook,
    example: { url: 'https://payroll.example.org/fundbook' },
    answer: MadeWebhook,
    command: createWebhook,
  }),
  read({
    path: '/webhooks',
    operationId: 'listWebhooks',
    summary: 'List the webhooks, without their secrets',
    permission,
    answer: Fields({
      ...PageOf(WebhookStanding).properties,
      isOn: Means('The operator lets the service call at least one host.', Type.Boolean()),
    }),
    read: (books, _query, context) => ({
      items: webhooksOf(books.db).map((webhook) => standingOf(books, webhook, context)),
      nextCursor: null,
      isOn: allowedHosts().length > 0,
    }),
  }),
  read({
    path: '/webhooks/:id/deliveries',
    operationId: 'listDeliveries',
    summary: "List a webhook's recent deliveries, the newest first",
    permission,
    params,
    answer: PageOf(Delivery),
    read({ db, district }, { id }, { background }) {
      const { state } = background.standing(delivering, district.irn, requireWebhook(db, id).id);
      return { items: (state?.recent ?? []).map(({ mark: _, ...delivery }) => delivery), nextCursor: null };
    },
  }),
  write({
    path: '/webhooks/:id/resend',
    operationId: 'resendEvent',
    summary: 'Send an event again, after any that are waiting, and try those at once',
    permission,
    params,
    body: Resending,
    example: { event: 17 },
    answer: WebhookView,
    command: resendEvent,
  }),
  write({
    method: 'DELETE',
    path: '/webhooks/:id',
    operationId: 'removeWebhook',
    summary: 'Remove a webhook. Events that are waiting are not sent',
    permission,
    params,
    answer: WebhookView,
    command: removeWebhook,
  }),
];
