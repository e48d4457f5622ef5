// Writes openapi/openapi.json from the built app's route schemas. With --check, fails if the file differs.
import { readFileSync, writeFileSync } from 'node:fs';
import { Districts } from '../dist/src/districts/districts.js';
import { buildApp } from '../dist/src/http/app.js';

const file = new URL('../openapi/openapi.json', import.meta.url);
const app = await buildApp({ districts: new Districts({}), operatorTokenHash: '' });
await app.ready();
const description = `${JSON.stringify(app.swagger(), null, 2)}\n`;
await app.close();

if (!process.argv.includes('--check')) {
  writeFileSync(file, description);
} else if (readFileSync(file, 'utf8') !== description) {
  console.error('openapi/openapi.json differs from the routes. Run `npm run openapi` and commit it.');
  process.exitCode = 1;
}
