// Writes a small district's file, with every kind of document, and its reports to test/fixtures/. It is named for the
// last migration, so that running this after a new one keeps the files of earlier schemas.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { installed } from '../dist/src/api/features.js';
import { sha256 } from '../dist/src/core/canonical.js';
import { catalogue } from '../dist/src/features/reporting/catalogue.js';
import { buildApp } from '../dist/src/http/app.js';
import { Districts, districtFile } from '../dist/src/platform/districts/districts.js';
import { verifyFile } from '../dist/src/platform/districts/verify.js';
import { keepBooks } from './fixture-books.mjs';

const IRN = '000123';
const NOW = '2026-10-15T16:00:00.000Z';
const TOKEN = 'token-of-the-fixture';
const SECRETS_KEY = 'the-key-of-a-fictional-district-that-guards-nothing';
process.env.FUNDBOOK_SECRETS_KEY = SECRETS_KEY;
const readJson = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));

const { tag } = readJson('../db/migrations/meta/_journal.json').entries.at(-1);
const folder = new URL('../test/fixtures/', import.meta.url);
mkdirSync(folder, { recursive: true });
if (existsSync(new URL(`${tag}.json`, folder))) {
  console.error(
    `test/fixtures/${tag} exists, and must stay as its release wrote it. Add a migration first, or delete it if it was never released.`,
  );
  process.exit(1);
}

const directory = mkdtempSync(join(tmpdir(), 'fundbook-fixture-'));
process.on('exit', () => rmSync(directory, { recursive: true }));
const districts = new Districts({ directory, clock: () => new Date(NOW) });
const app = await buildApp({ districts, operatorTokenHash: sha256(TOKEN) });

async function call(method, url, payload) {
  const reply = await app.inject({ method, url, payload, headers: { authorization: `Bearer ${TOKEN}` } });
  assert(reply.statusCode < 300, `${method} ${url}: ${reply.body}`);
  return /json/.test(reply.headers['content-type']) ? reply.json() : reply.body;
}

await keepBooks(call, IRN, readJson('../openapi/openapi.json').paths);
const types = districts.books(IRN).db.$client.prepare('select distinct type from documents').pluck().all();
const missing = [...installed().documents.keys()].filter((type) => !types.includes(type));
assert.deepEqual(missing, [], `Add these to scripts/fixture-books.mjs: ${missing.join(', ')}`);

const paths = [
  ...catalogue().flatMap(({ name }) => ['2025-11', '2026-06'].map((period) => `/reports/${name}?period=${period}`)),
  '/reports/trial-balance?period=2025-11&basis=accrual',
];
const reports = {};
for (const path of paths) {
  const { rows, totals } = await call('GET', `/v1/districts/${IRN}${path}`);
  reports[path] = { rows, totals };
}
// These hold a secret, so they open only while its stored form can be read.
const files = {};
for (const path of ['/banks/200/positive-pay-files/1/file', '/banks/200/positive-pay?from=2025-07-01&to=2026-06-30'])
  files[path] = await call('GET', `/v1/districts/${IRN}${path}`);
await app.close();

const file = districtFile(directory, IRN);
const { head, faults } = await verifyFile(file);
assert.deepEqual(faults, []);

writeFileSync(new URL(`${tag}.sqlite.gz`, folder), gzipSync(readFileSync(file), { level: 9 }));
// A report to a line, which keeps the file short and shows in a diff which report changed.
const lines = Object.entries(reports).map(([path, report]) => `${JSON.stringify(path)}:${JSON.stringify(report)}`);
const about = JSON.stringify({ irn: IRN, now: NOW, head, secretsKey: SECRETS_KEY, files }).slice(0, -1);
writeFileSync(new URL(`${tag}.json`, folder), `${about},"reports":{\n${lines.join(',\n')}\n}}\n`);
console.log(`Wrote test/fixtures/${tag}: ${types.length} kinds of document and ${paths.length} reports`);
