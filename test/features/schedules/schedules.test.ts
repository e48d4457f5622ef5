import { expect, onTestFinished, test, vi } from 'vitest';
import { LIMITS } from '../../../src/core/limits.js';
import { Calendar } from '../../../src/platform/background/calendar.js';
import {
  COOKS,
  disbursement,
  faults,
  receipt,
  SUPPLIES,
  smallDistrict,
  TAXES,
  warningCodes,
} from '../../support/district.js';
import { MAIL_PASSWORD } from '../../support/mail.js';
import { person } from '../../support/office.js';
import { scratchDirectory } from '../../support/service.js';
import { CAFETERIA, mailingOffice } from './office.js';

const DAILY = { report: 'budsum', format: 'csv', when: { every: 'day' } };
const ON_CLOSE = { report: 'finsumm', format: 'csv', when: { every: 'close' } };
const [OWN, COOK] = ['/users/treasurer/schedules/Budget', '/users/cook/schedules/Kitchen'];
const months = (mails) => mails.map(({ files }) => /\d{4}-\d\d(?=\.\w+$|-board)/.exec(files[0].filename)[0]);
const fileOf = (mail) => String(mail.files[0].bytes);

function lowerLimit(name, value) {
  const before = LIMITS[name];
  LIMITS[name] = value;
  onTestFinished(() => void Object.assign(LIMITS, { [name]: before }));
}

test("a user's schedule mails their own accounts at the district's time, and only with the rights that they still have", async () => {
  const o = await mailingOffice();
  await o.d.post('/disbursements', disbursement('2025-09-05', { [SUPPLIES]: '4321.99', [COOKS]: '10.25' }));
  const cook = await o.signIn('cook');
  await cook.put(COOK, DAILY);
  expect(await o.standing('Kitchen')).toMatchObject({
    nextAt: '2025-09-11T10:00:00.000Z',
    lastSentAt: null,
    failure: null,
  });
  expect(await o.at('2025-09-11T09:59:59Z')).toEqual([]);

  const [mail, ...others] = await o.at('2025-09-11T10:00:00Z');
  expect(others).toEqual([]);
  expect(mail).toMatchObject({ sentTo: ['cook@example.org'], subject: 'Kitchen: September 2025, Test Local' });
  expect(mail.from.address).toBe('books@example.org');
  expect(fileOf(mail)).toContain('10.25');
  expect(fileOf(mail)).not.toContain('4321.99');
  expect(await o.standing('Kitchen')).toMatchObject({ lastSentAt: '2025-09-11T10:00:00.000Z', lastPeriod: '2025-09' });

  await o.d.put('/users/cook', { role: 'approver', accounts: { include: ['fund:001'] } });
  expect(fileOf((await o.at('2025-09-12T10:00:00Z'))[0])).toMatch(/^(?!.*10\.25).*4321\.99/s);

  await o.d.put('/users/cook', { role: 'cashier' });
  expect(await o.at('2025-09-13T10:00:00Z')).toEqual([]);
  expect((await o.standing('Kitchen')).failure).toContain('cook has the cashier role, which may not have schedules');
  await o.d.delete('/users/cook');
  expect(await o.at('2025-09-14T10:00:00Z')).toEqual([]);
  expect((await o.standing('Kitchen')).failure).toContain('cook has no role in this district');
  await o.d.delete(COOK);
  expect((await o.d.get('/schedules')).items).toEqual([]);
});

test("only one who manages schedules, and holds the owner's rights, sees or changes another's or names addresses", async () => {
  const o = await mailingOffice();
  await o.d.put(OWN, DAILY);
  await o.d.put('/saved-reports/All', { report: 'budsum', options: {} });
  const cook = await o.signIn('cook');
  await cook.put(COOK, DAILY);
  expect((await cook.get('/schedules')).items.map(({ name }) => name)).toEqual(['Kitchen']);
  expect((await cook.get('/mail-addresses')).items.map(({ username }) => username)).toEqual(['cook']);
  for (const body of [
    { ...DAILY, to: ['friend@example.com'] },
    { ...DAILY, report: 'All' },
    { ...DAILY, report: 'findet' },
    { boardPacket: true, when: DAILY.when },
  ])
    await cook.refused('FORBIDDEN', `PUT ${COOK}`, body);

  await o.d.put('/roles/mailer', { permissions: ['schedules:post', 'schedules:manage'] });
  const mailer = await person(o.d, 'mailer');
  const narrowed = await person(o.d, 'treasurer', { accounts: CAFETERIA });
  // A token that the treasurer made is not the treasurer.
  const { token } = await (await o.signIn('treasurer')).post('/tokens', { name: 'Small', role: 'requester' });
  for (const [caller, options] of [[cook], [mailer], [narrowed], [o.d, { token }]]) {
    await caller.refused('FORBIDDEN', `PUT ${OWN}`, DAILY, options);
    await caller.refused('FORBIDDEN', `DELETE ${OWN}`, undefined, options);
    await caller.refused('FORBIDDEN', `${OWN}/send`, {}, options);
    await caller.refused(
      'FORBIDDEN',
      'PUT /users/treasurer/mail',
      { address: 'me@example.com', notices: true },
      options,
    );
  }
  await cook.refused('FORBIDDEN', `GET ${OWN}`);
  await cook.refused('FORBIDDEN', 'GET /users/treasurer/mail');
  expect((await narrowed.get('/schedules')).items.map(({ name }) => name)).toEqual(['Kitchen']);
});

