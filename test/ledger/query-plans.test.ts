import { beforeAll, expect, test } from 'vitest';
import { installed } from '../../src/api/features.js';
import { catalogue } from '../../src/features/reporting/catalogue.js';
import { type clientOf, SUPPLIES, smallDistrict } from '../support/district.js';
import { districtWithEverything } from '../support/every-document.js';
import { journalScans, plansDuring } from '../support/query-plans.js';
import { startService } from '../support/service.js';

/** These list documents, total them by payee, or prove their lines. Any other report, and so any new one, is held to be a summary. */
const READ_THE_JOURNAL = [
  // The first two look for year-to-date totals, and the grants' reports for what was voided in a later year.
  ...['spending-plan', 'cash-projection', 'grants', 'fer', 'sefa'],
  ...['f1099', 'f1099-detail', 'venssn', 'venhire'],
  ...catalogue()
    .filter(({ group }) => group === 'Ledgers')
    .map(({ name }) => name),
  ...['recled', 'chkreg', 'vendors', 'vendor-payments', 'accruals', 'balchk', 'actbal'],
  ...['reclst', 'rcptsum', 'rcptsel', 'gaap_app', 'gaap_bud', 'gaap_rev'],
];

let d: ReturnType<typeof clientOf>;
let postingPlans: Awaited<ReturnType<typeof plansDuring>>;

beforeAll(async () => {
  const service = await startService();
  postingPlans = await plansDuring(async () => {
    // A close runs BALCHK, and archives the ledgers. The IRIS file is a report whose download is recorded.
    // The exports' settings post nothing, and look for each hidden payee among all that were ever paid.
    d = await districtWithEverything(service, { skip: /2025-07\/close$|\/iris\/|export-settings/ });
  });
});

test('no posting of any type scans the journal', () => {
  const types = d.sqlite().prepare('select distinct type from documents').pluck().all();
  expect(types.sort()).toEqual([...installed().documents.keys()].sort());
  expect(postingPlans.map(({ step }) => step)).toContainEqual(expect.stringMatching(/^SEARCH lines .*\(entry_id=\?\)/));
  // A run reads the retirement shares and prorations, of which a year has a few dozen.
  // Year-to-date totals read what the few others posted, and what they stated.
  expect(journalScans(postingPlans).map(({ step }) => step)).toEqual([
    'SEARCH documents USING INDEX documents_by_type (type=?)',
    'SEARCH documents USING INDEX documents_by_type (type=?)',
    'SEARCH documents USING INDEX documents_by_type (type=?)',
  ]);
});

test('nor does an import', async () => {
  const small = await smallDistrict();
  const file = Buffer.from(`Check Number,Date,Payee,Account,Amount\n7,2025-09-02,Acme,${SUPPLIES},12.00\n`);
  expect(journalScans(await plansDuring(() => small.post('/imports/disbursements', file)))).toEqual([]);
});

test('no summary scans the journal, and each report that has to is seen to', async () => {
  const scanning = [];
  for (const { name, parameters } of catalogue()) {
    const plans = await plansDuring(async () => {
      await d.report(name, '2025-12');
      if (parameters.includes('basis')) await d.report(name, { period: '2025-11', basis: 'accrual' });
    });
    if (journalScans(plans).length > 0) scanning.push(name);
  }
  expect(scanning.sort()).toEqual(READ_THE_JOURNAL.toSorted());
});

async function stepsInLines(work) {
  const steps = (await plansDuring(work)).map(({ step }) => step);
  return [...new Set(steps.filter((step) => /^(SCAN|SEARCH) lines\b/.test(step)))];
}

test('BALCHK reads only the lines of its own months, and those of accrued payroll', async () => {
  expect(await stepsInLines(() => d.report('balchk', '2025-12'))).toEqual([
    expect.stringContaining('COVERING INDEX lines_by_month (period>? AND period<?)'),
    expect.stringContaining('COVERING INDEX lines_by_month (period=?)'),
    expect.stringContaining('COVERING INDEX lines_by_month (period=? AND account_id=? AND book=?)'),
  ]);
});

test("deleting an account, or listing a bank's items, seeks to that account's lines in each month", async () => {
  const small = await smallDistrict();
  const code = '001-2720-423-0000-000000-001-00-000';
  await small.post('/accounts', { accounts: [{ code, description: 'Repairs' }] });
  const seeks = [expect.stringContaining('lines_by_month (ANY(period) AND account_id=?')];
  expect(await stepsInLines(() => small.delete(`/accounts/${code}`))).toEqual(seeks);
  expect(await stepsInLines(() => d.get('/banks/200/open-items'))).toEqual(seeks);
});

test('a posting that has lost an index is seen to scan', async () => {
  const small = await smallDistrict();
  const { id } = await small.post('/disbursements', {
    date: '2025-09-02',
    payee: 'Acme',
    lines: [{ account: SUPPLIES, amount: '1.00' }],
  });
  small.sqlite().exec('drop index entries_by_document');
  const plans = await plansDuring(() => small.post(`/disbursements/${id}/void`, { date: '2025-09-03' }));
  expect(journalScans(plans).map(({ step }) => step)).toContainEqual(expect.stringMatching(/^SCAN (entries|lines)/));
});

test.each([
  'select sum(amount) from lines',
  'select sum(l.amount) from lines as l where l.account_id = 3',
  "select count(*) from entries where date <= '2026-06-30'",
  `select max("d"."number") from "documents" "d" where "d"."type" = 'disbursement'`,
])('"%s" counts as a scan', async (sql) => {
  expect(journalScans(await plansDuring(() => d.sqlite().prepare(sql).get()))).toHaveLength(1);
});

test.each([
  '/open-orders',
  '/reports/chkreg?period=2025-12',
  '/reports/chkreg?period=2025-12&outstanding=true',
  '/documents?from=2025-12-01',
])('%s reads no whole table of documents, checks or orders', async (path) => {
  const steps = (await plansDuring(() => d.get(path))).map(({ step }) => step);
  expect(
    steps.filter((step) => /^SCAN (documents|paid|checks|orders)\b|documents_by_type|orders .*rowid>/.test(step)),
  ).toEqual([]);
});
