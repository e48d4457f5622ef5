import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { PACKAGE_ROOT } from '../../db/package-root.js';
import { Threads } from '../../src/workers/threads.js';
import { scratchDirectory } from '../support/service.js';

function oneThread(source) {
  const file = join(scratchDirectory(), 'task.mjs');
  writeFileSync(file, source);
  const threads = new Threads(
    relative(join(PACKAGE_ROOT, 'dist', 'src'), file),
    { threads: 1, tasksInThread: 1 },
    () => {},
  );
  onTestFinished(() => threads.end());
  return { file, run: (task) => threads.run(task, []) };
}

test('a thread that failed to load its module is replaced', async () => {
  const { file, run } = oneThread("throw new Error('too many open files');");
  await expect(run(1)).rejects.toThrow('too many open files');
  writeFileSync(file, 'export default (number) => number + 1;');
  expect(await run(1)).toBe(2);
});

test('a thread that dies fails its task, and is replaced', async () => {
  const { run } = oneThread('export default (number) => (number < 0 ? process.exit(1) : number + 1);');
  await expect(run(-1)).rejects.toThrow('exited');
  expect(await run(1)).toBe(2);
});
