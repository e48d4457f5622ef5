// Sound books are never called damaged because of the machine that they are on.
import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { backUp } from '../../../src/platform/districts/backup.js';
import { lockDirectory } from '../../../src/platform/districts/lock.js';
import { verifyDistrict } from '../../../src/platform/districts/verify.js';
import { fundbook } from '../../support/cli.js';
import { smallDistrict } from '../../support/district.js';
import { scratchDirectory, startService } from '../../support/service.js';

async function soundBooks() {
  const directory = scratchDirectory();
  const service = await startService({ directory });
  const { irn } = await smallDistrict({ service });
  await service.app.close();
  return { directory, irn };
}

const NOBODY = 65_534;

/** Root may write anywhere, so it becomes another user meanwhile. */
async function whileReadOnly(directory, work) {
  const isRoot = process.geteuid() === 0;
  chmodSync(directory, 0o555);
  if (isRoot) process.seteuid(NOBODY);
  try {
    return await work();
  } finally {
    if (isRoot) process.seteuid(0);
    chmodSync(directory, 0o700);
  }
}

test('after an upgrade of Node, each command that opens the files names the addon and its rebuild', async () => {
  const { directory } = await soundBooks();
  const otherNode = join(scratchDirectory(), 'other-node.cjs');
  writeFileSync(
    otherNode,
    "process.dlopen = () => { throw new Error('was compiled against a different Node.js version using\\nNODE_MODULE_VERSION 115'); };",
  );
  for (const command of [['verify'], ['backup', '--out', scratchDirectory()], ['serve', '--port', '0']]) {
    const { code, stdout, stderr } = await fundbook([...command, '--data', directory], {
      env: { NODE_OPTIONS: `--require=${otherNode}` },
    });
    expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
    expect(stderr).toMatch(/another version of Node.*npm rebuild better-sqlite3/);
  }
});

test('a read-only data folder is named as the cause', async () => {
  const { directory, irn } = await soundBooks();
  const out = scratchDirectory();
  chmodSync(out, 0o777);
  for (const name of [`${irn}.sqlite`, 'districts.txt']) chmodSync(join(directory, name), 0o444);
  await whileReadOnly(directory, async () => {
    for (const { remedy } of [await verifyDistrict(directory, irn), ...(await backUp(directory, out, irn)).files]) {
      expect(remedy).toContain('read-only');
      expect(remedy).not.toMatch(/damaged|restore/);
    }
    expect(() => lockDirectory(directory)).toThrow('read-only');
    await expect(backUp(directory, join(directory, 'backup'))).rejects.toThrow('Give --out a place');
  });
  expect((await verifyDistrict(directory, irn)).faults).toEqual([]);
});
