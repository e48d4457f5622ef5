// Keeps every figure exact. Lines balance, so no sum of them can pass the total of all the debits ever posted.

import { type Db, perConnection } from '../../../db/connection.js';
import type { Entry } from '../../core/entries.js';
import { add, type Cents, refuseSum, sum, totalOf } from '../../core/money.js';

const SAFE = Number.MAX_SAFE_INTEGER;
/** Ten billion dollars, which is several times the largest district's budget. */
const GIANT = 1e12;

// The column counts the credits too, and so may itself be past what a number holds.
const selectDebits = perConnection((db) => db.$client.prepare<[], Cents>('select turnover / 2 from district').pluck());
const updateDebits = perConnection((db) =>
  db.$client.prepare<[Cents]>('update district set turnover = 2 * cast(? as integer)'),
);

export const keptDebits = (db: Db): Cents => selectDebits(db).get() as Cents;
export const keepDebits = (db: Db, debits: Cents): void => void updateDebits(db).run(debits);

/**
 * The district's debits with those of some entries, or a refusal. Giant documents may use a quarter of the safe range,
 * and taking them back another, so ordinary business has room whatever was mistyped.
 */
export function debitsWith(db: Db, entries: readonly Entry[], undoing: boolean): Cents {
  const own = sum(entries.map(({ lines }) => totalOf(lines.filter((line) => line.amount > 0))));
  const debits = add(keptDebits(db), own);
  if (!undoing && debits > SAFE * (own < GIANT ? 0.75 : 0.25)) refuseSum();
  return debits;
}
