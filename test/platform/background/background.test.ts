import { expect, onTestFinished, test } from 'vitest';
import { Background } from '../../../src/platform/background/background.js';
import { INSTALLATION, TaskFailure } from '../../../src/platform/background/duty.js';
import { Districts } from '../../../src/platform/districts/districts.js';
import { NOW, scratchDirectory } from '../../support/service.js';

/** One duty of the installation, on a clock that the test moves. */
function runner(declared) {
  const [directory, logged] = [scratchDirectory(), []];
  let seconds = 0;
  const districts = new Districts({ directory, clock: () => new Date(Date.parse(NOW) + seconds * 1000) });
  const duty = { name: 'trial', isOn: () => true, tasksOfInstallation: () => [{ key: 'a' }], ...declared };
  const begin = () => {
    const made = new Background([duty], { districts }, (error) => logged.push(error));
    made.start();
    return made;
  };
  let background = begin();
  onTestFinished(() => background.close());
  return {
    logged,
    standing: (key = 'a') => background.standing(duty, INSTALLATION, key),
    at(second) {
      seconds = second;
      background.look(INSTALLATION);
      return background.settle();
    },
    async restart() {
      await background.close();
      background = begin();
    },
  };
}

const later = ({ clock }, seconds) => new Date(clock().getTime() + seconds * 1000);

test('a task keeps its state and its time across a restart, and runs once for all the times that it missed', async () => {
  const r = runner({
    async run({ state = 0, keep, districts }) {
      keep(state + 1);
      return later(districts, 60);
    },
  });
  await r.at(0);
  await r.restart();
  await r.at(59);
  expect(r.standing().state).toBe(1);
  await r.at(6000);
  expect(r.standing().state).toBe(2);
});

test('a failure is tried again after a pause that doubles, even across a restart, or at once for a new version', async () => {
  let [runs, version] = [0, '1'];
  const r = runner({
    tasksOfInstallation: () => [{ key: 'a', version }],
    async run() {
      runs += 1;
      if (version === '1') throw new TaskFailure('It is down.');
    },
  });
  const counts = [];
  for (const second of [0, 2, 3, 8, 9, 20]) {
    await r.at(second);
    counts.push(runs);
    await r.restart();
  }
  expect(counts).toEqual([1, 1, 2, 2, 3, 3]);
  expect(r.standing()).toMatchObject({ failures: 3, failure: 'It is down.' });
  version = '2';
  await r.at(20);
  expect(r.standing()).toMatchObject({ failures: 0, failure: null, dueAt: null });
});

test('an error that is not for users is logged, and not shown', async () => {
  const r = runner({ run: () => Promise.reject(new Error('password=hunter2')) });
  await r.at(0);
  expect(r.standing().failure).toMatch(/^Something went wrong/);
  expect(r.logged).toHaveLength(1);
});

test('no more run together than the duty allows, and a task that is no longer wanted is forgotten', async () => {
  let [keys, together, most] = [['a', 'b', 'c', 'd', 'e'], 0, 0];
  const r = runner({
    atOnce: 2,
    tasksOfInstallation: () => keys.map((key) => ({ key })),
    async run({ keep }) {
      most = Math.max(most, ++together);
      await new Promise(setImmediate);
      together -= 1;
      keep('done');
    },
  });
  await r.at(0);
  expect([most, r.standing('e').state]).toEqual([2, 'done']);
  keys = ['a'];
  await r.at(1);
  await r.restart();
  expect([r.standing('a').state, r.standing('e').state]).toEqual(['done', undefined]);
});
