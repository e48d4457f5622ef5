import type { ReactNode } from 'react';
import { cache } from '../api/cache.js';
import { useRead } from '../api/reading.js';
import type { Item } from '../api/types.js';
import { useWrite } from '../api/writing.js';
import { DeleteButton } from '../forms/delete-button.js';
import { ActionButton, DialogButton } from '../ui/buttons.js';
import { Badge, Notice } from '../ui/notices.js';
import { Facts, Section } from '../ui/page.js';
import { Empty, Loaded, together } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { showInstant, showName } from '../words.js';
import { SetupPage } from './setup-page.js';
import { type EventTypes, MakeWebhook } from './webhook-form.js';

type Delivery = Item<'/webhooks/{id}/deliveries'>;

function WebhookSection({ webhook, types }: { webhook: Item<'/webhooks'>; types: EventTypes }): ReactNode {
  const { id, url, role, failure, nextTryAt } = webhook;
  const params = { id };
  const [remove, resend] = [useWrite('delete', '/webhooks/{id}'), useWrite('post', '/webhooks/{id}/resend')];
  const inWords = (type: string): string => types.find((each) => each.type === type)?.words ?? type;
  const actions = (
    <>
      <ActionButton look="quiet" act={() => cache.invalidateQueries()}>
        Look again
      </ActionButton>
      <DeleteButton what={`the webhook to ${url}`} send={() => remove(undefined, { params })}>
        <p>It is sent nothing more, not even the events that are waiting. Its secret cannot be used again.</p>
      </DeleteButton>
    </>
  );
  return (
    <Section title={url} actions={actions}>
      {failure && (
        <Notice tone="bad">
          Its events are waiting, and none is lost. {failure}{' '}
          {nextTryAt && `The next try is at ${showInstant(nextTryAt)}.`}
        </Notice>
      )}
      <Facts
        facts={{ Role: showName(role), Events: webhook.types?.map(inWords).join(', ') ?? 'All that the role may read' }}
      />
      <Loaded query={useRead('/webhooks/{id}/deliveries', params)}>
        {({ items }) => (
          <Table<Delivery>
            label={`Recent deliveries to ${url}`}
            rows={items}
            keyOf={(delivery) => items.length - items.indexOf(delivery)}
            empty="Nothing has been sent yet."
            columns={[
              { label: 'Event', kind: 'code', cell: ({ event }) => event },
              { label: 'What happened', cell: ({ type }) => inWords(type) },
              { label: 'Last tried', kind: 'code', cell: ({ at }) => showInstant(at) },
              { label: 'Tries', kind: 'code', cell: ({ attempts }) => attempts },
              {
                label: 'Status',
                cell: ({ delivered }) => (
                  <Badge tone={delivered ? 'good' : 'bad'}>{delivered ? 'Delivered' : 'Failed'}</Badge>
                ),
              },
              {
                label: 'Send again',
                kind: 'actions',
                cell: ({ event }) => (
                  <ActionButton
                    look="quiet"
                    aria-label={`Send again event ${event}`}
                    act={() => resend({ event }, { params })}
                  >
                    Send again
                  </ActionButton>
                ),
              },
            ]}
          />
        )}
      </Loaded>
    </Section>
  );
}

export function WebhooksPage(): ReactNode {
  const query = together({ webhooks: useRead('/webhooks', {}), known: useRead('/event-types', {}) });
  const make = query.data && (
    <DialogButton look="primary" label="Make a webhook" title="Make a webhook" wide>
      <MakeWebhook types={query.data.known.types} />
    </DialogButton>
  );
  return (
    <SetupPage
      title="Webhooks"
      subtitle="What tells a program, such as a payroll service, that the books have changed"
      actions={make}
    >
      <Loaded query={query}>
        {({ webhooks, known }) => (
          <>
            {!webhooks.isOn && (
              <Notice>The service may call no other program until its operator allows that program's address.</Notice>
            )}
            {webhooks.items.length === 0 && (
              <Section>
                <Empty>No program has a webhook yet.</Empty>
              </Section>
            )}
            {webhooks.items.map((webhook) => (
              <WebhookSection key={webhook.id} webhook={webhook} types={known.types} />
            ))}
          </>
        )}
      </Loaded>
    </SetupPage>
  );
}