test('the address of one who is invited is set only by someone who holds the role that they are invited to', async () => {
  const o = await mailingOffice();
  const other = await smallDistrict({ service: o.d.service });
  await other.post('/users', {
    username: 'guest',
    name: 'A guest',
    role: 'auditor',
    password: 'a long enough password',
  });
  const invited = await (await o.signIn('treasurer')).put('/users/guest', { role: 'treasurer' });
  expect(invited.invited).toBe(true);
  await o.d.put('/roles/mailer', { permissions: ['schedules:post', 'schedules:manage'] });
  const mail = { address: 'me@example.org', notices: true };
  await (await person(o.d, 'mailer')).refused('FORBIDDEN', 'PUT /users/guest/mail', mail);
  expect(await (await person(o.d, 'treasurer')).put('/users/guest/mail', mail)).toMatchObject(mail);
});

test("mail goes only to the district's domains, as they are at the time", async () => {
  const o = await mailingOffice();
  await o.d.put(OWN, { ...DAILY, to: ['chair@example.org', 'member@example.com'] });
  await o.d.put('/mail-settings', { domains: ['Example.org'] });
  expect(await o.at('2025-09-11T10:00:00Z')).toEqual([]);
  expect((await o.standing('Budget')).failure).toContain('not to member@example.com');
  for (const address of ['a@notexample.org', 'a@example.org.example.com'])
    await o.d.refused('ADDRESS_NOT_ALLOWED', 'PUT /users/cook/mail', { address, notices: true });
  for (const address of ['a@example.org, b@example.com', 'a@example.org\r\nBcc: b@example.com', 'A <a@example.org>'])
    await o.d.refused('INVALID_REQUEST', `PUT ${OWN}`, { ...DAILY, to: [address] });
  await o.d.put(OWN, { ...DAILY, to: ['chair@example.org'] });
  expect((await o.standing('Budget')).failure).toBeNull();
  expect((await o.at('2025-09-12T10:00:00Z')).map(({ sentTo }) => sentTo)).toEqual([['chair@example.org']]);
});

test('a schedule that could not work is refused, and one that waits for something is warned of', async () => {
  const o = await mailingOffice();
  const refusal = async (changes, code = 'INVALID_REQUEST') =>
    faults(await o.d.refused(code, `PUT ${OWN}`, { ...DAILY, ...changes })).map((each) => each.split(' ')[1]);
  expect(await refusal({ boardPacket: true })).toEqual(['report', 'format']);
  expect(await refusal({ when: { every: 'week', day: 3 } })).toEqual(['when.day', 'when.weekday']);
  expect(await refusal({ when: { every: 'month', day: 31 } })).toEqual(['when.day']);
  expect(await refusal({ when: { every: 'close', at: '06:00' }, month: 'previous' })).toEqual(['when.at', 'month']);
  expect(await refusal({ options: { period: '2025-08' } })).toEqual(['options.period']);
  expect(await refusal({ options: { vendor: '100' } })).toEqual(['vendor']);
  expect(await refusal({ report: 'nothing' }, 'NOT_FOUND')).toEqual(['report']);
  await o.d.refused('NOT_FOUND', 'PUT /users/stranger/schedules/Budget', DAILY);

  await o.d.put('/users/treasurer/mail', { address: null, notices: true });
  expect(warningCodes(await o.d.put(OWN, DAILY))).toEqual(['NOT_MAILED']);
  await o.d.refused('MAIL_NOT_SET_UP', `${OWN}/send`, {});
  lowerLimit('schedules', 1);
  await o.d.refused('TOO_LARGE', `PUT ${OWN}2`, DAILY);

  vi.stubEnv('FUNDBOOK_SMTP_URL', '');
  expect(warningCodes(await o.d.put(COOK, DAILY))).toEqual(['NOT_MAILED']);
  await o.d.refused('MAIL_NOT_SET_UP', `${COOK}/send`, {});
  expect(await o.at('2025-09-12T10:00:00Z')).toEqual([]);
  expect(await o.d.get('/mail-settings')).toEqual({ domains: [], on: false });
});

