import { expect, test, vi } from 'vitest';
import { noticeDuty } from '../../../src/features/schedules/notices.js';
import { COOKS, disbursement, receipt, SUPPLIES, TAXES } from '../../support/district.js';
import { approve, held, person, rule } from '../../support/office.js';
import { scratchDirectory } from '../../support/service.js';
import { mailingOffice } from './office.js';

const told = (mails) =>
  Object.fromEntries(mails.map(({ sentTo, text }) => [sentTo[0].split('@')[0], text.match(/(?<=^- .*? )\d+(?=:)/gm)]));

async function approvingOffice(options?) {
  const o = await mailingOffice(options);
  await o.d.put('/approval-rules', { rules: [rule('disbursement', ['approver', 'treasurer'])] });
  const clerk = await person(o.d, 'payables');
  const ask = (amounts, caller = clerk) =>
    held(caller, '/disbursements', disbursement('2025-09-05', amounts, { memo: 'A private matter' }));
  return Object.assign(o, { ask });
}

test('each step is told once, across a restart, to those whose turn it is', async () => {
  const o = await approvingOffice({ directory: scratchDirectory() });
  vi.stubEnv('FUNDBOOK_PUBLIC_URL', 'https://books.example.org');
  const { id } = await o.ask({ [COOKS]: '1234.50' });
  const mails = await o.at();
  expect(told(mails)).toEqual({ cook: ['1'] });
  expect(mails[0].subject).toBe('1 new request waits for your approval, Test Local');
  expect(mails[0].text).toContain('1: Acme, 1,234.50, from payables (token 1)');
  expect(mails[0].text).toContain(`https://books.example.org/d/${o.d.irn}/requests`);
  expect(mails[0].text).not.toContain('private');

  await o.d.post('/receipts', receipt('2025-09-05', { [TAXES]: '5.00' }));
  await o.restartAt('2025-09-11T16:00:00Z');
  await o.addUser('teacher', 'requester');
  expect(await o.at()).toEqual([]);
  await approve(await o.signIn('cook'), id);
  expect(told(await o.at())).toEqual({ treasurer: ['1'] });
  await approve(await o.signIn('treasurer'), id);
  expect(await o.at()).toEqual([]);
});

test('nobody is told of other accounts or of their own request, and a stand-in only of what nobody else can take', async () => {
  const o = await approvingOffice();
  await o.ask({ [COOKS]: '1.00', [SUPPLIES]: '2.00' });
  expect(told(await o.at())).toEqual({ treasurer: ['1'] });
  await o.ask({ [SUPPLIES]: '3.00' }, await o.signIn('treasurer'));
  expect(await o.at()).toEqual([]);
  await o.d.put('/users/cook', { role: 'approver', accounts: null });
  expect(told(await o.at())).toEqual({ cook: ['1', '2'] });
  await o.d.put('/users/cook/mail', { address: 'cook@example.org', notices: false });
  await o.ask({ [COOKS]: '4.00' });
  expect(await o.at()).toEqual([]);
});

test('a notice that could not go is shown and tried again, without what was decided meanwhile', async () => {
  const o = await approvingOffice();
  o.box.mode = 'down';
  const first = await o.ask({ [COOKS]: '1.00' });
  await o.ask({ [COOKS]: '2.00' });
  await o.at();
  expect((await o.d.get('/mail-addresses')).items[0].failure).toContain('The mail server cannot be reached');
  await o.d.act(`/approvals/${first.id}/reject`, { reason: 'Not needed' });
  o.box.mode = 'up';
  expect(told(await o.at('2025-09-10T18:00:00Z'))).toEqual({ cook: ['2'] });
  expect((await o.d.get('/mail-addresses')).items[0].failure).toBeNull();
});

test("a notice of a change to a vendor's bank account holds none of it", async () => {
  const o = await mailingOffice();
  await o.d.post('/vendors', { number: '7', name: 'Birch' });
  await o.d.put('/approval-rules', { rules: [rule('vendor-bank-change', ['treasurer'])] });
  const ach = { routingNumber: '231380104', accountNumber: '0012345678', accountType: 'checking' };
  await held(await person(o.d, 'payables'), 'PATCH /vendors/7', { ach });
  const mails = await o.at();
  expect(told(mails)).toEqual({ treasurer: ['1'] });
  expect(mails[0].text).toContain('Vendor 7');
  expect(mails[0].text).not.toMatch(/5678|231380104/);
});

test('a user who may not approve has no task to wake, and is told once they may', async () => {
  const o = await approvingOffice();
  await o.addUser('teacher', 'requester');
  await o.ask({ [COOKS]: '1.00' });
  await o.at();
  expect(noticeDuty.tasksOf(o.books()).map(({ key }) => key)).toEqual(['cook', 'treasurer']);
  await o.d.put('/users/teacher', { role: 'approver' });
  expect(told(await o.at())).toEqual({ teacher: ['1'] });
});
