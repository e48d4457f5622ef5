// What the console is told of the features, so that it keeps no list of its own.
import '../../src/modules.js';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { feature, install, installed } from '../../src/api/features.js';
import { write } from '../../src/api/routes.js';
import { Fields } from '../../src/core/wire.js';
import { command } from '../../src/ledger/write/work.js';
import { fytdExpended } from '../../src/reports/catalogue/summary-columns.js';
import { ACCOUNT_COLUMNS, BY_FUND, perAccount, summary } from '../../src/reports/summary.js';
import { drill } from '../../src/web/reports/drill.js';
import { smallDistrict } from '../support/district.js';
import { startService } from '../support/service.js';

/** A district of a service that starts with other features. */
async function districtWith(change) {
  const { features } = installed();
  onTestFinished(() => install(features));
  install(change(features));
  return smallDistrict({ service: await startService() });
}

const actionsOf = (subjects, name) => subjects.find((subject) => subject.name === name).actions;

test('every action in a trail has a subject, and words', async () => {
  const d = await smallDistrict();
  const { subjects } = await d.get('/audit-subjects');
  expect(subjects.map(({ name }) => name).join(' ')).toBe(
    'setup access money budgets purchasing tax-forms payroll imports bank requisitions approvals attachments months webhooks',
  );
  expect(actionsOf(subjects, 'money')).toContainEqual({ action: 'disbursement.post', words: 'Disbursement posted' });
  expect(actionsOf(subjects, 'access')).toContainEqual({ action: 'user.grant', words: 'Role given' });
  const known = subjects.flatMap(({ actions }) => actions.map(({ action }) => action));
  const { items } = await d.get('/audit');
  expect(items.length).toBeGreaterThan(1);
  expect(known).toEqual(expect.arrayContaining(items.map(({ action }) => action)));
});

test("a new feature's command is filed under its heading, and its summary drills down", async () => {
  const waive = write({
    path: '/library-fines',
    operationId: 'waiveLibraryFine',
    summary: 'Waive a fine',
    permission: 'fines:post',
    answer: Fields({}),
    command: command('library-fine.waive', () => ({})),
  });
  const about = { name: 'spent', title: 'Spent', purpose: 'By fund', group: 'Summaries' } as const;
  const spent = summary({
    ...about,
    rows: perAccount('expenditure', BY_FUND),
    columns: [...ACCOUNT_COLUMNS, fytdExpended],
  });
  const d = await districtWith((features) => [
    ...features,
    feature({ heading: 'The library', routes: [waive], reports: [spent] }),
  ]);

  expect((await d.get('/audit-subjects')).subjects.at(-1)).toEqual({
    name: 'the-library',
    label: 'The library',
    actions: [{ action: 'library-fine.waive', words: 'Library fine waived' }],
  });
  const entry = (await d.get('/reports')).items.find(({ name }) => name === 'spent');
  const line = { kind: 'row', cells: { account: '006' }, group: {}, rows: () => [] };
  expect(drill({ entry, period: '2025-09', options: {}, start: '2025-07' }, line, 'fytdExpended')).toBe(
    '/reports/budsum?include=fund%3A006&period=2025-09&column=fytdExpended',
  );
});

test('each kind of import says what it asks for, and a feature that is taken out takes its own along', async () => {
  const kindsOf = async (d) =>
    Object.fromEntries((await d.get('/import-kinds')).kinds.map((kind) => [kind.name, kind]));
  expect(await kindsOf(await smallDistrict())).toMatchObject({
    budgets: { permission: 'budgets:post', dated: true, hasTemplate: true },
    'bank-statement': { permission: 'bank:manage', dated: false, hasTemplate: false },
  });

  const d = await districtWith((features) =>
    features.filter(({ heading }) => !['The bank', 'Periods', 'Journal'].includes(heading)),
  );
  expect(await kindsOf(d)).not.toHaveProperty('bank-statement');
  const { permissions } = await d.get('/permissions');
  expect(permissions).toContain('receipts:post');
  expect(permissions).not.toContain('bank:read');
  // The console's shell cannot start without the first, and takes the second for "none".
  expect(await d.get('/working-month')).toHaveProperty('period');
  await expect(d.get('/document-types')).rejects.toThrow(/NOT_FOUND|404/);
});

test('every permission that the console asks about is one that a feature declares', () => {
  const folder = new URL('../../src/web/', import.meta.url);
  const asked = readdirSync(folder, { recursive: true })
    .filter((path) => /\.tsx?$/.test(path))
    .flatMap(
      (path) => readFileSync(new URL(path, folder), 'utf8').match(/(?<=')[a-z-]+:(read|post|manage|file)(?=')/g) ?? [],
    );
  expect(asked.length).toBeGreaterThan(50);
  expect(asked.filter((permission) => !installed().permissions.has(permission))).toEqual([]);
});
