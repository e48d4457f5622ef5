import { expect, test } from 'vitest';
import { simulate } from './simulate.mjs';

test('the built product agrees with a naive model through a district’s life, with every kind of document', async () => {
  const tally = await simulate({ ops: 1000, seed: 1 });

  expect(Object.keys(tally.documents).filter((type) => tally.documents[type] === 0)).toEqual([]);
  expect(tally).toMatchObject({ operations: 1000, restarts: 1, reportChecks: 2 });
  expect(Object.keys(tally.actions)).toEqual(expect.arrayContaining(['close', 'reopen']));
  expect(Object.keys(tally.refusals)).toEqual(expect.arrayContaining(['PERIOD_CLOSED', 'IDEMPOTENCY_KEY_REUSED']));
  expect(tally.retries).toBeGreaterThan(0);
  expect(tally.dryRuns).toBeGreaterThan(0);
});
