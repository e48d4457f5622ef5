import { readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { drizzle } from 'drizzle-orm/better-sqlite3';
import { afterEach, expect, test, vi } from 'vitest';
import { canonicalJson, sha256 } from '../../../src/core/canonical.js';
import { chainHead, recordAudit } from '../../../src/ledger/audit/audit.js';
import { districtFile } from '../../../src/platform/districts/files.js';
import { verifyFile } from '../../../src/platform/districts/verify.js';
import { withFile } from '../../support/files.js';
import { keyed, LAYOUT, layout, NUMBER, reopened, timesOnDisk } from '../../support/secrets.js';
import { scratchDirectory } from '../../support/service.js';

const fixture = (ending) => readFileSync(new URL(`../../fixtures/0004_lines_by_month.${ending}`, import.meta.url));
const { irn, now } = JSON.parse(String(fixture('json')));
const STORED = { ...layout(), dateFormat: 'MM/DD/YYYY', amountFormat: 'dollars', issuedCode: 'I', voidCode: 'V' };
const EVERY_CHECK = '/banks/200/positive-pay?from=2025-07-01&to=2027-06-30';

afterEach(() => void vi.unstubAllEnvs());

/** A file of the first release, with the rows that it wrote for a layout, and an earlier one in a free page. */
function released() {
  const directory = scratchDirectory();
  const file = districtFile(directory, irn);
  writeFileSync(file, gunzipSync(fixture('sqlite.gz')));
  const [action, request] = ['positive-pay-layout.put', { bank: '200', ...layout() }];
  const head = withFile(file, (client) => {
    const set = client.prepare('insert into settings values (?, ?)');
    set.run('positive-pay:200', JSON.stringify(STORED));
    set.run('earlier', `${NUMBER} `.repeat(5000));
    client.exec("delete from settings where name = 'earlier'");
    client
      .prepare("insert into answers (scope, key, request_hash, repeat, body) values ('key', 'monday', ?, 0, ?)")
      .run(sha256(canonicalJson([action, request])), JSON.stringify({ ...STORED, warnings: [] }));
    const db = drizzle(client);
    recordAudit(db, { at: now, actor: 'Pat', action, detail: JSON.stringify({ request, replaced: STORED }) }, []);
    return chainHead(db);
  });
  return { directory, file, head };
}

async function expectMaskedAndWorking(d) {
  expect(await d.get(LAYOUT)).toEqual({ ...STORED, accountNumber: '****3456' });
  expect(await d.get(EVERY_CHECK)).toMatch(new RegExp(`^${NUMBER},`));
  for (const path of ['/audit?action=positive-pay', '/reports/audits?format=csv&from=2025-07-01&to=2027-06-30']) {
    const shown = JSON.stringify(await d.get(path));
    expect([shown.includes('****3456'), shown.includes(NUMBER)], path).toEqual([true, false]);
  }
}

test("the first release's account number is sealed, and what cannot change is masked when it is shown", async () => {
  const { directory, file, head } = released();
  const d = await reopened(directory, irn, { now });
  await expectMaskedAndWorking(d);
  const retry = await d.request('PUT', LAYOUT, layout(), keyed('monday'));
  expect([retry.headers['idempotent-replay'], retry.body.accountNumber]).toEqual(['true', '****3456']);

  await d.service.app.close();
  // Twice in the audit record, and once in the kept answer.
  expect(timesOnDisk(directory, NUMBER)).toBe(3);
  expect(await verifyFile(file)).toMatchObject({ head, faults: [] });
});

test('with no usable key, the number waits to be sealed, and is still masked', async () => {
  const { directory } = released();
  vi.stubEnv('FUNDBOOK_SECRETS_KEY', 'short');
  const first = await reopened(directory, irn, { now });
  await expectMaskedAndWorking(first);
  await first.service.app.close();

  vi.unstubAllEnvs();
  const second = await reopened(directory, irn, { now });
  await second.get(LAYOUT);
  await second.service.app.close();
  expect(timesOnDisk(directory, NUMBER)).toBe(3);
});