test('runs that were missed while the service was down happen once, for the time that the last was due', async () => {
  const o = await mailingOffice({ directory: scratchDirectory() });
  await o.d.post('/receipts', receipt('2025-07-15', { [TAXES]: '777.00' }));
  await o.d.put('/saved-reports/Year', { report: 'revled', options: {}, yearToDate: true });
  // 23:30 on October 31 is November in UTC.
  await o.d.put(OWN, { report: 'Year', format: 'csv', when: { every: 'month-end', at: '23:30' } });
  await o.at();
  await o.restartAt('2025-11-03T12:00:00Z');
  const mails = await o.at();
  expect(months(mails)).toEqual(['2025-10']);
  expect(mails[0].text).toContain('From 2025-07-01 to 2025-10-31');
  expect(fileOf(mails[0])).toContain('777.00');
  await o.restartAt('2025-11-04T12:00:00Z');
  expect(await o.at()).toEqual([]);
  expect(months(await o.at('2025-12-01T04:30:00Z'))).toEqual(['2025-11']);
});

test('a saved report keeps the dates that it was saved with, and a schedule can be for the month before', async () => {
  const o = await mailingOffice();
  await o.d.put('/saved-reports/Since', { report: 'revled', options: { from: '2025-07-20' } });
  await o.d.put('/saved-reports/July', { report: 'finsumm', options: { period: '2025-07' } });
  await o.d.put(OWN, { report: 'Since', month: 'previous', when: { every: 'month', day: 1 } });
  const fixed = await o.d.put(`${OWN}2`, { report: 'July', when: { every: 'month', day: 2 } });
  expect(warningCodes(fixed)).toEqual(['FIXED_DATES']);
  expect((await o.at('2025-10-01T10:00:00Z'))[0].text).toContain('From 2025-07-20 to 2025-09-30');
  expect((await o.at('2025-10-02T10:00:00Z'))[0].subject).toBe('Budget2: July 2025, Test Local');
  await o.d.delete('/saved-reports/July');
  expect((await o.standing('Budget2')).failure).toContain('There is no report "July"');
});

test.each([
  ['02:30', '2026-03-07T00:00:00Z', ['03-07T07:30', '03-08T07:00', '03-09T06:30']],
  ['01:30', '2025-11-01T00:00:00Z', ['11-01T05:30', '11-02T05:30', '11-03T06:30']],
])('%s comes once on each day around a change of the clocks', (at, start, expected) => {
  const calendar = new Calendar(at, '* * *', 'America/New_York');
  const times = [];
  for (let step = 0, last = new Date(start); step < 3 * 48; step += 1) {
    const due = calendar.latest(last, new Date(Date.parse(start) + step * 1_800_000));
    if (due) times.push(due.toISOString().slice(5, 16));
    last = due ?? last;
  }
  expect(times).toEqual(expected);
});

test('each month that is closed is mailed once, and again if it is reopened and closed again', async () => {
  const o = await mailingOffice({ now: '2025-12-10T16:00:00Z' });
  const close = (period) => o.d.act(`/periods/${period}/close`, {});
  const reopen = (period) => o.d.act(`/periods/${period}/reopen`, { reason: 'A late check' });
  await close('2025-07');
  await o.d.put(OWN, ON_CLOSE);
  await o.d.act('/periods/2025-08/close?dryRun=true', {});
  expect(await o.at()).toEqual([]);
  await close('2025-09');
  expect(months(await o.at())).toEqual(['2025-08', '2025-09']);
  await close('2025-09');
  await reopen('2025-09');
  expect(await o.at()).toEqual([]);
  await close('2025-09');
  const again = await o.at();
  expect(months(again)).toEqual(['2025-09']);
  expect(again[0].text).toContain('September 2025 was reopened and has been closed again');

  // While mail is down, October is closed twice, and November is closed and reopened.
  o.box.mode = 'down';
  await close('2025-11');
  await reopen('2025-10');
  await close('2025-10');
  await o.at();
  o.box.mode = 'up';
  expect(months(await o.at('2025-12-11T16:00:00Z'))).toEqual(['2025-10']);
});

test('the board packet is sent at once on request, once for a request that is sent twice', async () => {
  const o = await mailingOffice();
  await o.d.act('/periods/2025-07/close', {});
  await o.d.put(OWN, { boardPacket: true, when: { every: 'close' } });
  const send = () => o.d.act(`${OWN}/send`, {}, { headers: { 'idempotency-key': 'once' } });
  await o.d.act(`${OWN}/send?dryRun=true`, {});
  expect(await o.at()).toEqual([]);
  expect(await send()).toMatchObject({ period: '2025-07', recipients: ['treasurer@example.org'] });
  const mails = await o.at();
  expect(months(mails)).toEqual(['2025-07']);
  expect(fileOf(mails[0])).toMatch(/^%PDF.*%%EOF\s*$/s);
  await send();
  expect(await o.at()).toEqual([]);
  await o.d.act(`${OWN}/send`, { period: '2025-08' });
  expect(months(await o.at())).toEqual(['2025-08']);
  await o.d.refused('DATE_OUT_OF_RANGE', `${OWN}/send`, { period: '2015-08' });
});

