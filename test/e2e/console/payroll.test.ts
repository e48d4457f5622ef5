import { expect, test } from 'vitest';
import { ELEMENTARY_TEACHERS as TEACHERS, TITLE_ONE_TEACHERS as TUTORS } from '../../../src/demo/chart.js';
import { showAmount } from '../../../src/web/words.js';
import { net } from '../../support/district.js';
import { payment } from '../../support/payroll.js';
import { inspect, MARKUP, openDemo } from './browser.js';
import { announced, dryRun, expectColumn, loseAnswer, post, press } from './steps.js';

/** The general fund owes 2,029.00, and the grant 608.70. */
const runOf = (reference, june, more = {}) => ({
  reference,
  type: 'demand',
  payGroup: 'X',
  periodEnd: `${june}-19`,
  checkDate: `${june}-22`,
  payments: [
    { ...payment('T', { [TEACHERS]: '2000.00' }, { FIT: '200.00' }, { MED: '29.00' }), checkNumber: `${june}-1` },
    payment('G', { [TUTORS]: '600.00' }, { FIT: '40.00' }, { MED: '8.70' }),
  ],
  ...more,
});

async function withRun(role, reference) {
  const demo = await openDemo(role);
  const { api, june } = demo;
  await api('POST', '/payroll/settlements', { date: `${june}-30` });
  await api('POST', '/payroll/runs', runOf(reference, june));
  const open = async () => (await api('GET', '/payroll/open-transfers')).items.map(({ amount }) => amount);
  return { ...demo, open };
}

test('the payroll role settles, reissues and voids, each after its dry run', async () => {
  const { page, api, visit, june, year, open } = await withRun('payroll', MARKUP);
  await visit('/payroll');
  await expectColumn(page, 'Still to move', -1).toEqual(['2,029.00', '608.70', '2,637.70']);
  await inspect(page, 'payroll');

  await press(page, 'Settle');
  await page.getByLabel('Settle', { exact: true }).selectOption('Chosen funds');
  await press(page, 'Preview');
  await page.getByText('Tick at least one fund.').waitFor();
  await page.getByLabel(/^001-0000/).check();
  await press(page, 'Preview');
  await expectColumn(page, 'What each fund moves', -1).toEqual(['2,029.00']);
  await inspect(page, 'settle');
  expect(await open()).toEqual(['2029.00', '608.70']);
  await page.getByRole('button', { name: 'Post settlement' }).dblclick();
  await announced(page, 'Settled 2,029.00 for 1 fund.');
  expect(await open()).toEqual(['608.70']);

  await page.getByRole('link', { name: MARKUP }).first().click();
  await expectColumn(page, 'Payments', -1).toEqual(['1,800.00', '560.00', '2,360.00']);
  await inspect(page, 'run');
  expect(await page.locator('a[href*="/documents"]').count()).toBe(0);
  await page.getByLabel('Find a payment').fill('et');
  await expectColumn(page, 'Payments', 0).toEqual(['T']);
  await page.getByRole('link', { name: 'T', exact: true }).click();

  await press(page, 'Reissue check');
  await page.getByLabel('New check number').fill('99001');
  await post(page, 'Reissue', 'reissue');
  await announced(page, 'Reissued as check 99001.');
  await press(page, 'Void payment');
  await post(page, 'Post void', 'void');
  await announced(page, 'Voided 1 payment.');
  await expectColumn(page, 'History', 1).toEqual(['Paid', 'Check reissued', 'Voided']);
  await inspect(page, 'payment');
  expect(await open()).toEqual(['608.70', '-2029.00']);

  await page.getByRole('link', { name: `Run ${MARKUP}` }).click();
  await press(page, 'Void run');
  await page.getByLabel('Against the cycle').selectOption('Another cycle');
  await page.getByLabel('Open cycle’s period end').fill(`7/3/${year}`);
  await post(page, 'Post void');
  await announced(page, 'Voided 1 payment.');
  await expectColumn(page, 'What each fund must move', -1).toEqual(['(2,029.00)', '0.00', '(2,029.00)']);
  expect((await api('GET', `/payroll/voids?from=${june}-01`)).items).toMatchObject([
    { payments: ['T'], periodEnd: `${june}-19` },
    { payments: ['G'], periodEnd: `${year}-07-03` },
  ]);
  await press(page, 'Settle this run');
  await press(page, 'Post settlement');
  await announced(page, 'Settled (2,029.00)');
  expect(await open()).toEqual([]);
});

