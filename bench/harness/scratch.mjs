// The processes and directories of a run, none of which outlives it.
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const root = mkdtempSync(join(tmpdir(), 'fundbook-bench-'));
const children = new Set();

process.on('exit', () => {
  for (const child of children) child.kill('SIGKILL');
  rmSync(root, { recursive: true, force: true, maxRetries: 5 });
});
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(1));

export const newDirectory = () => mkdtempSync(join(root, 'part-'));

export function startProcess(program, args, spawnOptions) {
  const child = spawn(program, args, spawnOptions);
  children.add(child);
  return child.once('exit', () => children.delete(child));
}
