import { expect, test } from 'vitest';
import { lines, MEALS, receipt, smallDistrict, TAXES } from '../support/district.js';

async function revenue(format, description) {
  const d = await smallDistrict();
  await d.patch(`/accounts/${TAXES}`, { description });
  await d.patch(`/accounts/${MEALS}`, { description: 'Meals' });
  await d.post('/budgets', { date: '2025-07-01', kind: 'initial', lines: lines({ [TAXES]: '1000.00' }) });
  await d.post('/receipts', receipt('2025-08-10', { [TAXES]: '1234.50', [MEALS]: '5.00' }));
  return d.report('revsum', { period: '2025-08', format });
}

test('text is aligned, with separators and totals, and a description cannot break its line', async () => {
  expect((await revenue('text', 'Real\nestate\u001b')).split('\n').slice(1)).toEqual([
    'REVSUM: Revenue summary',
    'As of 2025-08-31',
    '',
    'Account                   Description   Estimated  MTD received  FYTD received  Remaining  Percent received',
    '------------------------  ------------  ---------  ------------  -------------  ---------  ----------------',
    '001-1111-0000-000000-000  Real estate    1,000.00      1,234.50       1,234.50    -234.50            123.45',
    '006-1512-0000-000000-000  Meals              0.00          5.00           5.00      -5.00',
    '------------------------  ------------  ---------  ------------  -------------  ---------  ----------------',
    'Total                                    1,000.00      1,239.50       1,239.50    -239.50',
    '',
  ]);
});

test.each([
  ['=1+1', "'=1+1"],
  ['-2+3', "'-2+3"],
  [' @cmd', "' @cmd"],
  ['Taxes, "real"', '"Taxes, ""real"""'],
  ['Two\nlines', '"Two\nlines"'],
])('in CSV, %j stays text and a negative figure stays a number', async (description, cell) => {
  expect(await revenue('csv', description)).toContain(
    `\r\n${TAXES},${cell},1000.00,1234.50,1234.50,-234.50,123.45\r\n`,
  );
});
