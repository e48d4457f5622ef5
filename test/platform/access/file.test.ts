import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { ACCESS_FILE, ACCESS_MIGRATIONS, connectAccess } from '../../../db/access/connection.js';
import { connect } from '../../../db/connection.js';
import { BEFORE_MIGRATION } from '../../../db/migrate.js';
import { serviceOn, withFile } from '../../support/files.js';
import { scratchDirectory, startService } from '../../support/service.js';
import { browserOn, PASSWORD } from '../../support/signing-in.js';

const LATER = { sql: ['create table later (id integer)'], hash: '', folderMillis: 9_999_999_999_999, bps: true };

function tablesOf(file) {
  const client = new Database(file);
  const names = client.prepare("select name from sqlite_schema where type = 'table'").pluck().all();
  client.close();
  return names;
}

test("a later release copies the users' file before it migrates it, and this one then refuses it untouched", async () => {
  const directory = scratchDirectory();
  const file = join(directory, ACCESS_FILE);
  connectAccess(directory).$client.close();
  const tables = tablesOf(file);
  expect(existsSync(join(directory, BEFORE_MIGRATION))).toBe(false);

  connect(file, [...ACCESS_MIGRATIONS, LATER]).$client.close();
  const [copy] = readdirSync(join(directory, BEFORE_MIGRATION));
  expect(copy).toMatch(/^access-\d+T\d+Z\.db$/);
  expect(tablesOf(join(directory, BEFORE_MIGRATION, copy))).toEqual(tables);
  expect(tablesOf(file)).toEqual([...tables, 'later']);

  const before = readFileSync(file);
  await expect(startService({ directory })).rejects.toThrow(/access\.db.*left untouched\. Run the newer release/);
  expect(readFileSync(file)).toEqual(before);
});

test.each([
  ['empty', ''],
  ['not a database', 'x'.repeat(4096)],
])("a users' file that is %s is refused, never taken for a new one", (_what, content) => {
  const directory = scratchDirectory();
  writeFileSync(join(directory, ACCESS_FILE), content);
  expect(() => connectAccess(directory)).toThrow('Put back its copy from a backup');
  expect(readFileSync(join(directory, ACCESS_FILE), 'utf8')).toBe(content);
});

test('a first start that was killed midway does not keep the next from starting', () => {
  const directory = scratchDirectory();
  writeFileSync(join(directory, `${ACCESS_FILE}.part`), 'half');
  connectAccess(directory).$client.close();
  expect(readdirSync(directory)).toEqual([ACCESS_FILE]);
  expect(tablesOf(join(directory, ACCESS_FILE))).toContain('users');
});

test("the users' file that release 73e3bd0 wrote opens whole, with its session still open", async () => {
  const directory = scratchDirectory();
  const file = join(directory, ACCESS_FILE);
  writeFileSync(file, gunzipSync(readFileSync(new URL('first-release.db.gz', import.meta.url))));
  const rows = () =>
    [
      '* from users',
      '* from user_districts',
      '* from token_uses',
      'hash, username, started_at, seen_at from sessions',
    ].map((what) => withFile(file, (client) => client.prepare(`select ${what}`).all()));
  const before = rows();
  expect(before.map(({ length }) => length)).toEqual([2, 2, 1, 1]);

  const service = await serviceOn(directory);
  expect(rows()).toEqual(before);
  const open = { token: '', headers: { cookie: 'fundbook_session=MfLu6-UqP3r0jreOj3BG5Z7ydsgn85mP4iFTtupScA4' } };
  expect((await service.request('GET', '/v1/session', undefined, open)).body).toMatchObject({
    username: 'pat',
    hasCodes: false,
    links: [],
  });
  const sam = browserOn(service);
  expect((await sam.signIn({ username: 'sam' })).status).toBe(200);
  await sam.ok('POST', '/v1/session/codes', { password: PASSWORD });
});
