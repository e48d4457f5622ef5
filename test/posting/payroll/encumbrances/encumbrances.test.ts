import { expect, test } from 'vitest';
import { COOKS, lines, smallDistrict, TEACHERS } from '../../../support/district.js';
import { cook, payment, run, voiding } from '../../../support/payroll.js';

const commit = (date, amount) => ({ date, lines: lines({ [COOKS]: amount }) });
const encumbered = async (d, ...periods) => {
  await d.expectBalanced(...periods);
  return Promise.all(periods.map(async (period) => (await d.row('budsum', period, COOKS)).encumbered));
};

test('runs release a commitment, voids restore it, and what is left lapses on June 30', async () => {
  const d = await smallDistrict();
  await d.post('/payroll/encumbrances', commit('2025-10-01', '5000.00'));
  await d.post('/payroll/runs', run('R1', [cook('1'), cook('2')]));
  await d.post('/payroll/runs/R1/payments/1/void', voiding('2025-12-01'));
  await d.post('/payroll/encumbrances', commit('2026-01-05', '3000.00'));
  expect(await encumbered(d, '2025-10', '2025-11', '2025-12', '2026-05', '2026-06')).toEqual([
    '5000.00',
    '3800.00',
    '4400.00',
    '3000.00',
    '0.00',
  ]);
  expect(await d.row('budsum', '2026-07', COOKS)).toMatchObject({ carryover: '0.00', encumbered: '0.00' });
});

test('a void restores only what its wages released', async () => {
  const d = await smallDistrict();
  await d.post('/payroll/encumbrances', commit('2025-10-01', '700.00'));
  await d.post('/payroll/runs', run('R1', [cook('1'), cook('2')]));
  await d.post('/payroll/runs/R1/payments/1/void', voiding('2025-12-01'));
  await d.post('/payroll/runs/R1/payments/2/void', voiding('2026-01-05'));
  expect(await encumbered(d, '2025-11', '2025-12', '2026-01')).toEqual(['0.00', '100.00', '700.00']);
});

test('nothing backdated takes a later month below zero', async () => {
  const d = await smallDistrict();
  await d.post('/payroll/encumbrances', commit('2025-09-01', '700.00'));
  await d.post('/payroll/runs', run('R1', [cook()]));
  await d.refused('DATE_OUT_OF_RANGE', '/payroll/encumbrances', commit('2025-10-01', '599.99'));
  await d.post('/payroll/runs', run('R0', [cook()], { periodEnd: '2025-10-10', checkDate: '2025-10-17' }));
  expect(await encumbered(d, '2025-10', '2025-11')).toEqual(['600.00', '0.00']);
});

test('a figure that was set stands, whatever is then backdated before it', async () => {
  const d = await smallDistrict();
  await d.post('/payroll/encumbrances', commit('2025-12-01', '3000.00'));
  await d.post('/payroll/encumbrances', commit('2025-10-01', '5000.00'));
  await d.post('/payroll/runs', run('R1', [cook()]));
  expect(await encumbered(d, '2025-10', '2025-11', '2025-12', '2026-06')).toEqual([
    '5000.00',
    '4400.00',
    '3000.00',
    '0.00',
  ]);
});

test('voiding a negative earning releases more', async () => {
  const d = await smallDistrict();
  await d.post('/payroll/encumbrances', commit('2025-10-01', '5000.00'));
  await d.post('/payroll/runs', run('R1', [cook(), payment('N', { [COOKS]: '-100.00', [TEACHERS]: '100.00' })]));
  await d.post('/payroll/runs/R1/payments/N/void', voiding('2025-12-01'));
  expect(await encumbered(d, '2025-11', '2025-12')).toEqual(['4500.00', '4400.00']);
});
