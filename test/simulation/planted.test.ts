import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FAULTS, planted } from './planted.mjs';

test.each(FAULTS)('the fault can still be planted: $name', (fault) => {
  const built = readFileSync(new URL(`../../dist/src/${fault.file}`, import.meta.url), 'utf8');
  expect(planted(built, fault)).not.toBe(built);
});

test('a fault whose line is gone is reported', () => {
  expect(() => planted('', FAULTS[0])).toThrow('Update this fault');
});
