// Tells each approver by mail what has come to wait for them, once for each step.

import { max, sql } from 'drizzle-orm';
import type { Db } from '../../../db/connection.js';
import { approvalDecisions, approvals } from '../../../db/schema/index.js';
import { sha256 } from '../../core/canonical.js';
import { LIMITS } from '../../core/limits.js';
import { cents, displayAmount } from '../../core/money.js';
import { counted } from '../../core/plurals.js';
import type { Caller } from '../../core/roles.js';
import { maskSealed } from '../../ledger/secrets/sealed.js';
import { ownRoles } from '../../platform/access/district-roles.js';
import { members } from '../../platform/access/members.js';
import { duty, TaskFailure } from '../../platform/background/duty.js';
import { linkTo, sendMail } from '../../platform/mail/send.js';
import { isMailOn } from '../../platform/mail/server.js';
import { APPROVE, maySee, notTheirStep, selfApproval } from '../approvals/approvers.js';
import { labelOf } from '../approvals/items.js';
import { type Approval, type Decision, decisionsOf, pendingApprovals } from '../approvals/store.js';
import { domainFault, mailSettingsOf, userMail, userMailOf } from './addresses.js';
import { presentRights } from './users.js';

interface Step {
  approval: Approval;
  earlier: Decision[];
  /** With its time, since restored books give their ids again. */
  mark: string;
}

const pendingSteps = (db: Db): Step[] =>
  pendingApprovals(db).map((approval) => {
    const earlier = decisionsOf(db, approval.id);
    return { approval, earlier, mark: `${approval.id} ${earlier.length} ${approval.askedAt}` };
  });

const mayApprove = (user: Caller, { approval, earlier }: Step): boolean =>
  user.permissions.has(APPROVE) &&
  maySee(user, approval) &&
  !notTheirStep(user, approval, earlier) &&
  !selfApproval(user, approval, earlier);

const isOfRole = ({ role }: Caller, { approval, earlier }: Step): boolean => role === approval.steps[earlier.length];

/** One who may stand in for every step is told only of their own role's, and of those that nobody of the role can take. */
function waitingFor(db: Db, user: Caller, steps: readonly Step[]): Step[] {
  const theirs = steps.filter((step) => mayApprove(user, step));
  if (theirs.every((step) => isOfRole(user, step))) return theirs;
  const everyone = members.all(db).flatMap(({ username }) => presentRights(db, username) ?? []);
  return theirs.filter(
    (step) => isOfRole(user, step) || !everyone.some((other) => isOfRole(other, step) && mayApprove(other, step)),
  );
}

/** Mail is less private than the console, so it has no memo, account or line. */
function lineOf({ approval: { id, type, party, amount, askedBy } }: Step): string {
  const parts = [party, amount !== null && displayAmount(cents(amount)), `from ${askedBy}`];
  return maskSealed(`- ${labelOf(type)} ${id}: ${parts.filter(Boolean).join(', ')}`);
}

/** It changes whenever a step may have come to wait for someone. So an ordinary posting wakes no task. */
function newsOf(db: Db): string {
  const decisions = db.select({ last: sql`max(rowid)` }).from(approvalDecisions).get();
  const requests = db
    .select({ last: max(approvals.id) })
    .from(approvals)
    .get();
  return sha256(JSON.stringify([decisions, requests, members.all(db), ownRoles.all(db), mailSettingsOf(db)]));
}

/** A task is one user's, and keeps the steps that they have been told of. */
export const noticeDuty = duty<string[]>({
  name: 'notices',
  isOn: isMailOn,
  atOnce: 2,
  tasksOf({ db }) {
    const listening = userMail
      .all(db)
      .filter(
        ({ username, address, notices }) => address && notices && presentRights(db, username)?.permissions.has(APPROVE),
      );
    if (listening.length === 0) return [];
    const news = newsOf(db);
    return listening.map(({ username, address }) => ({ key: username, version: `${address} ${news}` }));
  },
  async run({ districts, irn, key: username, state = [], keep, signal }) {
    const { db, district } = districts.books(irn);
    const [user, { address }] = [presentRights(db, username), userMailOf(db, username)];
    if (!user?.permissions.has(APPROVE) || !address) return undefined;
    const steps = pendingSteps(db);
    const told = new Set(state);
    const fresh = waitingFor(
      db,
      user,
      steps.filter(({ mark }) => !told.has(mark)),
    );
    if (fresh.length === 0) return undefined;
    const fault = domainFault(db, address, '');
    if (fault) throw new TaskFailure(`${fault.cause} ${fault.remedy}`);
    const [marks, more] = [fresh.map(({ mark }) => mark), fresh.length - LIMITS.requestsInNotice];
    const waits = `${counted(fresh.length, 'new request waits', 'new requests wait')} for your approval`;
    const lines = [
      `${waits} at ${district.name}:`,
      '',
      ...fresh.slice(0, LIMITS.requestsInNotice).map(lineOf),
      ...(more > 0 ? [`- And ${more} more`] : []),
      '',
      'Sign in to Fundbook and open Requests to decide. A reply to this mail approves nothing.',
      ...linkTo(`/d/${irn}/requests`),
    ];
    const identity = JSON.stringify([irn, username, marks]);
    await sendMail({ identity, to: [address], subject: `${waits}, ${district.name}`, lines }, signal);
    keep([...steps.map(({ mark }) => mark).filter((mark) => told.has(mark)), ...marks]);
    return undefined;
  },
});
