import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { execute, serve } from '../support/cli.js';
import { scratchDirectory } from '../support/service.js';

const page = readFileSync(new URL('../../docs/payroll-service.md', import.meta.url), 'utf8');
const blocks = (language) =>
  [...page.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map((match) => match[1]);

test('the curl walk-through runs as written, and prints what the page shows', async () => {
  const token = 'a-token-for-this-test-alone';
  const { url } = await serve(scratchDirectory(), { FUNDBOOK_ADMIN_TOKEN: token });
  const env = { FUNDBOOK_ADMIN_TOKEN: token, FUNDBOOK_URL: url, no_proxy: '127.0.0.1' };
  const { code, stdout, stderr } = await execute('bash', ['-euo', 'pipefail', '-c', blocks('bash').join('\n')], {
    env,
    cwd: scratchDirectory(),
  });
  expect({ code, stderr }, stdout).toEqual({ code: 0, stderr: '' });

  expect(blocks('text').length).toBeGreaterThan(0);
  for (const shown of blocks('text')) expect(stdout).toContain(shown.trimEnd());
  // The page lays JSON out for reading, and shows some of an answer's fields.
  for (const shown of blocks('json')) {
    for (const [field, value] of Object.entries(JSON.parse(shown)))
      expect(stdout).toContain(`"${field}":${JSON.stringify(value)}`);
  }
});
