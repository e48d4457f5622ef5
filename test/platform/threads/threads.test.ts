import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { PACKAGE_ROOT } from '../../../db/package-root.js';
import { Threads } from '../../../src/platform/threads/threads.js';
import { scratchDirectory } from '../../support/service.js';

function threadsOf(source, most = 1) {
  const file = join(scratchDirectory(), 'task.mjs');
  writeFileSync(file, source);
  const threads = new Threads(
    relative(join(PACKAGE_ROOT, 'dist', 'src'), file),
    { threads: most, tasksInThread: 1, spareMs: 3000 },
    () => {},
  );
  onTestFinished(() => threads.end());
  return { file, run: (task?, demand?) => threads.run(task, [], demand) };
}

test('a thread that failed to load its module is replaced', async () => {
  const { file, run } = threadsOf("throw new Error('too many open files');");
  await expect(run(1)).rejects.toThrow('too many open files');
  writeFileSync(file, 'export default (number) => number + 1;');
  expect(await run(1)).toBe(2);
});

test('a thread that dies fails its task, and is replaced', async () => {
  const { run } = threadsOf('export default (number) => (number < 0 ? process.exit(1) : number + 1);');
  await expect(run(-1)).rejects.toThrow('exited');
  expect(await run(1)).toBe(2);
});

test('a second thread starts for a task that would wait, and only the first outlasts the rush', async () => {
  const { run } = threadsOf("import { threadId } from 'node:worker_threads'; export default () => threadId;", 2);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const both = () => Promise.all([run(), run()]);
  const [first, second] = await both();
  expect(second).not.toBe(first);
  expect(await both()).toEqual([first, second]);
  vi.runAllTimers();
  const later = await both();
  expect([later[0], later[1] === second]).toEqual([first, false]);
});

const UNTIL_OPENED = `import { threadId } from 'node:worker_threads';
  export default (gate) => (gate && Atomics.wait(gate, 0, 0), threadId);`;

test('a brief task is done while long ones hold every thread that they may have', async () => {
  const { run } = threadsOf(UNTIL_OPENED, 2);
  const gate = new Int32Array(new SharedArrayBuffer(4));
  const long = Promise.all([1, 2, 3].map(() => run(gate, { isLong: true })));
  const first = await run();
  Atomics.store(gate, 0, 1);
  Atomics.notify(gate, 0);
  expect(new Set([first, ...(await long)]).size).toBe(3);
  expect(await long).not.toContain(first);
});

test('a large task ends its thread, and a long one leaves it for the next', async () => {
  const { run } = threadsOf(UNTIL_OPENED);
  const kept = await run(undefined, { isLong: true });
  expect(await run(undefined, { isLong: true, isLarge: true })).toBe(kept);
  expect(await run(undefined, { isLong: true })).not.toBe(kept);
});
