import { createHash } from 'node:crypto';

/** An object lists keys such as "9" and "10" by number whatever their order, and takes "__proto__" for no key. */
const isUnruly = (key: string): boolean => key < ':' || key === '__proto__';

function sorted(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(sorted);
  const fields = value as Record<string, unknown>;
  const keys = Object.keys(fields).sort();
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

export const sha256 = (data: string | Uint8Array): string => createHash('sha256').update(data).digest('hex');
