import { describe, expect, test } from 'vitest';
import {
  CLEARING,
  COOKS,
  COOKS_MEDICARE,
  CUSTODIANS,
  CUSTODIANS_MEDICARE,
  FOOD,
  faults,
  GENERAL,
  net,
  newDistrict,
  SETUP,
  SUPPLIES,
  smallDistrict,
  TEACHERS,
  TEACHERS_MEDICARE,
  TUTORS,
  TUTORS_MEDICARE,
  warningCodes,
} from '../../../support/district.js';
import { cook, payment, run, teacher } from '../../../support/payroll.js';

const both = run('R1', [teacher(), cook()]);
const COSTS_AND_ITEMS = {
  [TEACHERS]: '2000.00',
  [TEACHERS_MEDICARE]: '29.00',
  [COOKS]: '600.00',
  [COOKS_MEDICARE]: '8.70',
  '001-0000:632': '-280.00',
  '022-9900:022': '-240.00',
  '022-9900:026': '-75.40',
};

describe('funding', () => {
  test('by Due To/From: expended on the check date, with the bank transfer still to come', async () => {
    const d = await smallDistrict();
    const posted = await d.post('/payroll/runs', both);
    expect(net(posted, 'cash', '2025-11-14')).toEqual({
      ...COSTS_AND_ITEMS,
      '001-0000:630': '-1749.00',
      '006-0000:630': '-608.70',
      '022-9900:391': '2357.70',
      '022-9900:200.01': '-2042.30',
    });
    expect(posted.transfers).toEqual([
      {
        account: GENERAL,
        gross: '2000.00',
        employer: '29.00',
        retained: '280.00',
        toTransfer: '1749.00',
        settled: '0.00',
      },
      { account: FOOD, gross: '600.00', employer: '8.70', retained: '0.00', toTransfer: '608.70', settled: '0.00' },
    ]);
    expect(await d.row('finsumm', '2025-11', GENERAL)).toMatchObject({
      mtdExpended: '2029.00',
      fundBalance: '97971.00',
    });
    expect(await d.row('finsumm', '2025-11', CLEARING)).toMatchObject({ fundBalance: '0.00' });
  });

  test('by cash, with net pay moved on to its own account', async () => {
    const d = await smallDistrict({
      setup: { funding: { regular: 'cash' }, netPayBank: '200.02', netPayTransfer: true },
    });
    const posted = await d.post('/payroll/runs', both);
    expect(net(posted)).toEqual({
      ...COSTS_AND_ITEMS,
      '001-0000:200': '-1749.00',
      '006-0000:200': '-608.70',
      '022-9900:200.01': '315.40',
    });
    expect(posted.entries.slice(1).map((entry) => entry.lines)).toEqual([
      [
        { account: '022-9900:010', debit: '2042.30' },
        { account: '022-9900:200.02', credit: '2042.30' },
      ],
      [
        { account: '022-9900:200.02', debit: '2042.30' },
        { account: '022-9900:200.01', credit: '2042.30' },
      ],
    ]);
  });

  test('an override gives one cash account its own method, bank or Due To code', async () => {
    const d = await smallDistrict({
      setup: { overrides: { [FOOD]: { regular: 'cash', bank: '200.02' }, [GENERAL]: { dueTo: '630.1' } } },
    });
    expect(net(await d.post('/payroll/runs', both))).toMatchObject({
      '006-0000:200.02': '-608.70',
      '001-0000:630.1': '-1749.00',
      '022-9900:391': '1749.00',
    });
    await d.expectBalanced('2025-11');
  });

  test('a fund that retains more than it pays is owed the difference', async () => {
    const d = await smallDistrict();
    const posted = await d.post(
      '/payroll/runs',
      run('R1', [payment('1', { [TUTORS]: '1000.00' }, { STRS: '140.00' })]),
    );
    expect(posted.transfers[0]).toMatchObject({
      account: GENERAL,
      gross: '0.00',
      retained: '140.00',
      toTransfer: '-140.00',
    });
    expect(net(posted)).toMatchObject({
      '001-0000:630': '140.00',
      '001-0000:632': '-140.00',
      '572-9026:630': '-1000.00',
      '022-9900:391': '860.00',
    });
  });

  test('lines are summed per account, however many are paid', async () => {
    const d = await smallDistrict();
    const posted = await d.post(
      '/payroll/runs',
      run(
        'R1',
        Array.from({ length: 50 }, (_, index) => cook(`C${index}`)),
      ),
    );
    expect(posted.entries.map((entry) => entry.lines.length)).toEqual([7, 2]);
    expect(posted.totals).toEqual({ payments: 50, gross: '30000.00', employer: '435.00', net: '27565.00' });
  });
});

