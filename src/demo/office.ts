// The people of the demo's office, and what waits for each of them at the end of June.

import type { AccountScope } from '../core/account-scope.js';
import { present } from '../core/collections.js';
import type { Role } from '../core/roles.js';
import { approve, reject } from '../features/approvals/deciding.js';
import { putRules } from '../features/approvals/rules.js';
import { keepDraft } from '../features/requisitions/drafts.js';
import { postRequisition } from '../features/requisitions/requisitions.js';
import { putUserMail } from '../features/schedules/addresses.js';
import { putSchedule } from '../features/schedules/commands.js';
import type { Held } from '../ledger/write/holding.js';
import type { Access } from '../platform/access/callers.js';
import { permissionsOf } from '../platform/access/district-roles.js';
import { grantRole, personOfUser } from '../platform/access/members.js';
import type { Districts } from '../platform/districts/districts.js';
import { recordInvoice } from '../posting/payables/invoices.js';
import { postReceipt } from '../posting/treasury/receipts.js';
import { vendorNumber } from './business.js';
import { CLASS_FEES, CLASSROOM_SUPPLIES, DEMO_DISTRICT, TEXTBOOKS } from './chart.js';
import { Story, type Submit } from './story.js';
import { submitterFor } from './year.js';

const ELEMENTARY: AccountScope = { include: ['opu:001'] };

/** The treasurer is first. */
export const OFFICE: { role: Role; name: string; accounts?: AccountScope; finds: string }[] = [
  { role: 'treasurer', name: 'Demo treasurer', finds: 'a large purchase to approve, and June to close' },
  { role: 'requester', name: 'Demo teacher', accounts: ELEMENTARY, finds: "a draft, and one building's budget" },
  { role: 'approver', name: 'Demo principal', finds: 'a requisition to approve' },
  { role: 'payables', name: 'Demo payables clerk', finds: 'invoices to pay' },
  { role: 'cashier', name: 'Demo cashier', finds: 'a receipt that was sent back' },
  { role: 'board', name: 'Demo board member', finds: "the year's summaries" },
  { role: 'payroll', name: 'Demo payroll clerk', finds: 'a payroll to settle' },
  { role: 'auditor', name: 'Demo auditor', finds: 'everything, to read' },
  { role: 'extract', name: 'Demo EMIS coordinator', finds: 'the H file' },
];

const steps = (...roles: Role[]): { role: Role }[] => roles.map((role) => ({ role }));
const idOf = (answer: object): string => String((answer as Held).approval.id);

async function leaveWork(story: Story, as: (role: Role) => Submit): Promise<void> {
  const [teacher, principal, treasurer] = [as('requester'), as('approver'), as('treasurer')];
  const [date, vendor] = [story.day(6, 29), vendorNumber('Sample School Supply')];
  await treasurer(putRules, {
    rules: [
      { type: 'requisition', over: '1000.00', steps: steps('approver', 'treasurer') },
      { type: 'requisition', steps: steps('approver') },
      { type: 'receipt', over: '5000.00', accounts: { include: ['receipt:1740'] }, steps: steps('treasurer') },
      { type: 'vendor-bank-change', steps: steps('treasurer') },
    ],
  });
  const ask = async (memo: string, description: string, quantity: string, unitPrice: string): Promise<string> => {
    const lines = [{ account: CLASSROOM_SUPPLIES, description, quantity, unitPrice }];
    return idOf(await teacher(postRequisition, { date, vendor, memo, lines }));
  };
  await principal(approve, { id: await ask('Art room', 'Watercolor sets', '24', '6.25') });
  await principal(approve, { id: await ask('Third grade', 'Microscopes', '8', '189.00') });
  await ask('Summer reading', 'Composition books', '60', '1.85');
  await teacher(keepDraft, { memo: 'Science fair', lines: [{ description: 'Poster board', quantity: '30' }] });

  const fees = { date, receivedFrom: 'Parents', lines: [{ account: CLASS_FEES, amount: '6400.00' }] };
  const id = idOf(await as('cashier')(postReceipt, fees));
  await treasurer(reject, { id, reason: 'The deposit slip says 640.00. Please enter it again.' });

  for (const [name, number, account, amount] of [
    ['Sample School Supply', 'S-7731', CLASSROOM_SUPPLIES, '412.80'],
    ['Sample School Supply', 'S-7731-CR', CLASSROOM_SUPPLIES, '-38.00'],
    ['Fable Press', 'F-2209', TEXTBOOKS, '265.00'],
  ] as const) {
    const dates = { date: story.day(6, 22), receivedDate: story.day(6, 22), dueDate: story.day(6, 30) };
    await as('payables')(recordInvoice, { vendor: vendorNumber(name), number, ...dates, lines: [{ account, amount }] });
  }
}

/** They are mailed only if the demo is started with a mail server. */
async function leaveSchedules(submit: Submit, usernameOf: (role: Role) => string): Promise<void> {
  for (const role of ['treasurer', 'approver', 'requester'] as const)
    await submit(putUserMail, { username: usernameOf(role), address: `${role}@example.org`, notices: true });
  await submit(putSchedule, {
    username: usernameOf('treasurer'),
    name: 'Board packet',
    boardPacket: true,
    when: { every: 'close' },
    to: ['board@example.org'],
  });
  await submit(putSchedule, {
    username: usernameOf('requester'),
    name: 'Elementary budget',
    report: 'budsum',
    when: { every: 'week', weekday: 'monday', at: '06:00' },
  });
}

/** Makes a user for each role, all with one password, and gives each some work. */
export async function staffOffice(
  districts: Districts,
  { users }: Access,
  usernameOf: (role: Role) => string,
  password: string,
): Promise<void> {
  const { irn } = DEMO_DISTRICT;
  for (const { role, name, accounts } of OFFICE) {
    const username = usernameOf(role);
    await users.create({ username, name, password });
    users.noteDistrict(username, irn);
    await submitterFor(districts)(grantRole, { username, name, role, accounts });
  }
  await leaveSchedules(submitterFor(districts), usernameOf);
  const { db, district } = districts.books(irn);
  await leaveWork(new Story(district.firstFiscalYear), (role) => {
    const username = usernameOf(role);
    const caller = {
      name: `${username} (user)`,
      person: personOfUser(username),
      role,
      permissions: present(permissionsOf(db, role), role),
    };
    return submitterFor(districts, caller);
  });
}
