import Database from 'better-sqlite3';
import { applyMigrations, MIGRATIONS } from '../dist/db/migrate.js';

/** Copies a district's rows into a new file that lacks the last migration, whichever that is. */
export function writeOlderFile(source, target) {
  const client = new Database(target);
  applyMigrations(client, MIGRATIONS.slice(0, -1));
  client.prepare('attach ? as source').run(source);
  const columnsOf = (schema, table) =>
    client.prepare('select name from pragma_table_info(?, ?)').pluck().all(table, schema);
  const tables = client
    .prepare(
      "select name from pragma_table_list where schema = 'main' and type = 'table' and name not glob '__*' and name not glob 'sqlite_*'",
    )
    .pluck()
    .all();
  client.transaction(() => {
    for (const table of tables) {
      const shared = columnsOf('main', table).filter((name) => columnsOf('source', table).includes(name));
      const names = shared.map((name) => `"${name}"`).join(', ');
      if (names) client.exec(`insert into main."${table}" (${names}) select ${names} from source."${table}"`);
    }
  })();
  client.close();
}
