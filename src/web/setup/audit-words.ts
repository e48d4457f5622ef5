// The audit trail's actions, such as `receipt.post`, in words.
import { counted } from '../../core/plurals.js';
import type { Answer, Item } from '../api/types.js';
import { showKey } from '../words.js';

export type AuditRecord = Item<'/audit'>;

export type AuditSubject = Answer<'/audit-subjects'>['subjects'][number];

/** A record may outlast the feature that made it. */
const phraseOf = (action: string, subjects: readonly AuditSubject[]): string =>
  subjects.flatMap(({ actions }) => actions).find((each) => each.action === action)?.words ?? showKey(action);

/** The first of these that a request has is the name of what it changed. */
const NAME_FIELDS = ['code', 'glCode', 'opu', 'username', 'period', 'payGroup', 'name', 'number', 'kind'];

/** What was done, and to what if the request names it. */
export function actionInWords({ action, detail }: AuditRecord, subjects: readonly AuditSubject[]): string {
  const { request = {} } = detail as { request?: Record<string, unknown> };
  const [account, ...others] = (action === 'accounts.create' ? request.accounts : []) as { code: string }[];
  if (account)
    return others.length > 0 ? `${counted(others.length + 1, 'account')} created` : `Account created: ${account.code}`;
  const named = NAME_FIELDS.map((field) => request[field]).find((value) => typeof value === 'string');
  return [phraseOf(action, subjects), named].filter(Boolean).join(': ');
}
