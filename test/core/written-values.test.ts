import { expect, test } from 'vitest';
import { readAccount } from '../../src/core/written-accounts.js';
import { readDate } from '../../src/core/written-dates.js';
import { readNumber } from '../../src/core/written-numbers.js';

const register = { mark: '.', credit: 'negative' };

test.each([
  '-1234.50',
  '(1,234.50)',
  '($1,234.50)',
  '$ (1,234.50)',
  '-$1,234.50',
  '$-1,234.50',
  '1234.50-',
  '<1234.50>',
  '\u22121,234.50',
  '1,234.50 CR',
  '-1 234.50 USD',
])('%s is a negative', (text) => {
  expect(readNumber(text, register)).toEqual({ value: '-1234.50' });
});

test.each([
  ['1,234', '.', '1234'],
  ['1.234', ',', '1234'],
  ['1.234,5', undefined, '1234.5'],
  ['1,234,567', undefined, '1234567'],
  ['.5', '.', '0.5'],
  ['$ -', '.', '0'],
  ['1.23450E+03', '.', '1234.5'],
])('%s, in a column of "%s", is %s', (text, mark, value) => expect(readNumber(text, { mark })).toEqual({ value }));

test.each([
  ['1,234', undefined, 'thousands or decimals'],
  ['12,50', '.', 'the rest of its column'],
  ['1.23E+03', '.', 'lost digits'],
  ['5.00 CR', '.', 'either sign'],
  ['1,23,456.00', '.', 'not a number'],
  ['(5.00', '.', 'not a number'],
  ['-5.00-', '.', 'not a number'],
  ['€5.00', '.', 'not a number'],
  ['5%', '.', 'not a number'],
])('%s, in a column of "%s", is not read', (text, mark, why) =>
  expect(readNumber(text, { mark }).problem.cause).toContain(why),
);

test.each([
  '2025-09-02',
  '9/2/25',
  '09-02-2025',
  '2025/9/2',
  '9/2/2025 12:00:00 AM',
  '2025-09-02T00:00:00',
  'Sept. 2, 2025',
  'Tuesday, September 2, 2025',
  '2-Sep-25',
  'Tue Sep 2 00:00:00 EDT 2025',
  '9/2/2025 1:00 p.m.',
  '2025-Sep-02',
  '20250902',
  '09022025',
  '9022025',
  '090225',
  '45902',
])('%s is September 2', (text) => {
  expect(readDate(text)).toEqual({ value: '2025-09-02' });
});

test.each(['22/09/2025', '2025-09-31', '41525', 'Sep-25', '9/2', 'Septober 2, 2025', '101'])(
  '%s is no certain date',
  (text) => expect(readDate(text).value).toBeUndefined(),
);

test.each([
  ['1-0', '001-0000'],
  ['0010000', '001-0000'],
  ['1 1110 511 a12 0 1 0 0', '001-1110-511-0A12-000000-001-00-000'],
  ['001.1111.0000.000000.000', '001-1111-0000-000000-000'],
  ['1.1105E+25', undefined],
  ['572.902', undefined],
  ['Jan-00', undefined],
  ['001-1110-511', undefined],
])('the account %s is %s', (text, value) => expect(readAccount(text).value).toBe(value));
