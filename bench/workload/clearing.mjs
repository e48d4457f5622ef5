// Clearing a district's history at its banks, so that only its last month is outstanding.

import Database from 'better-sqlite3';
import { JUNE } from './district.mjs';

const BY_MONTH = `
  select bank, date(month || '-01', '+1 month', '-1 day') as clearedOn, json_group_array(item) as items from (
    select bank, substr(date, 1, 7) as month, 'C' || id as item from checks
    union all select '200', substr(date, 1, 7), 'D' || id from documents where type = 'receipt')
  where month < ? group by month, bank`;

/** Checks and receipts by the month, as they are in `file`, and then what little else each bank still has open. */
export async function clearUntilJune({ call }, file) {
  const db = new Database(file, { readonly: true });
  const matches = db.prepare(BY_MONTH).all(JUNE);
  db.close();
  for (const { items, ...match } of matches)
    await call('POST', '/bank-matches', { ...match, items: JSON.parse(items) });
  for (const bank of new Set(matches.map((match) => match.bank))) {
    await call('POST', `/banks/${bank}/match`, {});
    for (;;) {
      const open = JSON.parse(await call('GET', `/banks/${bank}/open-items?limit=1000`)).items;
      const items = open.filter(({ date }) => date < JUNE).map(({ id }) => id);
      if (items.length === 0) break;
      await call('POST', '/bank-matches', { bank, items, clearedOn: '2026-05-31' });
    }
  }
}