describe('distribution', () => {
  const costsOf = async (...payments) => net(await (await smallDistrict()).post('/payroll/runs', run('R1', payments)));

  test('earnings split by percent or hours keep every cent, and the employer share follows them', async () => {
    const byPercent = {
      amount: '182.25',
      split: [
        { account: TEACHERS, percent: '98' },
        { account: TUTORS, percent: '2' },
      ],
    };
    const byHours = {
      amount: '100.00',
      split: [
        { account: CUSTODIANS, hours: '12.5' },
        { account: COOKS, hours: '25' },
      ],
    };
    expect(
      await costsOf(payment('1', [byPercent], {}, { MED: '2.64' }), payment('2', [byHours], {}, { MED: '1.45' })),
    ).toMatchObject({
      [TEACHERS]: '178.61',
      [TUTORS]: '3.64',
      [TEACHERS_MEDICARE]: '2.59',
      [TUTORS_MEDICARE]: '0.05',
      [CUSTODIANS]: '33.33',
      [COOKS]: '66.67',
      [CUSTODIANS_MEDICARE]: '0.48',
      [COOKS_MEDICARE]: '0.97',
    });
  });

  test('the employer share skips an account with negative gross, and a reimbursement', async () => {
    const costs = await costsOf(
      payment(
        '1',
        { [TEACHERS]: '500.00', [TUTORS]: '-100.00', [SUPPLIES]: '40.00' },
        { FIT: '-5.00' },
        { MED: '5.80' },
      ),
    );
    expect(costs).toMatchObject({
      [TEACHERS_MEDICARE]: '5.80',
      [TUTORS]: '-100.00',
      '572-9026:630': '100.00',
      '022-9900:022': '5.00',
    });
    expect(Object.keys(costs).filter((account) => /^.{8}-2/.test(account))).toEqual([TEACHERS_MEDICARE]);
  });

  test('with no positive gross, an employer line must name its account', async () => {
    const d = await smallDistrict();
    const unpaid = payment('1', {}, {}, { MED: '12.00' });
    await d.refused('INVALID_SPLIT', '/payroll/runs', run('R1', [unpaid]));
    unpaid.employer[0].account = COOKS;
    expect(net(await d.post('/payroll/runs', run('R1', [unpaid])))).toMatchObject({
      [COOKS]: '12.00',
      '022-9900:026': '-12.00',
    });
  });

  test('a benefit account is created once, with a warning', async () => {
    const d = await smallDistrict();
    const created = (answer) =>
      answer.warnings.filter(({ code }) => code === 'ACCOUNT_CREATED').map(({ message }) => message);
    expect(created(await d.post('/payroll/runs', run('R1', [cook('1'), cook('2')])))).toEqual([
      expect.stringContaining(COOKS_MEDICARE),
    ]);
    expect(
      created(await d.post('/payroll/runs', run('R2', [cook()], { periodEnd: '2025-11-21', checkDate: '2025-11-28' }))),
    ).toEqual([]);
  });

  test('a run and its payments read back', async () => {
    const d = await smallDistrict();
    const posted = await d.post('/payroll/runs', run('BW 11/14', [{ ...teacher(), checkNumber: '501' }, cook()]));
    const path = `/payroll/runs/${encodeURIComponent('BW 11/14')}`;
    expect(await d.get(path)).toMatchObject({ id: posted.id, entries: posted.entries, transfers: posted.transfers });
    expect((await d.get('/payroll/runs')).items).toMatchObject([{ reference: 'BW 11/14' }]);
    expect((await d.get(`${path}/payments`)).items.map(({ id }) => id)).toEqual(['T', 'C']);
    expect(await d.get(`${path}/payments/T`)).toMatchObject({
      checkNumber: '501',
      gross: '2000.00',
      net: '1491.00',
      employer: [{ item: 'MED', account: TEACHERS_MEDICARE, amount: '29.00' }],
    });
  });
});

