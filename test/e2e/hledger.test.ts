import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { DEMO_DISTRICT } from '../../src/demo/chart.js';
import { keepDemoYear } from '../../src/demo/year.js';
import { execute } from '../support/cli.js';
import { clientOf } from '../support/district.js';
import { scratchDirectory, startService } from '../support/service.js';

test("hledger's totals of the demo district agree with the trial balance, account by account", async () => {
  const service = await startService();
  await keepDemoYear(service.districts, 2026);
  const d = clientOf(service, DEMO_DISTRICT.irn);
  const file = join(scratchDirectory(), 'year.journal');

  for (const [year, basis, leastAccounts] of [
    [2026, 'cash', 100],
    [2026, 'accrual', 100],
    [2027, 'accrual', 20],
  ]) {
    writeFileSync(file, await d.get(`/exports/${year}/hledger?basis=${basis}`));
    const { stdout, stderr } = await execute('hledger', ['-f', file, 'balance', '--flat', '--no-total', '-O', 'csv'], {
      env: { LANG: 'C.UTF-8', LC_ALL: 'C.UTF-8' },
    });
    expect(stderr).toBe('');
    const totals = parse(stdout, { columns: true }).map(({ account, balance }) => [
      account.replace(/^\w+:/, ''),
      balance.replace('$', ''),
    ]);
    expect(totals.length).toBeGreaterThan(leastAccounts);
    expect(Object.fromEntries(totals)).toEqual(await d.balances(`${year}-06`, basis));
  }
});
