import { expect, test } from 'vitest';
import { execute } from '../support/cli.js';

test('the examples type-check against the built declarations, and wrong requests do not', async () => {
  const compiled = await execute(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'test/client/types']);
  expect(compiled).toEqual({ code: 0, stdout: '', stderr: '' });
});
