// Makes the demo district once, for the console's tests to copy.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export default function setup({ provide }) {
  const directory = mkdtempSync(join(tmpdir(), 'fundbook-demo-'));
  execFileSync(process.execPath, ['dist/src/cli/main.js', 'demo', '--data', directory]);
  provide('demoDirectory', directory);
  return () => rmSync(directory, { recursive: true, force: true });
}
