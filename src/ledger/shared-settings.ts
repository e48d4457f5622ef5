// A district's own copy of what is set for the whole installation. With it the file is complete in itself: a thread, a
// backup and a restored copy need nothing else, and each change is in the district's audit trail.

import type { Db } from '../../db/connection.js';
import { Setting } from './settings.js';
import { command } from './write/work.js';

/** By name. */
export type SharedValues = Record<string, unknown>;

const copies = new Setting<{ name: string; value: unknown }>('shared');

/** Those whose names begin so. */
export const sharedIn = (db: Db, beginning = ''): SharedValues =>
  Object.fromEntries(copies.all(db, beginning).map(({ name, value }) => [name, value]));

/** One kind of shared setting, whose values are by key. */
export class SharedKind<Value> {
  private readonly beginning: string;

  constructor(kind: string) {
    this.beginning = `${kind}:`;
  }

  /** As a district has them. */
  in(db: Db): Record<string, Value> {
    return this.among(sharedIn(db, this.beginning));
  }

  among(all: SharedValues): Record<string, Value> {
    const own = Object.entries(all).filter(([name]) => name.startsWith(this.beginning));
    return Object.fromEntries(own.map(([name, value]) => [name.slice(this.beginning.length), value as Value]));
  }

  named(values: Partial<Record<string, Value>>): SharedValues {
    return Object.fromEntries(Object.entries(values).map(([key, value]) => [this.beginning + key, value]));
  }
}

export const applyShared = command('shared-settings.apply', (work, { changes }: { changes: SharedValues }): object => {
  work.replaced = Object.fromEntries(Object.keys(changes).map((name) => [name, copies.get(work.db, name)?.value]));
  for (const [name, value] of Object.entries(changes)) copies.set(work, { name, value }, name);
  return {};
});
