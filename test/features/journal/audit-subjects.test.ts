import { expect, test } from 'vitest';
import { SUPPLIES, smallDistrict, TAXES } from '../../support/district.js';

const importFile = (d, kind, text) => d.post(`/imports/${kind}`, Buffer.from(text));

test('each subject shows what an import did to it', async () => {
  const d = await smallDistrict();
  await importFile(d, 'budgets', `Account,PA-2026\n${SUPPLIES},900.00\n`);
  await importFile(d, 'vendors', 'Vendor Number,Name\nV1,Acme\n');
  await importFile(d, 'accounts', 'Account,Description\n001-1110-512-0000-000000-001-00-000,Office supplies\n');
  await importFile(
    d,
    'receipts',
    `Receipt Number,Date,Received From,Account,Amount\n1,2025-08-01,County,${TAXES},5.00\n`,
  );
  await importFile(d, 'disbursements', `Check Number,Date,Payee,Account,Amount\n7,2025-08-01,Acme,${SUPPLIES},5.00\n`);
  const importsUnder = async (subject) =>
    (await d.get(`/audit?subject=${subject}&action=import.`)).items.map(({ words }) =>
      words.replace('File imported: ', ''),
    );

  expect(await importsUnder('budgets')).toEqual(['budgets']);
  expect(await importsUnder('setup')).toEqual(['accounts']);
  expect(await importsUnder('money')).toEqual(['receipts', 'disbursements']);
  expect(await importsUnder('purchasing')).toEqual(['vendors', 'disbursements']);
  expect(await importsUnder('payroll')).toEqual([]);
  expect(await importsUnder('imports')).toHaveLength(5);
  await d.refused('INVALID_REQUEST', 'GET /audit?subject=budget');
});

test('a record names what it changed, and every verb has its past', async () => {
  const d = await smallDistrict();
  await d.patch(`/accounts/${SUPPLIES}`, { description: 'Chalk' });
  await d.post('/vendors', { number: 'V1', name: 'Acme' });
  await d.put('/code-lists/fund/599', { name: 'Other federal grants' });
  await d.act('/periods/2025-07/close', {});
  expect((await d.get('/audit')).items.slice(-4).map(({ words }) => words)).toEqual([
    `Account edited: ${SUPPLIES}`,
    'Vendor created: V1, Acme',
    'Code list saved: fund, 599',
    'Month closed: 2025-07',
  ]);

  const { subjects } = await d.get('/audit-subjects');
  const endings = subjects.flatMap(({ actions }) => actions.map(({ words }) => words.split(' ').at(-1)));
  // Add a new verb's past here once you have seen that it is right.
  const spelled = `actuals amended applied away cancelled changed closed created deleted edited given imported locked made
    posted rebuilt reissued removed renamed reopened repaid returned reversed revoked saved set taken undone voided withdrawn
    accepted added again approved declined downloaded filed for rejected renumbered reset updated`;
  expect(endings.filter((ending) => !spelled.split(/\s+/).includes(ending))).toEqual([]);
});
