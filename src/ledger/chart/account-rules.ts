// What a command asks of the accounts that a request names. Each check adds its fault and lets the command go on.

import { appropriationOf, cashAccountOf, glCodeOf, kindOf } from '../../core/account-codes.js';
import type { CalendarDate } from '../../core/dates.js';
import { fiscalYearOf } from '../../core/dates.js';
import type { GlType } from '../../core/gl-codes.js';
import type { Work } from '../write/work.js';
import type { Account, AccountDetails } from './chart.js';

function whyShut(account: Account | undefined, date: CalendarDate): string | undefined {
  if (!account) return undefined;
  if (!account.active) return 'is inactive';
  if (account.startDate && date < account.startDate) return `starts on ${account.startDate}`;
  if (account.stopDate && date > account.stopDate) return `stopped on ${account.stopDate}`;
  return undefined;
}

/** The account, and the appropriation and cash account above it, must be open on the date. */
export function validateOpen(work: Work, code: string, date: CalendarDate, path: string): boolean {
  if (work.recoding(fiscalYearOf(date)).isYetToCome(code)) {
    work.faults.add(
      'INACTIVE_ACCOUNT',
      path,
      `Account ${code} is a code that its fund moves to after fiscal year ${fiscalYearOf(date)}. Use the old code on ${date}.`,
    );
    return false;
  }
  const holders = [code, cashAccountOf(code)];
  if (kindOf(code) === 'expenditure') holders.push(appropriationOf(code));
  for (const holder of holders) {
    const why = whyShut(work.chart.find(holder), date);
    if (!why) continue;
    const subject = holder === code ? `Account ${code}` : `Account ${code} is under ${holder}, which`;
    work.faults.add(
      'INACTIVE_ACCOUNT',
      path,
      `${subject} ${why}, so it takes nothing on ${date}. Use another account, or open it with PATCH /accounts/${holder}.`,
    );
    return false;
  }
  return true;
}

export function validateExists(work: Work, code: string, path: string): boolean {
  const glCode = glCodeOf(code);
  const needed = glCode === undefined ? code : cashAccountOf(code);
  const account = work.chart.find(needed);
  if (!account) {
    const subject = needed === code ? `Account ${code}` : `Cash account ${needed}, of ${code},`;
    work.faults.add(
      'UNKNOWN_ACCOUNT',
      path,
      `${subject} does not exist. Correct the code, or create it with POST /accounts.`,
    );
    return false;
  }
  if (glCode !== undefined && !work.chart.glCode(glCode)) {
    work.faults.add(
      'UNKNOWN_ACCOUNT',
      path,
      `GL code ${glCode}, of ${code}, does not exist. GET /gl-codes lists those that do.`,
    );
    return false;
  }
  work.chart.markUsed(account);
  return true;
}

export function validatePostable(work: Work, code: string, date: CalendarDate, path: string): boolean {
  if (!validateExists(work, code, path)) return false;
  const shown = work.recoding(fiscalYearOf(date)).shown(code);
  if (shown === code) return validateOpen(work, code, date, path);
  work.faults.add(
    'INACTIVE_ACCOUNT',
    path,
    `Account ${code} has been changed to ${shown} for fiscal year ${fiscalYearOf(date)}. Post to that one.`,
  );
  return false;
}

export function validateGlCode(work: Work, code: string, type: GlType, path: string): boolean {
  const found = work.chart.glCode(code);
  if (found?.type === type) return true;
  const choices = work.chart
    .glCodes()
    .filter((glCode) => glCode.type === type)
    .map((glCode) => glCode.code);
  const remedy = `Use a ${type} code: ${choices.join(', ')}.`;
  if (found) work.faults.add('WRONG_ACCOUNT_TYPE', path, `GL code ${code} is of type ${found.type}. ${remedy}`);
  else work.faults.add('UNKNOWN_ACCOUNT', path, `GL code ${code} does not exist. ${remedy}`);
  return false;
}

/** Adds an account, and its counterpart under each code that its cash account has moved to. */
export function addAccount(work: Work, code: string, details: AccountDetails): Account {
  for (const later of work.recoding(Number.POSITIVE_INFINITY).successors(code))
    if (!work.chart.find(later)) work.chart.add(later, details);
  return work.chart.add(code, details);
}

/** Creates an account that the ledger worked out itself, with a warning, unless it is there. */
export function deriveAccount(work: Work, code: string, description: string): void {
  if (work.chart.find(code)) return;
  work.chart.markUsed(addAccount(work, code, { description }));
  work.warn('ACCOUNT_CREATED', `Account ${code} (${description}) did not exist and was created. It has no budget yet.`);
}
