// What SQLite planned for each statement that was really run.
import Database from 'better-sqlite3';
import { vi } from 'vitest';

const Statement = Object.getPrototypeOf(new Database(':memory:').prepare('select 1'));

/** Gives each step of each plan, with its statement. Only this thread is watched, so use districts in memory. */
export async function plansDuring(work) {
  const plans = new Map();
  const { all } = Statement;
  const spies = ['run', 'get', 'all', 'iterate'].map((method) => {
    const original = Statement[method];
    return vi.spyOn(Statement, method).mockImplementation(function (this: Database.Statement, ...values) {
      const { source, database } = this;
      if (!plans.has(source) && /^\s*(select|with|insert|update|delete)/i.test(source))
        plans.set(source, all.apply(database.prepare(`explain query plan ${source}`), values));
      return original.apply(this, values);
    });
  });
  try {
    await work();
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
  return [...plans].flatMap(([sql, steps]) => steps.map(({ detail }) => ({ sql, step: detail })));
}

const JOURNAL = ['documents', 'entries', 'lines'];
/** A key that finds one document's rows. A search by type, date or account grows with the journal, as a scan does. */
const ONE_DOCUMENT = /^SEARCH (?!.*AUTOMATIC).*\((rowid|id|document_id|entry_id|reverses)=\?/;

/** Nor do one receipt number, and one account's lines in one month. */
const ONE_KEY = /receipts_by_number \(number=\?|\(period=\? AND account_id=\?/;

export function journalScans(plans) {
  return plans.filter(({ sql, step }) => {
    // A plan names a table by its alias.
    const aliases = [...sql.matchAll(new RegExp(`\\b(?:${JOURNAL.join('|')})"?\\s+(?:as\\s+)?"?(\\w+)`, 'gi'))];
    const [, table] = /^(?:SCAN|SEARCH) (\w+)/.exec(step) ?? [];
    return (
      [...JOURNAL, ...aliases.map(([, alias]) => alias)].includes(table) &&
      !ONE_DOCUMENT.test(step) &&
      !ONE_KEY.test(step)
    );
  });
}
