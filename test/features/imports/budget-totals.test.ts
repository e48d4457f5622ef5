import { expect, test } from 'vitest';
import { disbursement, lines, SUPPLIES, smallDistrict, TAXES, warningCodes } from '../../support/district.js';
import { csv } from './files.js';

const fileOf = (amount) => csv('Account,PA-2026', `${SUPPLIES},${amount}`, `${TAXES},${amount}`);

async function amended() {
  const d = await smallDistrict();
  await d.post('/imports/budgets', fileOf(120000));
  expect(warningCodes(await d.post('/imports/budgets?date=2025-09-15', fileOf(130000)))).not.toContain(
    'OVERRIDES_AMENDMENT',
  );
  return d;
}

const monthly = (d) =>
  Promise.all(
    ['2025-07', '2025-08', '2025-09'].map(
      async (month) =>
        `${(await d.row('budsum', month, SUPPLIES)).appropriated} ${(await d.row('revsum', month, TAXES)).estimated}`,
    ),
  );

test.each(['125000.00', '120000.00', '130000.00'])(
  "a file's %s holds from July 1 on, past a later amendment",
  async (amount) => {
    const d = await amended();
    const { warnings } = await d.post('/imports/budgets', fileOf(amount));
    expect(warnings.find(({ code }) => code === 'OVERRIDES_AMENDMENT').message).toContain('amendment of 2025-09-15');
    expect(await monthly(d)).toEqual(Array(3).fill(`${amount} ${amount}`));
    expect((await d.post('/imports/budgets?again=true', fileOf(amount))).documents).toEqual([]);
  },
);

test('a draft holds from its date on, and leaves the other accounts their amendments', async () => {
  const d = await amended();
  await d.put('/budget-drafts/2026', { lines: lines({ [SUPPLIES]: '125000.00' }) });
  const applied = await d.post('/budget-drafts/2026/apply', { date: '2025-08-01' });
  expect(applied.changes).toEqual([{ account: SUPPLIES, was: '120000.00', change: '5000.00', now: '125000.00' }]);
  expect(await monthly(d)).toEqual(['120000.00 120000.00', '125000.00 120000.00', '125000.00 130000.00']);
});

test('setting to actuals before an amendment of the same month never leaves a budget below zero', async () => {
  const d = await amended();
  await d.post('/disbursements', disbursement('2025-07-10', { [SUPPLIES]: '500.00' }));
  const set = await d.post('/budgets/actuals', { fiscalYear: 2026, date: '2025-09-01' });
  expect(set.changes).toContainEqual({ account: SUPPLIES, was: '120000.00', change: '-119500.00', now: '500.00' });
  expect(await monthly(d)).toEqual(['120000.00 120000.00', '120000.00 120000.00', '500.00 0.00']);
});
