import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchDirectory } from '../support/service.js';

function check(files: Record<string, string>) {
  const root = scratchDirectory();
  for (const [path, source] of Object.entries({ 'db/connection.ts': "import 'better-sqlite3';", ...files })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), source);
  }
  const { status, stderr } = spawnSync(process.execPath, ['scripts/lint-imports.mjs', root], { encoding: 'utf8' });
  return { status, breaches: stderr.split('\n').filter(Boolean).sort() };
}

test('imports that point down pass', () => {
  const files = {
    'src/core/money.ts': "import 'decimal.js';",
    'src/http/thread.ts': "import './routes/index.js'; import '../modules.js';",
    'src/ledger/lines.ts': "import type { Db } from '../../db/connection.js';",
    'src/posting/a-rule.ts': "import '../ledger/lines.js';",
    'src/web/page.tsx': "import '../core/money.js'; import '../client/retry.js';",
  };
  expect(check(files)).toEqual({ status: 0, breaches: [] });
});

test('each kind of breach fails, and is named', () => {
  const { status, breaches } = check({
    'src/cli/client.ts': "import '../client/index.js';",
    'src/client/index.ts': "import '../core/money.js';",
    'src/core/up.ts': "import type { Work } from '../ledger/write/work.js';",
    'src/ledger/stored.ts': "import { sql } from 'drizzle-orm';",
    'src/posting/a-rule.ts': "import '../ledger/stored.js';",
    'src/posting/b-rule.ts': "import type { FastifyRequest } from 'fastify';",
    'src/posting/c-rule.ts': "import type { Work } from '../ledger/write/work.js';",
    'src/posting/purchasing/up.ts': "await import('../../features/banking/index.js');",
    'src/reports/across.ts': "export * from '../posting/lines.js';",
    'src/reports/decimal.ts': "import { Decimal } from 'decimal.js';",
    'src/utils/new.ts': '',
    'src/web/page.tsx': "import '../ledger/chart/chart.js';",
  });
  expect(status).toBe(1);
  expect(breaches).toEqual([
    'src/cli/client.ts imports src/client/index.ts, but src/cli may not use it',
    'src/client/index.ts imports src/core/money.ts, but src/client may not use it',
    'src/core/up.ts imports src/ledger/write/work.ts, but src/core may not use it',
    'src/posting/a-rule.ts is a pure rule, but reaches drizzle-orm through src/ledger/stored.ts',
    'src/posting/b-rule.ts is a pure rule, but reaches fastify',
    'src/posting/c-rule.ts is a pure rule, but reaches src/ledger/write/work.ts',
    'src/posting/purchasing/up.ts imports src/features/banking/index.ts, but src/posting may not use it',
    'src/reports/across.ts imports src/posting/lines.ts, but src/reports may not use it',
    'src/reports/decimal.ts imports decimal.js, which belongs to src/core',
    'src/utils/new.ts is in no folder of the order in scripts/lint-imports.mjs',
    'src/web/page.tsx imports src/ledger/chart/chart.ts, but src/web may not use it',
  ]);
});
