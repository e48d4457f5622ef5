import { describe, expect, test } from 'vitest';
import { chainHead } from '../../../src/ledger/audit/audit.js';
import { verifyFile } from '../../../src/platform/districts/verify.js';
import { fundbook } from '../../support/cli.js';
import { clientOf, GENERAL, idOfAccount, SUPPLIES, TAXES } from '../../support/district.js';
import { bytesOf, districtOnDisk, scribbleOn, serviceOn, taxes } from '../../support/files.js';
import { scratchDirectory } from '../../support/service.js';

const headOf = (d) => chainHead(d.service.districts.books(d.irn).db);
const ONE_CENT_MORE = `update balances set amount = amount - 1 where account_id = ${idOfAccount(TAXES)}`;

describe('verify', () => {
  test('prints the head of a sound file that is being served, and writes nothing', async () => {
    const { d, directory, file } = await districtOnDisk();
    const before = d.contents();
    expect(await fundbook(['verify', '--data', directory])).toEqual({
      code: 0,
      stdout: `${d.irn} ok, head ${headOf(d)}\n`,
      stderr: '',
    });
    expect(d.contents()).toBe(before);
    expect((await verifyFile(file, { irn: '999999' })).faults).toEqual([`The file holds district ${d.irn}.`]);
  });

  test.each([
    ['update lines set amount = amount + 1 where entry_id = 2', 'The chain breaks at audit record 6'],
    ["update documents set party = 'Someone else' where id = 2", 'The chain breaks at audit record 6'],
    ["update lines set period = '2025-09' where entry_id = 2", 'A line of entry 2 is in another book or month'],
    ["update lines set book = 'accrual' where entry_id = 2", 'A line of entry 2 is in another book or month'],
    [
      "insert into documents (type, date, body, recorded_by, recorded_at) values ('receipt', '2025-08-01', '{}', 'x', 'x')",
      'No audit record covers document D4',
    ],
    ["update payroll_payments set employee_id = 'E9' where id = 'T'", 'The payments of payroll run "R1"'],
    ["delete from payroll_payments where id = 'C'", 'The payments of payroll run "R1"'],
    ["update archives set chain_head = 'other'", 'Archive 1, of 2025-07, holds a head that is not in the chain'],
    ['delete from archives', 'refers to a row of archives that does not exist'],
    [ONE_CENT_MORE, `${TAXES} in 2025-08, cash book: the journal has -500.00, and -500.01 is kept.`],
    [
      "delete from cash_balances where period = '2025-08'",
      `${GENERAL} in 2025-08, cash book, revenue: the journal has -500.00, and 0.00 is kept.`,
    ],
    [`insert into balances values (${idOfAccount(TAXES)}, 'budget', '2031-01', 7)`, 'has 0.00, and 0.07 is kept'],
    ['update district set turnover = 0', 'The sum of all debits'],
  ])('finds: %s', async (statement, fault) => {
    const { d, file } = await districtOnDisk();
    d.sqlite().pragma('foreign_keys = OFF');
    d.tamper(statement);
    expect((await verifyFile(file)).faults[0]).toContain(fault);
  });

  test('finds a chain that was cut short only when given an earlier head', async () => {
    const { d, file } = await districtOnDisk();
    const first = headOf(d);
    await d.patch('/settings', { name: 'Renamed Local' });
    const second = headOf(d);
    d.tamper(`delete from audit_records where hash = '${second}'`);
    expect((await verifyFile(file, { head: first })).faults).toEqual([]);
    expect((await verifyFile(file, { head: second })).faults[0]).toContain('does not pass through');
  });

  test('names a damaged file, and goes on to the next', async () => {
    const { service, directory, file, irn } = await districtOnDisk();
    const other = await districtOnDisk(directory, service);
    await service.app.close();
    scribbleOn(file, 'lines');
    const { code, stdout, stderr } = await fundbook(['verify', '--data', directory]);
    expect({ code, stderr }).toEqual({ code: 1, stderr: `fundbook: Not verified: ${irn}.\n` });
    expect(stdout).toContain(`${irn} FAILED`);
    expect(stdout).toContain(`${other.irn} ok`);
  });

  test('fails where there is nothing to verify', async () => {
    const { code, stderr } = await fundbook(['verify', '--data', scratchDirectory()]);
    expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining('holds no district') });
  });
});

describe('rebuild', () => {
  test('makes the kept balances again, and the audit trail says what it corrected', async () => {
    const { d, service, directory, file, irn } = await districtOnDisk();
    const sound = await d.report('finsumm', '2025-11');
    d.tamper(ONE_CENT_MORE);
    d.tamper('delete from cash_balances');
    await service.app.close();

    expect((await fundbook(['rebuild', '--data', directory])).code).toBe(0);
    expect((await verifyFile(file)).faults).toEqual([]);
    const again = clientOf(await serviceOn(directory), irn);
    expect(await again.report('finsumm', '2025-11')).toEqual(sound);
    await again.expectBalanced('2025-11');
    expect(again.sqlite().prepare('select actor, action, detail from audit_records order by id desc').get()).toEqual({
      actor: 'operator',
      action: 'balances.rebuild',
      detail: expect.stringContaining('-500.01 is kept'),
    });
    await again.post('/receipts', taxes('1.00'));
  });

  test('refuses a broken chain, and changes nothing', async () => {
    const { d, service, directory, file } = await districtOnDisk();
    d.tamper('update lines set amount = amount * 2 where entry_id = 2');
    await service.app.close();
    const before = bytesOf(file);
    const { code, stdout } = await fundbook(['rebuild', '--data', directory]);
    expect({ code, stdout }).toEqual({
      code: 1,
      stdout: expect.stringContaining('The chain breaks at audit record 6'),
    });
    expect(bytesOf(file)).toBe(before);
  });
});

describe('purchase orders', () => {
  async function withOrder() {
    const district = await districtOnDisk();
    const order = { date: '2025-11-01', number: 'P1', payee: 'Acme', lines: [{ account: SUPPLIES, amount: '500.00' }] };
    await district.d.post('/purchase-orders', order);
    expect((await verifyFile(district.file)).faults).toEqual([]);
    return district;
  }

  test.each(['delete from order_spans', 'update order_spans set still_open = 0'])(
    'verify finds, and rebuild mends: %s',
    async (damage) => {
      const { d, service, directory, file, irn } = await withOrder();
      d.tamper(damage);
      expect(await verifyFile(file)).toMatchObject({
        faults: [expect.stringContaining('Order "P1"')],
        remedy: expect.stringContaining('rebuild'),
      });
      await service.app.close();
      expect((await fundbook(['rebuild', '--data', directory])).code).toBe(0);
      const again = clientOf(await serviceOn(directory), irn);
      expect((await again.report('posumm', { period: '2026-08', outstanding: true })).rows).toHaveLength(1);
    },
  );

  test('verify finds a movement that the journal does not bear out', async () => {
    const { d, file } = await withOrder();
    d.tamper('update order_movements set amount = amount + 100');
    expect(await verifyFile(file)).toMatchObject({
      faults: [`${SUPPLIES}: the journal has 500.00 encumbered, and its orders have 501.00 open.`],
      remedy: expect.stringContaining('restore'),
    });
  });
});
