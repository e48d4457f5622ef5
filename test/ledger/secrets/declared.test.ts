// A feature that does nothing about its secrets but declare them.
import { Type } from 'typebox';
import { beforeAll, expect, test } from 'vitest';
import { openSnapshot } from '../../../db/connection.js';
import { installed } from '../../../src/api/features.js';
import { read, under, write } from '../../../src/api/routes.js';
import { Secret } from '../../../src/api/secrets.js';
import { refuse } from '../../../src/core/errors.js';
import { Fields, List, Name, Nullable } from '../../../src/core/wire.js';
import { Books } from '../../../src/ledger/books.js';
import { Setting } from '../../../src/ledger/settings.js';
import { command } from '../../../src/ledger/write/work.js';
import { districtFile } from '../../../src/platform/districts/files.js';
import { faults, newDistrict } from '../../support/district.js';
import { serviceOn } from '../../support/files.js';
import { timesOnDisk } from '../../support/secrets.js';
import { scratchDirectory } from '../../support/service.js';

const Payee = Fields({
  name: Name,
  tax: Fields({ id: Nullable(Secret('tax-id', '^\\d{9}$', 'nine digits')) }),
  accounts: Type.Optional(List(Fields({ number: Secret('account', '^\\d+$', 'digits') }), 5)),
});
const payees = new Setting('payee');
const putPayee = command('payee.put', (work, payee) =>
  payee.name === 'Nobody' ? refuse('ALREADY_EXISTS', 'tax.id', `${payee.tax.id} is taken.`) : payees.set(work, payee),
);
const inBulk = command('payee.import', (work) => putPayee.run(work, BIRCH));
const about = (operationId) => ({
  path: '/payee',
  operationId,
  summary: operationId,
  permission: 'district:read',
  answer: Payee,
});
const routes = [
  write({ ...about('putPayee'), method: 'PUT', body: Payee, command: putPayee }),
  write({ ...about('importPayee'), command: inBulk }),
  read({ ...about('getPayee'), read: ({ db }) => payees.get(db) ?? refuse('NOT_FOUND', '', 'There is none.') }),
];

beforeAll(() => {
  const usual = installed().routes;
  installed().routes = [...usual, ...under('Payees', routes)];
  return () => Object.assign(installed(), { routes: usual });
});

const BIRCH = {
  name: 'Birch',
  tax: { id: '310001234' },
  accounts: [{ number: '86753091111' }, { number: '86753092222' }],
};
const MASKED = { name: 'Birch', tax: { id: '****1234' }, accounts: [{ number: '****1111' }, { number: '****2222' }] };

async function onDisk() {
  const directory = scratchDirectory();
  return { directory, d: await newDistrict({ service: await serviceOn(directory) }) };
}

/** As a job reads them, on a snapshot of its own. */
function accountsIn(directory, irn) {
  const db = openSnapshot(districtFile(directory, irn));
  const { secrets } = new Books(db, new Date());
  const numbers = payees.get(db).accounts.map(({ number }) => secrets.reveal('account', number, {}));
  db.$client.close();
  return numbers;
}

test('secrets in objects and lists are sealed and masked, and follow their masks when a list is reordered', async () => {
  const { d, directory } = await onDisk();
  expect(await d.put('/payee', BIRCH)).toMatchObject(MASKED);
  expect(await d.get('/payee')).toEqual(MASKED);
  await d.put('/payee', { ...MASKED, tax: { id: null }, accounts: MASKED.accounts.toReversed() });
  expect(accountsIn(directory, d.irn)).toEqual(['86753092222', '86753091111']);
  await d.service.app.close();
  expect([timesOnDisk(directory, '310001234'), timesOnDisk(directory, '8675309')]).toEqual([0, 0]);
});

test('a mask that two stored secrets share is refused', async () => {
  const { d } = await onDisk();
  const answer = await d.put('/payee', { ...BIRCH, accounts: [{ number: '10001111' }, { number: '20001111' }] });
  const problem = await d.refused('INVALID_REQUEST', 'PUT /payee', { ...BIRCH, accounts: answer.accounts });
  expect(faults(problem)).toEqual(['INVALID_REQUEST accounts[0].number']);
});

test('a command that another runs, as an import does, seals its secrets too', async () => {
  const { d, directory } = await onDisk();
  await d.act('/payee', {});
  expect(await d.act('/payee', {})).toMatchObject(MASKED);
  expect((await d.get('/audit?action=payee')).items[1].detail.replaced).toEqual(MASKED);
  expect(accountsIn(directory, d.irn)).toEqual(['86753091111', '86753092222']);
  await d.service.app.close();
  expect(timesOnDisk(directory, '8675309')).toBe(0);
});

test('a refusal can quote only the mask', async () => {
  const { d } = await onDisk();
  const taken = await d.refused('ALREADY_EXISTS', 'PUT /payee', { ...BIRCH, name: 'Nobody' });
  expect(taken.errors[0].message).toBe('****1234 is taken.');
  const misplaced = await d.refused('INVALID_REQUEST', 'PUT /payee', { ...BIRCH, tax: '310001234' });
  expect(JSON.stringify(misplaced)).not.toContain('310001234');
});
