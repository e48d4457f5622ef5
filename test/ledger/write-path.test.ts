import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { localCaller } from '../../src/core/roles.js';
import { firstBrokenRecord } from '../../src/ledger/audit/audit.js';
import { createAccounts, deleteAccount } from '../../src/ledger/chart/accounts.js';
import { post } from '../../src/ledger/write/journal.js';
import { command } from '../../src/ledger/write/work.js';
import { postReceipt } from '../../src/posting/treasury/receipts.js';
import {
  clientOf,
  faults,
  GENERAL,
  lines,
  newDistrict,
  receipt,
  SUPPLIES,
  smallDistrict,
  TAXES,
} from '../support/district.js';
import { cook, run } from '../support/payroll.js';
import { NOW, scratchDirectory, startService } from '../support/service.js';

const taxes = (amount = '10.00') => receipt('2025-08-01', { [TAXES]: amount });
const key = (value) => ({ headers: { 'idempotency-key': value } });
const received = async (d) => (await d.report('finsumm', '2025-08')).totals.fytdReceived;

test('faults come in the order of the request, whatever order they are found in', async () => {
  const d = await smallDistrict();
  const late = {
    lines: lines({ '001-1999-0000-000000-000': '1.00' }),
    bank: '601',
    receivedFrom: 'County',
    date: '2020-01-01',
  };
  expect(faults(await d.refused('UNKNOWN_ACCOUNT', '/receipts', late))).toEqual([
    'UNKNOWN_ACCOUNT lines[0].account',
    'WRONG_ACCOUNT_TYPE bank',
    'DATE_OUT_OF_RANGE date',
  ]);
});

describe('a dry run', () => {
  test('gives the real answer and stores nothing, not even its key or a derived account', async () => {
    const d = await smallDistrict();
    const before = d.contents();
    const { dryRun, ...preview } = await d.act('/payroll/runs?dryRun=true', run('R1', [cook()]), key('k'));
    expect([dryRun, d.contents()]).toEqual([true, before]);
    expect(await d.post('/payroll/runs', run('R1', [cook()]), key('k'))).toEqual(preview);
  });

  test('must be spelled right, so that a slip never posts', async () => {
    const d = await smallDistrict();
    for (const query of ['dryrun=true', 'dryRun=yes', 'dryRun=', 'dryRun'])
      await d.refused('INVALID_REQUEST', `/receipts?${query}`, taxes());
  });
});

describe('an idempotency key', () => {
  test('gets the first answer again, in any key order, even once the month is closed', async () => {
    const d = await smallDistrict();
    const first = await d.post('/receipts', taxes(), key('a'));
    await d.act('/periods/2025-08/close');
    const again = await d.request('POST', '/receipts', Object.fromEntries(Object.entries(taxes()).reverse()), key('a'));
    expect(again).toMatchObject({ status: 201, body: first, headers: { 'idempotent-replay': 'true' } });
    expect(await received(d)).toBe('10.00');
  });

  test('is refused with another body, route or path', async () => {
    const d = await smallDistrict();
    await d.post('/receipts', taxes(), key('a'));
    await d.refused('IDEMPOTENCY_KEY_REUSED', '/receipts', taxes('11.00'), key('a'));
    await d.refused('IDEMPOTENCY_KEY_REUSED', '/periods/2025-07/close', {}, key('a'));
    await d.act('/periods/2025-07/close', {}, key('b'));
    await d.refused('IDEMPOTENCY_KEY_REUSED', '/periods/2025-08/close', {}, key('b'));
  });

  test('is not used up by a refusal', async () => {
    const d = await smallDistrict();
    await d.refused('DATE_OUT_OF_RANGE', '/receipts', { ...taxes(), date: '1999-01-01' }, key('a'));
    await d.post('/receipts', taxes(), key('a'));
  });

  test('is used up by a run that was known by its reference', async () => {
    const d = await smallDistrict();
    await d.post('/payroll/runs', run('R1', [cook()]));
    for (const _try of [1, 2]) await d.act('/payroll/runs', run('R1', [cook()]), key('a'));
    await d.refused('IDEMPOTENCY_KEY_REUSED', '/receipts', taxes(), key('a'));
  });
});

