// Comparing two files' records by key.
import { ACCOUNT_RECORD_KINDS, hasAmounts, LAYOUTS, type QcRecord, RECORD_KINDS, type Values } from '../layouts.js';

export type Difference =
  { record: QcRecord; onlyIn: 'A' | 'B' } | { record: QcRecord; field: string; a: Values[string]; b: Values[string] };

/** One program writes an account or line whose amounts are all zero, and another leaves it out. */
const mayBeLeftOut = (record: QcRecord): boolean =>
  [...ACCOUNT_RECORD_KINDS, 'exhibit1'].includes(record.kind) && !hasAmounts(record);

/** Each side must have one record for a key. Counters, such as a case's frequency, are not compared. */
export function differences(a: readonly QcRecord[], b: readonly QcRecord[], { ignoreText = false } = {}): Difference[] {
  return RECORD_KINDS.flatMap((kind) => {
    const byKey = (records: readonly QcRecord[]): Map<string, QcRecord> =>
      new Map(records.filter((record) => record.kind === kind).map((record) => [record.subject, record]));
    const [inA, inB] = [byKey(a), byKey(b)];
    // A profile's text is an IRN, not a name.
    const fields = LAYOUTS[kind].body.filter(({ type }) => !ignoreText || type !== 'text' || kind === 'profile');
    if (fields.length === 0) return [];

    return [...new Set([...inA.keys(), ...inB.keys()])].sort().flatMap((key): Difference[] => {
      const [left, right] = [inA.get(key), inB.get(key)];
      if (left && right) {
        return fields
          .map(({ name }) => ({ record: left, field: name, a: left.values[name], b: right.values[name] }))
          .filter((each) => each.a !== each.b);
      }
      const record = left ?? right;
      return !record || mayBeLeftOut(record) ? [] : [{ record, onlyIn: left ? 'A' : 'B' }];
    });
  });
}