test('a mail server that is down, slow or wrong is named, counted and tried again, and no posting waits for it', async () => {
  const o = await mailingOffice({ directory: scratchDirectory() });
  const failure = async () => (await o.standing('Budget')).failure;
  await o.d.put(OWN, DAILY);
  o.box.mode = 'wrong-password';
  await o.at('2025-09-11T10:00:00Z');
  expect(await failure()).toContain('does not accept the name and password');
  expect(await o.metrics()).toMatch(/^fundbook_\w*fail\w*{duty="schedules"} 1$/m);
  expect(JSON.stringify([o.logged, await failure()])).not.toMatch(/word(%20| )of/);
  expect(MAIL_PASSWORD).toMatch(/word of/);
  o.box.mode = 'down';
  await o.at('2025-09-11T11:00:00Z');
  expect(await failure()).toContain('cannot be reached');

  // The service stops without waiting for a server that says nothing.
  o.box.mode = 'silent';
  const before = o.box.connections;
  await o.restartAt('2025-09-11T13:00:00Z');
  await vi.waitUntil(() => o.box.connections > before, { timeout: 30_000 });
  await o.d.post('/receipts', receipt('2025-09-11', { [TAXES]: '5.00' }));
  lowerLimit('mailSeconds', 0.05);
  await o.restartAt('2025-09-11T14:00:00Z');
  await o.at();
  expect(await failure()).toContain('too slow');

  LIMITS.mailSeconds = 60;
  o.box.mode = 'up';
  expect(await o.at('2025-09-11T16:00:00Z')).toHaveLength(1);
  expect(await failure()).toBeNull();
  await o.box.stop();
  await o.at('2025-09-12T10:00:00Z');
  expect(await failure()).toContain('ECONNREFUSED');
});

test('an address that the server refuses is named, and the others get the mail once', async () => {
  const o = await mailingOffice();
  await o.d.put(OWN, { ...DAILY, to: ['nobody@example.org', 'chair@example.org'] });
  await o.d.put(`${OWN}2`, { ...DAILY, to: ['nobody@example.org'] });
  expect((await o.at('2025-09-11T10:00:00Z')).map(({ sentTo }) => sentTo)).toEqual([['chair@example.org']]);
  expect(await o.at('2025-09-11T20:00:00Z')).toEqual([]);
  expect((await o.standing('Budget')).failure).toContain('for nobody@example.org');
  expect((await o.standing('Budget2')).failure).toContain('550 No such user');
});

test('a report that is too large is not mailed, and the next run is not held up', async () => {
  const o = await mailingOffice();
  await o.d.put(OWN, DAILY);
  lowerLimit('mailedBytes', 100);
  expect(await o.at('2025-09-11T10:00:00Z')).toEqual([]);
  expect((await o.standing('Budget')).failure).toMatch(/not sent for September 2025.*too large to mail/);
  LIMITS.mailedBytes = 100_000;
  expect(await o.at('2025-09-12T10:00:00Z')).toHaveLength(1);
  expect((await o.standing('Budget')).failure).toBeNull();
});

test("users' text stays text in the subject, the body and the file's name", async () => {
  const o = await mailingOffice();
  const name = '<b>Año</b> "x" =?UTF-8?Q?=0ABcc?=';
  const path = `/users/treasurer/schedules/${encodeURIComponent(name)}`;
  o.d.sqlite().prepare('update district set name = ?').run('Local\r\nBcc: spy@example.com\r\n.\r\nQUIT');
  await o.d.put(`/saved-reports/${encodeURIComponent('a"; b.exe')}`, { report: 'budsum', options: {} });
  await o.d.put(path, { ...DAILY, report: 'a"; b.exe' });
  await o.d.act(`${path}/send`, {});
  const [mail] = await o.at();
  expect(mail.sentTo).toEqual(['treasurer@example.org']);
  expect(mail.subject).toBe('<b>Año</b> "x" = ?UTF-8?Q?=0ABcc?=: September 2025, Local Bcc: spy@example.com . QUIT');
  expect([mail.bcc, mail.html]).toEqual([undefined, undefined]);
  expect(mail.text).toContain(name);
  expect(mail.files.map(({ filename }) => filename)).toEqual([`${o.d.irn}-budsum-2025-09.csv`]);
});
