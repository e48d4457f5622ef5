// Follows the audit trail for each webhook, and sends its events in order, each until it is taken.

import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Static, Type } from 'typebox';
import type { Db } from '../../../db/connection.js';
import { LIMITS } from '../../core/limits.js';
import { Fields, Means, Nullable } from '../../core/wire.js';
import type { AuditRecord } from '../../ledger/audit/audit.js';
import { lastIdBefore, type Mark, stillStands } from '../../ledger/audit/marks.js';
import type { Books } from '../../ledger/books.js';
import { duty, type Run, TaskFailure } from '../../platform/background/duty.js';
import { eventOf, recordsAfter } from './events.js';
import { allowedHosts, hostsFault } from './hosts.js';
import { type Message, refusalOfHost, send } from './sending.js';
import { findWebhook, readerOf, resendEvent, SECRET_PURPOSE, type Webhook, wants, webhooksOf } from './webhooks.js';

export const Delivery = Fields({
  event: Means("The event's id.", Type.Integer()),
  type: Type.String(),
  at: Means('When it was last tried, in UTC.', Type.String()),
  attempts: Type.Integer(),
  delivered: Type.Boolean(),
  status: Means("The receiver's last HTTP status, if it answered.", Nullable(Type.Integer())),
  failure: Means('Why it has not been delivered.', Nullable(Type.String())),
});

type TimedMark = Mark & { at: string };

export interface Progress {
  /** Every record up to this one is dealt with. */
  through?: TimedMark;
  /** The newest first, each with the record that called for it. */
  recent: (Static<typeof Delivery> & { mark: Mark })[];
}

const DAY_MS = 86_400_000;

/**
 * After a restore of older books, it goes back to the last place that both know, and so skips nothing. If it remembers
 * none, what was stored since the restore is still later than its place, even by a clock that is most of a day out.
 */
function placeIn(db: Db, { since }: Webhook, { through, recent }: Progress): number {
  const known = [through, ...recent.filter(({ delivered }) => delivered).map(({ mark }) => mark)];
  const standing = known.find((mark) => mark && stillStands(db, mark));
  if (standing || !through) return standing?.id ?? since;
  return Math.max(since, lastIdBefore(db, new Date(Date.parse(through.at) - DAY_MS)));
}

function recordsToSend(db: Db, webhook: Webhook, record: AuditRecord): AuditRecord[] {
  const asked = record.action === resendEvent.name ? JSON.parse(record.detail).request : undefined;
  if (asked?.id === webhook.id) return recordsAfter(db, asked.event - 1, 1);
  return wants(webhook, record.action) ? [record] : [];
}

/** The next record that calls for a delivery, or else the last of some that do not. Nothing, at the trail's end. */
function nextStep(books: Books, id: string, progress: Progress): { mark: TimedMark; message?: Message } | undefined {
  const { db, district } = books;
  const webhook = findWebhook(db, id);
  if (!webhook) return undefined;
  const [reader, place] = [readerOf(db, webhook), placeIn(db, webhook, progress)];
  let mark: TimedMark | undefined;
  for (const record of recordsAfter(db, place, 20)) {
    mark = { id: record.id, hash: record.hash, at: record.at };
    const [told] = recordsToSend(db, webhook, record);
    const event = told && eventOf(db, reader, told);
    if (!event) continue;
    const wording = { what: "This webhook's secret", otherwise: 'remove the webhook and make another' };
    const secret = books.secrets.reveal(SECRET_PURPOSE, webhook.sealedSecret, wording);
    const messageId = `msg_${district.irn}_${told.id}_${told.hash.slice(0, 16)}`;
    return { mark, message: { url: webhook.url, secret, irn: district.irn, event, id: messageId } };
  }
  return mark && { mark };
}

async function deliver({ districts, irn, key, state, keep, worked, signal }: Run<Progress>): Promise<undefined> {
  let progress = state ?? { recent: [] };
  for (;;) {
    const step = nextStep(districts.books(irn), key, progress);
    if (!step) {
      keep(progress);
      return undefined;
    }
    const { mark, message } = step;
    if (!message) {
      progress = { ...progress, through: mark };
      await nextTurn(undefined, { signal });
      continue;
    }
    const refusal = refusalOfHost(message.url);
    const { status, failure } = refusal ? { status: null, failure: refusal } : await send(message, signal);
    const [last, ...earlier] = progress.recent;
    const isAgain = last?.mark.hash === mark.hash;
    const delivery = {
      ...{ mark, event: message.event.id, type: message.event.type, at: districts.clock().toISOString() },
      ...{ attempts: isAgain ? last.attempts + 1 : 1, delivered: failure === null, status, failure },
    };
    const recent = [delivery, ...(isAgain ? earlier : progress.recent)].slice(0, LIMITS.recentDeliveries);
    progress = { through: failure === null ? mark : progress.through, recent };
    keep(progress);
    if (failure !== null) throw new TaskFailure(failure);
    worked();
    signal.throwIfAborted();
  }
}

export const delivering = duty<Progress>({
  name: 'webhooks',
  isOn: () => allowedHosts().length > 0,
  setUpFault: hostsFault,
  followsCommits: true,
  tasksOf: ({ db }) => webhooksOf(db).map(({ id, resends }) => ({ key: id, version: String(resends) })),
  run: deliver,
});
