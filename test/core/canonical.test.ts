import fc from 'fast-check';
import { expect, test } from 'vitest';
import { canonicalJson, canonicalParts, listParts } from '../../src/core/canonical.js';

/** The form that stored hashes were made from, written out the long way. */
function spelledOut(value) {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(spelledOut)}]`;
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => `${JSON.stringify(key)}:${spelledOut(value[key])}`)}}`;
}

test('keys are sorted as text, even those that are numbers', () => {
  const request = JSON.parse('{"b":[{"9":1,"10":2,"":3}],"a":{"z":null,"__proto__":"x"}}');
  expect(canonicalJson({ ...request, c: undefined })).toBe(
    '{"a":{"__proto__":"x","z":null},"b":[{"":3,"10":2,"9":1}]}',
  );
});

test('any JSON value has the form that stored hashes were made from', () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: 'binary' }), (value) => canonicalJson(value) === spelledOut(value)),
    { seed: 1, numRuns: 2000 },
  );
});

test('a request with long lists has the same form in parts', () => {
  const item = fc.jsonValue({ maxDepth: 1 });
  const request = fc.dictionary(fc.string(), fc.oneof(item, fc.array(item, { minLength: 31, maxLength: 66 })), {
    maxKeys: 3,
  });
  fc.assert(
    fc.property(request, (value) => [...canonicalParts({ left: undefined, ...value })].join('') === spelledOut(value)),
    { seed: 1, numRuns: 300 },
  );
});

test.each([0, 1, 32, 33, 100])('a list of %i is the same text in parts as whole', (length) => {
  const list = Array.from({ length }, (_, index) => index);
  const shown = (index) => [`é${index}`, { index, absent: undefined }];
  expect([...listParts(list, shown)].join('')).toBe(JSON.stringify(list.map(shown)));
});
