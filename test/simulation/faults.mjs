// npm run simulate:faults: plants each fault in a scratch copy of the build, and expects the simulation to find it.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FAULTS, planted } from './planted.mjs';
import { ROOT } from './service.mjs';

const OPS = '10000';
const SEED = '2';

/** Gives the simulation's account of the first difference, if it finds one. */
function hunt(root) {
  const main = join(ROOT, 'test', 'simulation', 'main.mjs');
  const { status, stderr } = spawnSync(process.execPath, [main, '--root', root, '--seed', SEED, '--ops', OPS], {
    encoding: 'utf8',
  });
  if (status === 0) return undefined;
  const found = /^(Seed \d+, step \d+): (\S+ \S+).*\n(.*)/.exec(stderr);
  if (!found) throw new Error(`The simulation did not run:\n${stderr}`);
  return `${found[1]}, ${found[2]}: ${found[3].slice(0, 110)}`;
}

const scratch = mkdtempSync(join(tmpdir(), 'fundbook-faults-'));
try {
  for (const part of ['dist', 'db', 'package.json']) cpSync(join(ROOT, part), join(scratch, part), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(scratch, 'node_modules'));
  for (const fault of FAULTS) {
    const { name, file } = fault;
    const path = join(scratch, 'dist', 'src', file);
    const text = readFileSync(path, 'utf8');
    writeFileSync(path, planted(text, fault));
    const found = hunt(scratch);
    writeFileSync(path, text);
    console.log(found ? `Found: ${name}\n  ${found}` : `MISSED in ${OPS} operations: ${name}`);
    if (!found) process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