describe('refusals', () => {
  test('every fault of every payment is reported at once, with its path', async () => {
    const d = await smallDistrict();
    const unknown = '001-1130-111-0000-000000-001-00-000';
    const split = (...shares) => [{ amount: '10.00', split: shares.map((share) => ({ account: TEACHERS, ...share })) }];
    const problem = await d.refused(
      'NET_MISMATCH',
      '/payroll/runs',
      run('R1', [
        { ...cook('1'), net: '551.31' },
        payment('2', { [unknown]: '10.00' }, { DUES: '1.00' }, { MED: '0.15' }),
        payment('3', split({ percent: '60' }, { percent: '39.9' }), {}, { MED: '0.15' }),
        payment('4', split({ percent: '100' }, { hours: '4' })),
        payment('5', split({ hours: '0' })),
        payment('6', { [COOKS]: '10.00' }, { FIT: '10.01' }),
        payment('7', { [COOKS]: '10.00' }, {}, { FIT: '1.00' }),
        cook('1'),
      ]),
    );
    expect(faults(problem)).toEqual([
      'NET_MISMATCH payments[0].net',
      'UNKNOWN_ACCOUNT payments[1].earnings[0].account',
      'UNKNOWN_ITEM payments[1].deductions[0].item',
      'INVALID_SPLIT payments[2].earnings[0].split',
      'INVALID_SPLIT payments[3].earnings[0].split',
      'INVALID_SPLIT payments[4].earnings[0].split',
      'NET_MISMATCH payments[5].net',
      'NO_EMPLOYER_OBJECT payments[6].employer[0]',
      'INVALID_REQUEST payments[7].id',
    ]);
    expect(problem.errors[0].message).toContain('gross 600.00 less deductions 48.70 is 551.30, but net is 551.31');
  });

  test('a reference posts once: the same run is answered again, and another is refused', async () => {
    const d = await smallDistrict();
    const first = await d.post('/payroll/runs', both);
    await d.act('/periods/2025-11/close');
    expect(await d.act('/payroll/runs', Object.fromEntries(Object.entries(both).reverse()))).toEqual(first);
    await d.refused('DUPLICATE_REFERENCE', '/payroll/runs', run('R1', [teacher()]));
  });

  test('a run needs a set-up, and open accounts to derive its lines in', async () => {
    await (await newDistrict()).refused('PAYROLL_NOT_SET_UP', '/payroll/runs', both);
    const d = await smallDistrict();
    await d.post('/accounts', { accounts: [{ code: COOKS_MEDICARE, description: 'Medicare', active: false }] });
    await d.patch(`/accounts/${CLEARING}`, { active: false });
    expect(faults(await d.refused('INACTIVE_ACCOUNT', '/payroll/runs', both))).toEqual([
      'INACTIVE_ACCOUNT payments[1].employer[0]',
      'INACTIVE_ACCOUNT',
    ]);
  });

  test("an employee's name is not taken", async () => {
    const d = await smallDistrict();
    await d.refused('INVALID_REQUEST', '/payroll/runs', run('R1', [{ ...cook(), name: 'Pat' }]));
  });

  test('a set-up is checked whole', async () => {
    const d = await smallDistrict();
    const items = [...SETUP.items, { code: 'FIT', name: 'Again', liability: '200', retainIn: '009-0000' }];
    expect(
      faults(
        await d.refused('UNKNOWN_ACCOUNT', 'PUT /payroll/setup', {
          clearingAccount: '022-9901',
          clearingBank: '200.09',
          items,
        }),
      ),
    ).toEqual([
      'UNKNOWN_ACCOUNT clearingAccount',
      'UNKNOWN_ACCOUNT clearingBank',
      'INVALID_REQUEST items[3].code',
      'WRONG_ACCOUNT_TYPE items[3].liability',
      'UNKNOWN_ACCOUNT items[3].retainIn',
    ]);
  });

  test('a check number used twice only warns', async () => {
    const d = await smallDistrict();
    const posted = await d.post(
      '/payroll/runs',
      run(
        'R1',
        ['1', '2'].map((id) => ({ ...cook(id), checkNumber: '9' })),
      ),
    );
    expect(warningCodes(posted)).toContain('DUPLICATE_CHECK');
  });
});
