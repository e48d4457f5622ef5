// Runs each schedule in the background, and mails what it makes.

import { eq } from 'drizzle-orm';
import { archives } from '../../../db/schema/index.js';
import type { Period } from '../../core/dates.js';
import { FAULT_STATUS, Refusal, refuse } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import type { Books } from '../../ledger/books.js';
import { members } from '../../platform/access/members.js';
import { duty, faultOf, type Run } from '../../platform/background/duty.js';
import { type Letter, linkTo, sendMail } from '../../platform/mail/send.js';
import { isMailOn, mailServer } from '../../platform/mail/server.js';
import type { Download } from '../../platform/threads/receive.js';
import { monthName } from '../board-packet/content.js';
import { type Order, orderOf, requireRecipients } from './order.js';
import { type Kept, type Schedule, schedules } from './schemas.js';
import { calendarOf, type Done, lastClosing, nextOccasion, type Occasion, presumedDone } from './timing.js';

export interface Progress {
  done: Done;
  sent?: { at: string; period: Period };
  /** Why its last run was given up, and which change of the schedule that was a run of. */
  failed?: { why: string; changed: string };
}

const MEBIBYTE = 1024 * 1024;

async function attachmentOf({ content, fileName = 'report', mediaType }: Download): Promise<Letter['attachment']> {
  const chunks: Buffer[] = [];
  let size = 0;
  // Leaving the loop early stops the job.
  for await (const chunk of content) {
    size += chunk.length;
    if (size > LIMITS.mailedBytes)
      refuse('TOO_LARGE', '', {
        cause: `The report is over ${LIMITS.mailedBytes / MEBIBYTE} MiB, which is too large to mail.`,
        remedy: 'Choose fewer accounts or another format, or download it.',
      });
    chunks.push(chunk);
  }
  return { filename: fileName, contentType: mediaType, content: Buffer.concat(chunks) };
}

function wordsOf(
  { db, district }: Books,
  schedule: Schedule,
  order: Order,
  occasion: Occasion,
): Pick<Letter, 'subject' | 'lines'> {
  const { period, done } = occasion;
  const owner = members.get(db, schedule.username)?.name;
  const isAgain = done.closing && db.select().from(archives).where(eq(archives.period, period)).all().length > 1;
  return {
    subject: `${schedule.name}: ${monthName(order.period)}, ${district.name}`,
    lines: [
      `Attached: ${order.title}, ${monthName(order.period)}.`,
      ...(order.dates ? [`${order.dates}.`] : []),
      ...(order.isNarrowed ? [`It shows only the accounts that ${owner} has.`] : []),
      ...(isAgain
        ? [`${monthName(period)} was reopened and has been closed again, so this replaces any earlier copy.`]
        : []),
      '',
      `This is the schedule "${schedule.name}", which ${owner} has at ${district.name}.`,
      'It can be changed or stopped in Fundbook, under Reports and then Schedules.',
      ...linkTo(`/d/${district.irn}/reports/schedules`),
    ],
  };
}

export const inWords = ({ faults: [first] }: Refusal): string => `${first?.cause} ${first?.remedy}`;

/** What the mail server or the storage does is thrown, to be tried again. A refusal of the run itself would only repeat. */
async function deliver(
  run: Run<Progress>,
  books: Books,
  kept: Kept,
  occasion: Occasion,
): Promise<Omit<Progress, 'done'>> {
  const { schedule, changed } = kept;
  const month = monthName(occasion.period);
  try {
    const order = orderOf(books, schedule, occasion.period);
    const letter = {
      identity: JSON.stringify([run.irn, changed, occasion.done]),
      to: requireRecipients(books.db, schedule),
      ...wordsOf(books, schedule, order, occasion),
    };
    const attachment = await attachmentOf(await order.start(run.jobs, run.signal));
    const refused = await sendMail({ ...letter, attachment }, run.signal);
    const why = `The mail server would not take ${month}'s mail for ${refused.join(', ')}, though it took it for the others. Check the address.`;
    return {
      sent: { at: run.districts.clock().toISOString(), period: order.period },
      failed: refused.length > 0 ? { why, changed } : undefined,
    };
  } catch (error) {
    if (!(error instanceof Refusal) || FAULT_STATUS[error.code] >= 500) throw error;
    return { failed: { why: `It was not sent for ${month}. ${inWords(error)}`, changed } };
  }
}

export const scheduleDuty = duty<Progress>({
  name: 'schedules',
  isOn: isMailOn,
  setUpFault: () => (isMailOn() ? faultOf(mailServer) : undefined),
  // Most are set for the same hour, and each takes a job thread and a connection to the mail server.
  atOnce: 2,
  tasksOf: ({ db }) =>
    schedules.all(db).map(({ schedule, made, changed, asks }) => ({
      key: made,
      version: JSON.stringify([changed, asks?.at(-1)?.at, schedule.when.every === 'close' && lastClosing(db)]),
    })),
  async run(run) {
    // Of several months that were closed together, one that goes must not hide one that did not.
    let failed: Progress['failed'];
    for (let progress = run.state; ; ) {
      const books = run.districts.books(run.irn);
      const kept = schedules.all(books.db).find(({ made }) => made === run.key);
      if (!kept) return undefined;
      // It is kept before the first try too, or mail that had waited a day for the server would be taken for old.
      if (!progress) {
        progress = { done: presumedDone(books, kept) };
        run.keep(progress);
      }
      const occasion = nextOccasion(books, kept, progress.done);
      if (!occasion) return calendarOf(books, kept.schedule.when)?.next(books.now);
      const outcome = await deliver(run, books, kept, occasion);
      failed = outcome.failed ?? failed;
      progress = { ...progress, ...outcome, failed, done: { ...progress.done, ...occasion.done } };
      run.keep(progress);
    }
  },
});
