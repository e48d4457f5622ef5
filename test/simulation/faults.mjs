// npm run simulate:faults: plants each fault in a scratch copy of the build, and expects the simulation to find it.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './service.mjs';

const OPS = '10000';
const SEED = '2';

// Each leaves every entry in balance, so the product's own invariants let it through.
const FAULTS = [
  {
    name: 'A split gives its spare cents to the smallest remainders',
    file: 'core/split.js',
    sound: 'a.remainder < b.remainder ? 1 : -1',
    faulty: 'a.remainder < b.remainder ? -1 : 1',
  },
  {
    name: 'A closed month takes cash entries',
    file: 'ledger/posting-dates.js',
    sound: "state === 'closed' && book !== 'accrual'",
    faulty: "state === 'closed' && book === 'budget'",
  },
  { name: 'A dry run is stored', file: 'ledger/writer.js', sound: 'if (submission.dryRun)', faulty: 'if (false)' },
  {
    name: 'An idempotency key is forgotten',
    file: 'ledger/execute.js',
    sound: 'keepAnswer(db, { ...claim, repeat: false, body });',
    faulty: "if (claim.scope !== 'key') keepAnswer(db, { ...claim, repeat: false, body });",
  },
  {
    name: 'A void restores the encumbrance of a cancelled or finalised order line',
    file: 'posting/purchasing/order-changes.js',
    sound: 'restore && !ended',
    faulty: 'restore',
  },
];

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
  for (const { name, file, sound, faulty } of FAULTS) {
    const path = join(scratch, 'dist', 'src', file);
    const text = readFileSync(path, 'utf8');
    if (text.split(sound).length !== 2)
      throw new Error(`${file} no longer has "${sound}" exactly once. Update this fault.`);
    writeFileSync(path, text.replace(sound, faulty));
    const found = hunt(scratch);
    writeFileSync(path, text);
    console.log(found ? `Found: ${name}\n  ${found}` : `MISSED in ${OPS} operations: ${name}`);
    if (!found) process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
