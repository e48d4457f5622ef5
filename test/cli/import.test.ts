import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fundbook, serve } from '../support/cli.js';
import { TAXES } from '../support/district.js';
import { districtOnDisk } from '../support/files.js';
import { OPERATOR_TOKEN, scratchDirectory } from '../support/service.js';

test('an import says how each column was read, and what was left out', async () => {
  const { service, directory, irn } = await districtOnDisk();
  await service.app.close();
  const env = { FUNDBOOK_ADMIN_TOKEN: OPERATOR_TOKEN };
  const { url } = await serve(directory, env);
  const file = join(scratchDirectory(), 'file.csv');
  async function printed(kind, rows, ...more) {
    writeFileSync(file, rows.join('\n'));
    const { stdout, stderr } = await fundbook(
      ['import', kind, file, '--dry-run', '--district', irn, '--url', url, ...more],
      { env },
    );
    expect(stderr.replace(/^Sen[dt].*\n/gm, '')).toBe('');
    return stdout;
  }

  const receipts = await printed('receipts', [
    'Date,Receipt Number,Received From,Account,Amount',
    `9/2/25,71,County,${TAXES},5.00`,
    'Total,,,,5.00',
  ]);
  expect(receipts).toMatch(/^How each column was read:\n {2}"Date": Date\n/);
  expect(receipts).toContain('Left out:\n  A total: row 3\n');

  const rows = ['Date,Amount,Description,Status', '9/2/25,-5.00,Fee,Posted', '9/3/25,1.25,Interest,Pending'];
  const statement = await printed('bank-statement', rows, '--bank', '200');
  expect(statement).toContain('  "Status": status\nLeft out:\n  pending: row 3\n');
});