test('a settlement posts what its dry run showed, and once, whatever happens in between', async () => {
  const { page, api, visit, june, open } = await withRun('treasurer', 'R1');
  await visit('/payroll');
  await press(page, 'Settle');
  await page.getByRole('button', { name: 'Post settlement' }).waitFor();
  await api('POST', '/payroll/runs', runOf('R2', june, { payments: [payment('A', { [TEACHERS]: '75.00' })] }));
  await press(page, 'Post settlement');
  await page.getByText('The books have changed since the dry run').waitFor();
  await expectColumn(page, 'What each fund moves', -1).toEqual(['2,104.00', '608.70', '2,712.70']);
  await inspect(page, 'settle-changed');
  expect(await open()).toEqual(['2029.00', '608.70', '75.00']);

  await page.reload();
  await press(page, 'Settle');
  await page.getByLabel('Settle', { exact: true }).selectOption('Chosen runs');
  await page.getByLabel('R2: 75.00').check();
  await loseAnswer(page, '/settlements', () => post(page, 'Post settlement'));
  await press(page, 'Post settlement');
  await announced(page, 'Settled 75.00 for 1 fund.');
  expect(await open()).toEqual(['2029.00', '608.70']);
});

test('an item is remitted with its warning shown, and an estimate is accrued and withdrawn', async () => {
  const { page, api, visit, june, year } = await withRun('treasurer', 'R1');
  const due = async () =>
    (await api('GET', `/reports/payroll-liabilities?period=${june}`)).rows.find(({ item }) => item === 'FIT').due;
  await api('POST', '/payroll/remittances', { date: `${june}-30`, item: 'FIT', amount: await due() });
  await api(
    'POST',
    '/payroll/runs',
    runOf('R2', june, { payments: [payment('A', { [TEACHERS]: '900.00' }, { FIT: '90.00' })] }),
  );
  await visit('/payroll/items');
  await press(page, 'Remit FIT');
  expect(await page.getByLabel('Amount').inputValue()).toBe('90.00');
  await page.getByLabel('Amount').fill('100');
  await page.getByLabel('Date').fill(`6/30/${year}`);
  await page.getByLabel('Payee').fill(MARKUP);
  await post(page, 'Post remittance', 'remit');
  await announced(page, 'Remitted 100.00 of Federal income tax.');
  await page.getByText(`but only 90.00 is held on 06/30/${year}`).waitFor();
  expect(await due()).toBe('-10.00');
  const made = page.getByRole('row').filter({ hasText: MARKUP });
  await made.waitFor();
  await inspect(page, 'items');
  await made.getByRole('button').click();
  await dryRun(page).waitFor();
  // It starts at today in July, and at June 30 from then on. Only a change withdraws the dry run.
  await page.getByLabel('Date of the void').clear();
  await page.getByLabel('Date of the void').fill(`6/30/${year}`);
  await post(page, 'Post void');
  await made.getByText('Voided').waitFor();
  expect(await due()).toBe('90.00');

  await page.getByRole('link', { name: 'Accruals' }).click();
  await press(page, 'Accrue an estimate');
  await page.getByLabel('Based on run').selectOption('R1');
  await page.getByLabel('Percent of it').fill('150');
  await post(page, 'Post estimate', 'estimate');
  await announced(page, 'Accrued 3,900.00 for June');
  const estimate = page.getByRole('row').filter({ hasText: 'R1' });
  await estimate.getByText('3,900.00').waitFor();
  await inspect(page, 'accruals');
  await estimate.getByRole('button', { name: 'Withdraw' }).click();
  await press(page, 'Withdraw estimate');
  await estimate.waitFor({ state: 'detached' });
  await announced(page, 'Withdrew the estimate of 3,900.00.');
  expect((await api('GET', '/payroll/accruals')).items.at(-1)).toMatchObject({
    basedOn: 'R1',
    reversedBy: expect.any(String),
  });
});

