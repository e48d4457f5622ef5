// Holding a write that a rule names, and answering its retries while it waits.

import { and, eq } from 'drizzle-orm';
import type { Db } from '../../../db/connection.js';
import { finder } from '../../../db/finder.js';
import { approvals, heldClaims, heldWrites } from '../../../db/schema/index.js';
import { sha256OfParts } from '../../core/canonical.js';
import { earlier } from '../../core/dates.js';
import type { Warning } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { recordAudit } from '../../ledger/audit/audit.js';
import { postedView } from '../../ledger/documents/views.js';
import { sealInput } from '../../ledger/secrets/commands.js';
import { maskSealed } from '../../ledger/secrets/sealed.js';
import type { Gate, Held, Hold } from '../../ledger/write/holding.js';
import { type Claim, requireSameRequest } from '../../ledger/write/idempotency.js';
import type { Command, Work } from '../../ledger/write/work.js';
import { LAST_RESORT } from './approvers.js';
import { type Item, itemsOf, totalsByType } from './items.js';
import { matcherOf, merged, rulesOf } from './rules.js';
import { type Approval, type Preview, previewOf } from './store.js';

export const hashOfWrite = (command: string, input: string): string => sha256OfParts([command, ' ', input]);

export const auditDetail = ({ id, type, steps }: Pick<Approval, 'id' | 'type' | 'steps'>, hash: string): string =>
  JSON.stringify({ request: { id: String(id), type, steps, hash } });

const findClaim = finder(heldClaims, 'scope', 'key');

function keepClaims(db: Db, approvalId: number, claims: readonly Claim[]): void {
  for (const { scope, key, requestHash } of claims)
    db.insert(heldClaims).values({ scope, key, requestHash, approvalId }).run();
}

const heldAnswer = (id: number, { entries, warnings }: Preview): Held => ({
  approval: { id, state: 'pending' },
  entries,
  warnings,
});

function retried(db: Db, claims: readonly Claim[]): Held | undefined {
  for (const [index, claim] of claims.entries()) {
    const first = findClaim(db, claim.scope, claim.key);
    if (!first) continue;
    requireSameRequest(claim, first.requestHash, `waits for approval as request ${first.approvalId}`);
    keepClaims(db, first.approvalId, claims.slice(0, index));
    return heldAnswer(first.approvalId, previewOf(db, first.approvalId));
  }
  return undefined;
}

function warnIfPending(work: Work, hash: string): void {
  const same = work.db
    .select({ id: approvals.id })
    .from(approvals)
    .innerJoin(heldWrites, eq(heldWrites.approvalId, approvals.id))
    .where(and(eq(approvals.state, 'pending'), eq(heldWrites.hash, hash)))
    .get();
  if (same)
    work.warn('ALREADY_PENDING', {
      cause: `The very same is waiting for approval already, as request ${same.id}.`,
      figures: { approval: String(same.id) },
    });
}

function previewFrom(tried: Work, items: readonly Item[]): Preview {
  // An act that comes to a document stands for it.
  const { acts, posted } = tried;
  const repeated = acts.flatMap(({ document }) => (document ? [acts.length + posted.indexOf(document)] : []));
  const shown = items.filter((_, index) => !repeated.includes(index));
  return {
    items: shown.slice(0, LIMITS.documentsShownForApproval).map(({ accounts: _, ...item }) => item),
    count: shown.length,
    totals: Object.fromEntries(totalsByType(items)),
    parties: [...new Set(items.flatMap(({ party }) => party ?? []))],
    entries: tried.posted.slice(0, LIMITS.documentsShownForApproval).flatMap((each) => postedView(each).entries),
    warnings: JSON.parse(maskSealed(JSON.stringify(tried.warnings))) as Warning[],
  };
}

function holdFor<Input, Result extends object>(
  tried: Work,
  command: Command<Input, Result>,
  input: Input,
): Hold | undefined {
  if (tried.posted.length + tried.acts.length === 0) return undefined;
  const [items, stepsOf] = [itemsOf(tried), matcherOf(rulesOf(tried.db))];
  const matched = items.flatMap((item) => {
    const roles = stepsOf(item);
    return roles ? [{ item, roles }] : [];
  });
  const lead = command.alwaysHeld ? items[0] : matched[0]?.item;
  if (!lead) return undefined;
  const steps = merged([...new Set(matched.map(({ roles }) => roles)), stepsOf(lead) ?? [LAST_RESORT]]);
  const preview = previewFrom(tried, items);
  const { type, party, memo, amount } = lead;
  // The first month whose closing would stop it.
  const date = items.map((item) => item.date).reduce(earlier);
  const isOne = items.filter((item) => item.type === type).length === 1;

  function keep(work: Work, claims: readonly Claim[]): Held {
    const { db, caller } = work;
    const kept = JSON.stringify(sealInput(work, command.name, command.whileHeld?.(work, input) ?? input));
    const hash = hashOfWrite(command.name, kept);
    const newKey = work.secretsIfUsed?.keep();
    if (newKey) work.warn('NEW_SECRETS_KEY', newKey);
    warnIfPending(work, hash);
    preview.warnings.push(...work.warnings);
    const askedAt = work.now.toISOString();
    const line = { type, date, ...(isOne && { party, memo }), amount: amount === null ? null : preview.totals[type] };
    const accounts = [...new Set(items.flatMap((item) => item.accounts))];
    const { id } = db
      .insert(approvals)
      .values({ ...line, accounts, steps, askedBy: caller.name, person: caller.person, askedAt, state: 'pending' })
      .returning({ id: approvals.id })
      .get();
    const asker = JSON.stringify({ ...caller, permissions: [...caller.permissions] });
    db.insert(heldWrites)
      .values({
        approvalId: id,
        command: command.name,
        hash,
        caller: asker,
        preview: JSON.stringify(preview),
        input: kept,
      })
      .run();
    keepClaims(db, id, claims);
    const detail = auditDetail({ id, type, steps }, hash);
    recordAudit(db, { at: askedAt, actor: caller.name, action: 'approval.request', detail }, []);
    return heldAnswer(id, preview);
  }

  const notice = { cause: `This will wait for approval by the ${steps.join(', and then by the ')}.` };
  return { notice: command.alwaysHeld ? undefined : notice, keep };
}

export const gate: Gate = { isOn: (db) => rulesOf(db).rules.length > 0, retried, holdFor };
