import { createHash, hash } from 'node:crypto';
import { sortedBy } from './collections.js';

/** An object lists keys such as "9" and "10" by number whatever their order, and takes "__proto__" for no key. */
const isUnruly = (key: string): boolean => key < ':' || key === '__proto__';

/** Most of a payroll's objects have two keys, for which calling `sort` costs more than all the rest. */
function sortedKeys(fields: object): string[] {
  const keys = Object.keys(fields);
  if (keys.length !== 2) return keys.sort();
  return (keys[0] as string) < (keys[1] as string) ? keys : keys.reverse();
}

function sorted(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(sorted);
  const fields = value as Record<string, unknown>;
  const keys = sortedKeys(fields);
  if (keys.some(isUnruly))
    return new Proxy(Object.fromEntries(keys.map((key) => [key, sorted(fields[key])])), { ownKeys: () => keys });
  const copy: Record<string, unknown> = {};
  for (const key of keys) copy[key] = sorted(fields[key]);
  return copy;
}

/**
 * JSON with every object's keys sorted, so that two spellings of one request are the same text.
 * Stored hashes depend on this form, so it never changes.
 */
export const canonicalJson = (value: unknown): string => JSON.stringify(sorted(value)) ?? 'null';

export const sha256 = (data: string | Uint8Array): string => hash('sha256', data);

/** The hash of some texts joined, without the memory that joining megabytes would take. */
export function sha256OfParts(parts: Iterable<string>): string {
  const hashing = createHash('sha256');
  for (const part of parts) hashing.update(part);
  return hashing.digest('hex');
}

const ITEMS_IN_PART = 32;

/** `JSON.stringify(list.map(shown))` in parts, so that neither that list nor its text is ever whole in memory. */
export function* listParts<Item>(list: readonly Item[], shown: (item: Item) => unknown): Iterable<string> {
  yield '[';
  for (let from = 0; from < list.length; from += ITEMS_IN_PART)
    yield (from === 0 ? '' : ',') + JSON.stringify(list.slice(from, from + ITEMS_IN_PART).map(shown)).slice(1, -1);
  yield ']';
}

/** `canonicalJson` in parts, where a field of the value is a long list, such as a run's payments. */
export function* canonicalParts(value: unknown): Iterable<string> {
  const isLong = (list: unknown): list is unknown[] => Array.isArray(list) && list.length > ITEMS_IN_PART;
  if (isLong(value)) {
    for (let from = 0; from < value.length; from += ITEMS_IN_PART)
      yield (from === 0 ? '[' : ',') + canonicalJson(value.slice(from, from + ITEMS_IN_PART)).slice(1, -1);
    yield ']';
  } else if (
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    Object.values(value).some(isLong)
  ) {
    const fields = Object.entries(value).filter(([, field]) => field !== undefined);
    for (const [index, [key, field]] of sortedBy(fields, ([name]) => name).entries()) {
      yield `${index === 0 ? '{' : ','}${JSON.stringify(key)}:`;
      yield* canonicalParts(field);
    }
    yield '}';
  } else yield canonicalJson(value);
}