test('a remittance is not made twice after a lost answer, nor offered again from the month before', async () => {
  const { page, api, visit, june, year } = await withRun('treasurer', 'R1');
  const inJuly = async () => (await api('GET', `/payroll/remittances?from=${year}-07-01`)).items;
  const { due } = (await api('GET', `/reports/payroll-liabilities?period=${june}`)).rows.find(
    ({ item }) => item === 'FIT',
  );
  async function remit() {
    await press(page, 'Remit FIT');
    await page.getByLabel('Date').fill(`7/2/${year}`);
    await post(page, 'Post remittance');
  }
  await visit(`/payroll/items?period=${june}`);
  await loseAnswer(page, '/remittances', remit);
  await press(page, 'Cancel');
  await remit();
  await announced(page, `Remitted ${showAmount(due)}`);
  expect(await inJuly()).toMatchObject([{ item: 'FIT', amount: due }]);

  await page.getByRole('columnheader', { name: 'Remitted since' }).waitFor();
  await press(page, 'Remit FIT');
  await page.getByText(`${showAmount(due)} of this item has been remitted since 06/30/${year}`).waitFor();
  expect(await page.getByLabel('Amount').inputValue()).toBe('');
  await inspect(page, 'remit-again');

  await visit(`/close?period=${june}`);
  const asked = page.getByRole('listitem').filter({ hasText: 'Payroll items are remitted' });
  await asked.getByText('MED').waitFor();
  expect(await asked.textContent()).not.toContain('FIT');
  await inspect(page, 'checklist-remitted');

  await api('POST', '/payroll/remittances', { date: `${june}-30`, item: 'MED', amount: '9000.00' });
  await page.reload();
  await asked.getByText('MED is overpaid').waitFor();
  expect(await asked.getByText('MED', { exact: true }).count()).toBe(0);
});

test("an auditor traces a run's line to its payments, and is offered no change on any page", async () => {
  const { page, api, visit } = await withRun('auditor', 'R1');
  await visit(`/documents/${(await api('GET', '/payroll/runs/R1')).id}?account=${TUTORS}`);
  await expectColumn(page, 'Payments', -1).toEqual(['600.00']);
  await inspect(page, 'payments-on-account');
  await press(page, 'Show all payments');
  await expectColumn(page, 'Payments', 0).toEqual(['T', 'G', 'Total']);

  for (const [path, table] of Object.entries({
    '/payroll': 'Runs',
    '/payroll/run?reference=R1': 'Payments',
    '/payroll/payment?reference=R1&id=T': 'Earnings',
    '/payroll/items': 'Remittances',
    '/payroll/accruals': 'Accruals',
    '/payroll/benefits': 'Retirement shares',
    '/payroll/encumbrances': 'Encumbrances',
    '/payroll/redistributions': 'Redistributions',
    '/setup/payroll/mapping': 'Rules',
    '/setup/calendars': 'Cycles',
    '/setup/payroll': 'Items',
  })) {
    await visit(path);
    await page.getByRole('table', { name: table, exact: true }).waitFor();
    expect(await page.getByRole('main').getByRole('button').allTextContents(), path).toEqual([]);
  }
  await inspect(page, 'payroll-setup-read');
});

test('a void takes its accrual out of the month before when asked, and its reversal shows in the history', async () => {
  const { page, api, visit, june, year } = await openDemo('payroll');
  const accrual = { period: `${year}-05`, percent: '25' };
  await api('POST', '/payroll/runs', runOf('ACCRUED', june, { accrual }));
  await visit('/payroll');
  await page.getByRole('link', { name: 'ACCRUED' }).first().click();
  await press(page, 'Void run');
  await page.getByLabel(`Also take the accrued wages out of May ${year}`).check();
  await inspect(page, 'void-accrual');
  await post(page, 'Post void');
  await announced(page, 'Voided 2 payments.');
  const voided = (await api('GET', `/payroll/voids?from=${june}-22`)).items.at(-1);
  expect(net(voided, 'accrual', `${year}-05-31`)).toMatchObject({ [TEACHERS]: '-500.00' });

  await api('POST', `/payroll/voids/${voided.id}/reverse`, { date: voided.date });
  await page.getByRole('link', { name: 'T', exact: true }).click();
  await expectColumn(page, 'History', 1).toEqual(['Paid', expect.stringContaining('Voided, and reversed on')]);
  await page.getByRole('button', { name: 'Void payment' }).waitFor();
});