describe('commands that arrive together', () => {
  const submit = (d, input, more = {}) =>
    d.service.districts.submit(d.irn, { command: postReceipt, input, caller: localCaller('test'), ...more });

  test('share one commit, and one that fails or is a dry run leaves the others stored', async () => {
    const d = await smallDistrict({ service: await startService({ directory: scratchDirectory() }) });
    const pagesWritten = () => d.sqlite().pragma('wal_checkpoint(restart)')[0].log;
    pagesWritten();
    await submit(d, taxes('0.01'));
    const alone = pagesWritten();

    const halfDone = command('half-done', (work) => {
      postReceipt.run(work, taxes('400.00'));
      throw new Error('after writing');
    });
    const outcomes = await Promise.allSettled([
      submit(d, taxes('1.00')),
      submit(d, {}, { command: halfDone }),
      submit(d, taxes('800.00'), { dryRun: true }),
      ...Array.from({ length: 5 }, () => submit(d, taxes('2.00'))),
    ]);
    expect(outcomes.map((outcome) => outcome.status === 'fulfilled')).toEqual([
      true,
      false,
      true,
      true,
      true,
      true,
      true,
      true,
    ]);
    expect(pagesWritten()).toBeLessThan(alone * 2);
    expect(await received(d)).toBe('11.01');
    await d.expectBalanced('2025-08');
  });

  test('are all told of the failure if their commit fails, and the next ones go through', async () => {
    const d = await smallDistrict();
    const spoilsCommit = command('spoil', ({ db }) => {
      db.$client.exec(
        "pragma defer_foreign_keys = on; insert into entries (document_id, date, book) values (999, '2025-08-01', 'cash')",
      );
      return {};
    });
    const outcomes = await Promise.allSettled([submit(d, taxes()), submit(d, {}, { command: spoilsCommit })]);
    expect(outcomes.map((outcome) => outcome.status)).toEqual(['rejected', 'rejected']);
    await submit(d, taxes('3.00'));
    expect(await received(d)).toBe('3.00');
  });

  test('see the accounts that those before them stored, and none that a dry run or a refusal made', async () => {
    const d = await smallDistrict();
    const fees = '001-1740-0000-000000-000';
    const create = (more) =>
      submit(d, { accounts: [{ code: fees, description: 'Fees' }] }, { command: createAccounts, ...more });
    const use = () => submit(d, receipt('2025-08-15', { [fees]: '5.00' }));
    const halfDone = {
      name: 'half-done',
      run(work, input) {
        createAccounts.run(work, input);
        throw new Error('after writing');
      },
    };
    const remove = () => submit(d, { code: fees }, { command: deleteAccount });
    const outcomes = await Promise.allSettled([
      create({ dryRun: true }),
      use(),
      create({ command: halfDone }),
      use(),
      create(),
      use(),
      remove(),
    ]);
    expect(outcomes.map(({ reason }) => reason?.code ?? reason?.message ?? 'done')).toEqual([
      'done',
      'UNKNOWN_ACCOUNT',
      'after writing',
      'UNKNOWN_ACCOUNT',
      'done',
      'done',
      'ACCOUNT_IN_USE',
    ]);
  });

  test('post one run once', async () => {
    const d = await smallDistrict();
    const replies = await Promise.all(
      Array.from({ length: 5 }, () => d.request('POST', '/payroll/runs', run('R1', [cook()]))),
    );
    expect(replies.map((reply) => reply.status).sort()).toEqual([200, 200, 200, 200, 201]);
  });
});

