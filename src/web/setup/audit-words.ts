// The audit trail's actions, such as `receipt.post`, in words.
import { counted } from '../../core/plurals.js';
import type { Item } from '../api/types.js';
import { showName } from '../words.js';

export type AuditRecord = Item<'/audit'>;

/** The starts of the actions of each subject. */
export const SUBJECTS: Record<string, [label: string, actions: string[]]> = {
  money: [
    'Money in and out',
    ['receipt', 'disbursement', 'journal-entry', 'transfer', 'interfund', 'bank-transfer', 'opening'],
  ],
  budgets: ['Budgets', ['budget']],
  purchasing: ['Purchasing', ['purchase-order', 'invoice', 'vendor', 'check-series']],
  payroll: ['Payroll', ['pay', 'proration', 'retirement-share']],
  bank: ['The bank', ['bank', 'reconciliation', 'positive-pay']],
  imports: ['Imports', ['import', 'bank-statement']],
  months: ['Closing and EMIS', ['period', 'emis', 'balances']],
  setup: ['Set-up', ['account', 'gl-code', 'operational-unit', 'district', 'settings', 'code-list', 'saved-report']],
  access: ['Users and tokens', ['user', 'token']],
};

const PHRASES: Record<string, string> = {
  'import.post': 'File imported',
  'user.grant': 'Role given',
  'user.remove': 'Role taken away',
  'bank-match.post': 'Bank match made',
  'bank-match.automatic': 'Sure bank matches made',
  'budget.set-totals': 'Budget totals set',
  'budget.set-to-actuals': 'Budget set to actuals',
  'emis-extract.log': 'EMIS extract taken',
};

const PAST: Record<string, string> = {
  put: 'saved',
  withdraw: 'withdrawn',
  undo: 'undone',
  rebuild: 'rebuilt',
  apply: 'applied',
};

export const showKey = (key: string): string =>
  showName(key).replace(/\b(emis|gl|irn|opu|scc)\b/gi, (initials) => initials.toUpperCase());

function phraseOf(action: string): string {
  const [subject = '', verb = ''] = action.split('.');
  const noun = showKey(subject).replace(/^Period$/, 'Month');
  return PHRASES[action] ?? `${noun} ${PAST[verb] ?? `${verb.replace(/e$/, '')}ed`}`;
}

const NAMING = ['code', 'glCode', 'opu', 'username', 'period', 'payGroup', 'name', 'number', 'kind'];

/** What was done, and to what if the request names it. */
export function actionInWords({ action, detail }: AuditRecord): string {
  const { request = {} } = detail as { request?: Record<string, unknown> };
  const [account, ...others] = (action === 'accounts.create' ? request.accounts : []) as { code: string }[];
  if (account)
    return others.length > 0 ? `${counted(others.length + 1, 'account')} created` : `Account created: ${account.code}`;
  const named = NAMING.map((field) => request[field]).find((value) => typeof value === 'string');
  return named ? `${phraseOf(action)}: ${named}` : phraseOf(action);
}
