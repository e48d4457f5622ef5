import { getTableName, is, Table } from 'drizzle-orm';
import { beforeAll, expect, test } from 'vitest';
import * as schema from '../../db/schema/index.js';
import { districtWithEverything } from '../support/every-document.js';
import { startService } from '../support/service.js';

/** Set-up, kept totals, and what the bank has seen. Every other table of the schema, and so any new one, is a record. */
const CHANGEABLE = [
  ...[
    'district',
    'settings',
    'tokens',
    'operational_units',
    'accounts',
    'gl_codes',
    'account_changes',
    'vendors',
    'pay_cycles',
  ],
  ...['held_claims', 'requisition_drafts'],
  ...['balances', 'cash_balances', 'order_spans'],
  ...['checks', 'bank_transactions', 'bank_matches', 'matched_items', 'matching_marks', 'unmatched_documents'],
];
/** These are set later. */
const LATE_COLUMNS = {
  history_years: ['stands'],
  approvals: ['state', 'document_id'],
  open_transfers: ['settled_by', 'settled_on'],
  positive_pay_files: ['withdrawn_at', 'withdrawn_by'],
};

const RECORDS = Object.values(schema)
  .filter((each) => is(each, Table))
  .map(getTableName)
  .filter((table) => !CHANGEABLE.includes(table));

let sqlite: ReturnType<Awaited<ReturnType<typeof districtWithEverything>>['sqlite']>;

beforeAll(async () => {
  const d = await districtWithEverything(await startService());
  sqlite = d.sqlite();
});

test.each(RECORDS)('no row of %s can be changed, replaced or deleted', (table) => {
  // A trigger fires only on a row, so an empty table would pass anything.
  expect(sqlite.prepare(`select count(*) from ${table}`).pluck().get()).toBeGreaterThan(0);
  const refused = /append-only|settled once|voided again/;
  for (const { name } of sqlite
    .pragma(`table_info(${table})`)
    .filter(({ name }) => !LATE_COLUMNS[table]?.includes(name)))
    expect(() => sqlite.exec(`update ${table} set "${name}" = "${name}"`), name).toThrow(refused);
  expect(() => sqlite.exec(`delete from ${table}`)).toThrow(refused);
  // A row with no key cannot be replaced, only added again.
  if (sqlite.pragma(`table_info(${table})`).some(({ pk }) => pk))
    expect(() => sqlite.exec(`replace into ${table} select * from ${table}`)).toThrow(refused);
});
