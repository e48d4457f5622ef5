import { expect, test } from 'vitest';
import { matchesPattern } from '../../../../src/core/wildcards.js';
import { COOKS, faults, net, smallDistrict, TEACHERS, TUTORS } from '../../../support/district.js';
import { payment, run } from '../../../support/payroll.js';

const rules = [
  { match: 'TCH-T1', account: TUTORS },
  { match: 'TCH*', account: TEACHERS },
  { match: '@@##', account: COOKS },
];

test('each code takes the first rule that matches, in a preview and in a run', async () => {
  const d = await smallDistrict();
  await d.put('/payroll/mapping', { rules });
  expect((await d.get('/payroll/mapping/preview?code=TCH-T1&code=TCH-05&code=FS1')).mapped).toEqual([
    { code: 'TCH-T1', rule: 1, match: 'TCH-T1', account: TUTORS },
    { code: 'TCH-05', rule: 2, match: 'TCH*', account: TEACHERS },
    { code: 'FS1', rule: null, match: null, account: null },
  ]);

  const earnings = [
    { code: 'FS01', amount: '10.00' },
    {
      amount: '90.00',
      split: [
        { code: 'TCH-T1', hours: '1' },
        { code: 'TCH-05', hours: '2' },
      ],
    },
  ];
  const posted = await d.post('/payroll/runs', run('R1', [payment('1', earnings)]));
  expect(net(posted)).toMatchObject({ [COOKS]: '10.00', [TUTORS]: '30.00', [TEACHERS]: '60.00' });
  expect(posted.mapped.map(({ rule }) => rule)).toEqual([3, 1, 2]);
  expect((await d.get('/payroll/runs/R1/payments/1')).earnings[0]).toMatchObject({ code: 'FS01', account: COOKS });
});

test('an unmapped code is refused, never sent to a suspense account', async () => {
  const d = await smallDistrict();
  await d.refused('UNKNOWN_ACCOUNT', 'PUT /payroll/mapping', {
    rules: [{ match: '*', account: TEACHERS.replace('1110', '1130') }],
  });
  const earnings = [
    { code: 'BUS', amount: '10.00' },
    { code: 'FS01', account: COOKS, amount: '10.00' },
  ];
  expect(faults(await d.refused('UNMAPPED_CODE', '/payroll/runs', run('R1', [payment('1', earnings)])))).toEqual([
    'UNMAPPED_CODE payments[0].earnings[0].code',
    'INVALID_REQUEST payments[0].earnings[1]',
  ]);
});

test.each([
  ['31%%', '3120', true],
  ['31%', '3120', false],
  ['*1*0', '3120', true],
  ['0@##', '0A12', true],
  ['0@##', '0112', false],
  ['a.c', 'abc', false],
  [`${'*a'.repeat(30)}b`, 'a'.repeat(64), false],
])('the pattern %s on %s is %s', (pattern, text, matches) => expect(matchesPattern(pattern, text)).toBe(matches));
