import type { $Type, NotNull } from 'drizzle-orm';
import { integer, type SQLiteIntegerBuilderInitial } from 'drizzle-orm/sqlite-core';
import type { Cents } from '../../src/core/money.js';

/** An amount in whole cents. */
export function money<Name extends string>(name: Name): NotNull<$Type<SQLiteIntegerBuilderInitial<Name>, Cents>> {
  return integer(name).$type<Cents>().notNull();
}
