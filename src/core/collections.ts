/** Rows by key, in the order in which the keys first come. */
export function groupBy<Row, Key>(rows: Iterable<Row>, keyOf: (row: Row) => Key): Map<Key, Row[]> {
  const groups = new Map<Key, Row[]>();
  for (const row of rows) getOrAdd(groups, keyOf(row), () => []).push(row);
  return groups;
}

export function getOrAdd<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  const found = map.get(key);
  if (found !== undefined || map.has(key)) return found as Value;
  const made = make();
  map.set(key, made);
  return made;
}

/** A pure function that keeps its answers. */
export function remembering<Answer>(work: (text: string) => Answer): (text: string) => Answer {
  const known = new Map<string, Answer>();
  return (text) => getOrAdd(known, text, () => work(text));
}

/** Lists made into one. `flat` and `flatMap` do the same at a tenth of the speed, which a large payroll feels. */
export function joined<Row>(lists: readonly (readonly Row[])[]): Row[] {
  const rows: Row[] = [];
  for (const list of lists) for (const row of list) rows.push(row);
  return rows;
}

/** Plain code-point order, which is the same in every locale. */
export const compareText = (left: string, right: string): number => (left < right ? -1 : left > right ? 1 : 0);

export function sortedBy<Row>(rows: Iterable<Row>, keyOf: (row: Row) => string): Row[] {
  return [...rows].sort((left, right) => compareText(keyOf(left), keyOf(right)));
}

/** The positions of the rows whose key has come before. */
export function repeats<Row>(rows: readonly Row[], keyOf: (row: Row) => string): [key: string, index: number][] {
  const seen = new Set<string>();
  const found: [string, number][] = [];
  rows.forEach((row, index) => {
    const key = keyOf(row);
    if (seen.has(key)) found.push([key, index]);
    seen.add(key);
  });
  return found;
}

/** For a value that the code has already made sure of. */
export function present<Value>(value: Value | null | undefined, what: string): Value {
  if (value === undefined || value === null) throw new Error(`${what} is missing`);
  return value;
}