describe('the journal', () => {
  test.each([
    [
      'out of balance in 001-0000',
      [
        [SUPPLIES, 100],
        ['006-0000:200', -100],
      ],
    ],
    [
      'Due From differs from Due To',
      [
        [SUPPLIES, 100],
        ['001-0000:630', -100],
      ],
    ],
    [
      'not those of its open transfers',
      [
        ['001-0000:391', 100],
        ['001-0000:630', -100],
      ],
    ],
    [
      'only an opening balance',
      [
        ['001-0000:200', 100],
        ['001-0000:909', -100],
      ],
    ],
  ])('stops a faulty rule: %s', async (breach, amounts) => {
    const d = await smallDistrict();
    const entries = [
      { date: '2025-08-01', book: 'cash', lines: amounts.map(([account, amount]) => ({ account, amount })) },
    ];
    const faulty = {
      name: 'faulty',
      run: (work) => post(work, { type: 'receipt', date: '2025-08-01', body: {}, entries }),
    };
    await expect(
      d.service.districts.submit(d.irn, { command: faulty, input: {}, caller: localCaller('test') }),
    ).rejects.toThrow(breach);
  });

  test('refuses a posting that would take any sum past what can be kept to the cent', async () => {
    const d = await smallDistrict();
    const huge = { ...taxes(), lines: Array(200).fill({ account: TAXES, amount: '99999999999.99' }) };
    const { id } = await d.post('/receipts', huge);
    await d.refused('SUM_TOO_LARGE', '/receipts', huge);
    expect(await received(d)).toBe('19999999999998.00');
    await d.post(`/receipts/${id}/reverse`, { date: '2025-08-02' });
  });
});

describe('the audit trail', () => {
  test('says who did what and when, and what a change replaced', async () => {
    const d = await newDistrict({ accounts: [GENERAL, TAXES] });
    const clerk = await d.post('/tokens', { name: 'Clerk', role: 'treasurer' });
    await d.patch(`/accounts/${GENERAL}`, { description: 'General' }, clerk);
    const { id } = await d.post('/receipts', taxes(), clerk);
    expect((await d.get('/audit')).items).toMatchObject([
      { action: 'district.create', actor: 'operator', at: NOW },
      { action: 'accounts.create' },
      { action: 'token.create' },
      {
        action: 'account.edit',
        actor: 'Clerk (token 1)',
        detail: { request: { description: 'General' }, replaced: { description: `Account ${GENERAL}` } },
      },
      { action: 'receipt.post', documents: [id] },
    ]);
  });

  test.each([
    ['a line', 'update lines set amount = amount + 1 where entry_id = 1', 4],
    ['a date', "update entries set date = '2025-08-02' where id = 2", 6],
    ['an actor', "update audit_records set actor = 'nobody' where id = 2", 2],
    ['a removed record', 'delete from audit_records where id = 3', 4],
  ])('has a chain that breaks at %s', async (_what, statement, record) => {
    const d = await smallDistrict();
    await d.post('/receipts', taxes());
    const { db } = d.service.districts.books(d.irn);
    expect(firstBrokenRecord(db)).toBeUndefined();
    d.tamper(statement);
    expect(firstBrokenRecord(db)).toBe(record);
  });
});

describe('district files', () => {
  test('are durable, one to a district, and open again after being closed to make room', async () => {
    const directory = scratchDirectory();
    const service = await startService({ directory, maxOpenFiles: 1 });
    const [first, second] = [await smallDistrict({ service }), await smallDistrict({ service })];
    await Promise.all([first.post('/receipts', taxes('1.00')), second.post('/receipts', taxes('2.00'))]);
    expect([
      first.sqlite().pragma('journal_mode', { simple: true }),
      first.sqlite().pragma('synchronous', { simple: true }),
    ]).toEqual(['wal', 2]);
    await service.app.close();

    const restarted = await startService({ directory });
    expect(await Promise.all([first, second].map(({ irn }) => received(clientOf(restarted, irn))))).toEqual([
      '1.00',
      '2.00',
    ]);
    await restarted.app.close();
  });

  test('are not left behind by a refusal or a dry run', async () => {
    const directory = scratchDirectory();
    const { request } = await startService({ directory });
    const district = { irn: '000001', name: 'New Local', firstFiscalYear: 2026 };
    expect((await request('POST', '/v1/districts?dryRun=true', district)).status).toBe(200);
    expect((await request('POST', '/v1/districts', { ...district, firstFiscalYear: 2206 })).body.code).toBe(
      'DATE_OUT_OF_RANGE',
    );
    expect((await request('GET', '/v1/districts/000001')).status).toBe(404);
    expect(readdirSync(directory).filter((name) => name.startsWith('000001'))).toEqual([]);
    expect((await request('POST', '/v1/districts', district)).status).toBe(201);
    expect((await request('POST', '/v1/districts', district)).body.code).toBe('ALREADY_EXISTS');
  });
});
