// Each user's e-mail address in this district, and the domains to which the district lets mail go.

import { type Static, Type } from 'typebox';
import type { Db } from '../../../db/connection.js';
import { explained, type Fault, refuse } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { Fields, List, Means, Nullable } from '../../core/wire.js';
import { Setting } from '../../ledger/settings.js';
import { command, type Work } from '../../ledger/write/work.js';
import { requireMember } from '../../platform/access/members.js';
import { ADDRESS_PATTERN, FROM_VARIABLE, isMailOn, SMTP_VARIABLE } from '../../platform/mail/server.js';
import { requireChangeable } from './users.js';

export const Address = Type.String({
  maxLength: LIMITS.mailAddress,
  pattern: ADDRESS_PATTERN,
  description: 'one e-mail address, such as "treasurer@example.org"',
});
const Domain = Type.String({
  maxLength: LIMITS.mailAddress,
  pattern: '^[A-Za-z0-9-]+(\\.[A-Za-z0-9-]+)+$',
  description: 'what follows the @ of an address, such as "example.org"',
});

export const UserMail = Fields({
  address: Means('Where their schedules and notices go. With null, they get none.', Nullable(Address)),
  notices: Means('They are told when a request waits for their approval.', Type.Boolean()),
});
export type UserMail = Static<typeof UserMail>;

export const MailSettings = Fields({
  domains: Means(
    'Mail goes only to addresses at these. With none, it may go to any.',
    List(Domain, LIMITS.recipients, 0),
  ),
});
type MailSettings = Static<typeof MailSettings>;

export const userMail = new Setting<UserMail & { username: string }>('user-mail');
const mailSettings = new Setting<MailSettings>('mail-settings');

export const mailSettingsOf = (db: Db): MailSettings => mailSettings.get(db) ?? { domains: [] };

export function userMailOf(db: Db, username: string): UserMail {
  const { address = null, notices = true } = userMail.get(db, username) ?? {};
  return { address, notices };
}

export function domainFault(db: Db, address: string, path: string): Fault | undefined {
  const { domains } = mailSettingsOf(db);
  if (domains.length === 0 || domains.some((domain) => address.toLowerCase().endsWith(`@${domain.toLowerCase()}`)))
    return undefined;
  return explained(
    'ADDRESS_NOT_ALLOWED',
    path,
    `This district mails only to ${domains.join(', ')}, and not to ${address}.`,
  );
}

const MAIL_IS_OFF = {
  cause: 'The service has no mail server, so nothing is mailed.',
  api: `The operator sets ${SMTP_VARIABLE} and ${FROM_VARIABLE}.`,
};

export function requireMail(): void {
  if (!isMailOn()) refuse('MAIL_NOT_SET_UP', '', MAIL_IS_OFF);
}

export function warnIfMailIsOff(work: Work): void {
  if (!isMailOn()) work.warn('NOT_MAILED', { ...MAIL_IS_OFF, remedy: 'Ask the operator to set up mail.' });
}

// Its name begins with "user", so the audit trail shows the address only to those who manage users.
export const putUserMail = command('user.mail', (work, given: UserMail & { username: string }): UserMail => {
  const { username, address, notices } = given;
  requireChangeable(work.db, work.caller, username);
  requireMember(work.db, username);
  if (address) {
    work.faults.include(domainFault(work.db, address, 'address'));
    work.faults.stop();
    warnIfMailIsOff(work);
  }
  userMail.set(work, { username, address, notices }, username);
  return { address, notices };
});

export const putMailSettings = command(
  'mail-settings.put',
  (work, settings: MailSettings): MailSettings => mailSettings.set(work, settings),
);
