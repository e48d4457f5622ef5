// Comparing the rows of two district files, one of them the service's and the other the bare reference's.
import Database from 'better-sqlite3';

/** Their rows are changed in place. Every other table is only added to. */
const REWRITTEN = ['accounts', 'balances', 'cash_balances', 'district'];

/** Each comes after those that it refers to. The reference keeps no index of words, so that counts against the service. */
function tablesOf(db) {
  const tables = db
    .pragma('main.table_list')
    .filter(({ name, type }) => type === 'table' && !/^(sqlite_|__)/.test(name));
  const ordered = new Set();
  function place(table) {
    for (const { table: name } of db.pragma(`main.foreign_key_list(${table.name})`)) {
      if (name !== table.name) place(tables.find((each) => each.name === name));
    }
    ordered.add(table);
  }
  tables.forEach(place);
  return [...ordered];
}

/** Reads what another file has and this one lacks, and gives a function that stores it all in one transaction. */
export function rowsToCatchUp(db, file) {
  db.prepare('attach ? as ahead').run(file);
  const work = tablesOf(db).map(({ name, wr: withoutRowid }) => {
    const rewritten = REWRITTEN.includes(name);
    const select = db.prepare(
      rewritten
        ? `select * from ahead.${name} except select * from main.${name}`
        : `select * from ahead.${name} order by ${withoutRowid ? '1, 2' : 'rowid'}
           limit -1 offset (select count(*) from main.${name})`,
    );
    const columns = select.columns().map((column) => `"${column.name}"`);
    const changes = columns.filter((column) => column !== '"id"').map((column) => `${column} = excluded.${column}`);
    const sql = `insert into ${name} values (${columns.map(() => '?')})`;
    return { rows: select.raw().all(), sql: rewritten ? `${sql} on conflict do update set ${changes}` : sql };
  });
  db.exec('detach ahead');

  const inserts = work.map(({ rows, sql }) => ({ rows, insert: db.prepare(sql) }));
  return db.transaction(() => {
    for (const { rows, insert } of inserts) for (const row of rows) insert.run(row);
  });
}

function census(file) {
  const db = new Database(file, { readonly: true });
  const counts = tablesOf(db).map(({ name }) => [name, db.prepare(`select count(*) from ${name}`).pluck().get()]);
  const kept = db.prepare('select total(abs(amount)) from balances').pluck().get();
  db.close();
  return new Map([...counts, ['cents of kept balances', kept]]);
}

/** A reference that stored more or less than the service would make the ratio mean nothing. */
export function assertSameRows(serviceFile, bareFile) {
  const bare = census(bareFile);
  for (const [name, count] of census(serviceFile)) {
    if (bare.get(name) !== count) throw new Error(`The service has ${count} ${name}, the reference ${bare.get(name)}.`);
  }
}
