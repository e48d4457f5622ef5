// Loses the machine. Many clients post; the service and its Litestream are killed, and the data directory is deleted.
// The replica is restored and verified, everything is sent again, and each posting must then be there exactly once.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import Database from 'better-sqlite3';
import { litestreamOf, metricIn, untilReplicated } from '../bench/harness/replica.mjs';
import { inParallel, milliseconds } from '../bench/harness/timing.mjs';
import { listOf, USUAL } from '../bench/workload/chart.mjs';
import { createDistrict, FISCAL_YEAR } from '../bench/workload/district.mjs';
import { payrollRun, receipt, storedByKey } from './crash/requests.mjs';
import { PROGRAM, startServer } from './crash/server.mjs';

const PATIENCE_MS = 120_000;

const count = (fallback) => ({ type: 'string', default: String(fallback) });
const { values } = parseArgs({
  options: { districts: count(3), clients: count(16), seconds: count(20), replica: { type: 'string' } },
});
for (const name of ['districts', 'clients', 'seconds'])
  assert.match(values[name], /^[1-9]\d*$/, `--${name} must be a whole number above zero`);
try {
  execFileSync('litestream', ['version']);
} catch {
  console.error('The drill needs Litestream 0.5.10 on the PATH. See docs/replication.md.');
  process.exit(2);
}

const root = mkdtempSync(join(tmpdir(), 'fundbook-drill-'));
const [data, replica] = [join(root, 'data'), values.replica ?? join(root, 'replica')];
const irns = listOf(Number(values.districts), (index) => String(100_000 + index));
const clients = Number(values.clients);
const requests = [];
let server;
/** The service has said that the replica has all that was acknowledged before this. */
let vouchedUntil = 0;

const fundbook = (...args) => execFileSync(process.execPath, [PROGRAM, ...args, '--data', data], { encoding: 'utf8' });
const serve = () => startServer(data, ['--replica', replica]);
const send = ({ irn, key, path, body }) => server.district(irn).call('POST', path, body, { 'idempotency-key': key });
const rollerOf = (key) => (low, high) =>
  low + (createHash('sha256').update(key).digest().readUInt32BE() % (high - low + 1));

/** A client keeps to one district. Otherwise all would soon be waiting behind a payroll, and the kill would find a lull. */
async function postUntilKilled(irn, make, pauseMs = 0) {
  while (!server.killed()) {
    const key = `D${requests.length}`;
    const request = { ...make(key, rollerOf(key)), irn };
    requests.push(request);
    if (await send(request)) request.acknowledgedAt = Date.now();
    if (pauseMs) await sleep(pauseMs);
  }
}

const readMetrics = async () => (await server.call('GET', '/metrics')).answer;
const isVouchedFor = ({ acknowledgedAt }) => acknowledgedAt < vouchedUntil;

/** It waits longer than it was asked to, if no posting has been reported as replicated by then. */
async function killBoth() {
  const end = Date.now() + 1000 * Number(values.seconds);
  while (Date.now() < end || (!requests.some(isVouchedFor) && Date.now() < end + PATIENCE_MS)) {
    await sleep(250);
    const askedAt = Date.now();
    vouchedUntil = Math.max(vouchedUntil, askedAt - 1000 * metricIn(await readMetrics(), 'lag_seconds'));
  }
  const litestream = litestreamOf(server.pid);
  assert(litestream, 'Litestream was not running');
  process.kill(litestream, 'SIGKILL');
  const at = Date.now();
  await server.stop('SIGKILL');
  return at;
}

function readStored() {
  const all = irns.flatMap((irn) => {
    const client = new Database(join(data, `${irn}.sqlite`));
    const stored = [...storedByKey(client)].map(([key, held]) => [`${irn} ${key}`, held]);
    client.close();
    return stored;
  });
  return new Map(all);
}

const placeOf = ({ irn, key }) => `${irn} ${key}`;
const wholly = (some) => new Map(some.map((request) => [placeOf(request), request.whole]));

async function restoreAfresh() {
  rmSync(data, { recursive: true, maxRetries: 5 });
  const time = await milliseconds(async () => fundbook('restore', '--from-replica', replica));
  fundbook('verify');
  return time;
}

try {
  server = await serve();
  for (const irn of irns) await createDistrict(server, irn, USUAL, FISCAL_YEAR);
  await untilReplicated(readMetrics);

  const posting = [
    postUntilKilled(irns[0], payrollRun, 4000),
    ...listOf(clients, (index) => postUntilKilled(irns[index % irns.length], receipt)),
  ];
  const [killedAt] = await Promise.all([killBoth(), ...posting]);
  const restoring = await restoreAfresh();

  const restored = readStored();
  assert.deepEqual(restored, wholly(requests.filter((each) => restored.has(placeOf(each)))), 'A posting is not whole');
  const acknowledged = requests.filter(({ acknowledgedAt }) => acknowledgedAt);
  const lacked = acknowledged.filter((each) => !restored.has(placeOf(each)));
  const vouched = acknowledged.filter(isVouchedFor);
  assert(vouched.length > 0, 'The service never reported a posting as replicated');
  assert.deepEqual(lacked.filter(isVouchedFor).map(placeOf), [], 'Postings that were reported as replicated are lost');
  const oldest = lacked.reduce((time, { acknowledgedAt }) => Math.min(time, acknowledgedAt), killedAt);
  console.log(
    `Sent ${requests.length} postings to ${irns.length} districts, and ${acknowledged.length} were acknowledged`,
  );
  console.log(`Restored and verified in ${(restoring / 1000).toFixed(1)} s`);
  console.log(`All ${vouched.length} that the service had reported as replicated came back`);
  console.log(
    `The replica lacked ${lacked.length} of the rest, all from the last ${((killedAt - oldest) / 1000).toFixed(1)} s`,
  );

  server = await serve();
  await inParallel(clients, requests.length, async (index) => {
    const request = requests[index];
    const replayed = (await send(request)).headers.has('idempotent-replay');
    assert.equal(replayed, restored.has(placeOf(request)), `The retry of ${request.key} disagrees with the file`);
  });
  await server.stop('SIGTERM');
  assert.deepEqual(readStored(), wholly(requests));
  // The second machine's replica must be as good as the first's, and after a clean stop it lacks nothing.
  await restoreAfresh();
  assert.deepEqual(readStored(), wholly(requests));
} catch (error) {
  console.error(`The drill failed. Its files are in ${root}.`, error);
  process.exit(1);
}
rmSync(root, { recursive: true });
console.log(`Passed: after sending everything again, each of the ${requests.length} is there exactly once`);
