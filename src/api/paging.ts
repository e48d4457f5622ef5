// The query and the answer of a list.
import { type TObject, type TSchema, Type } from 'typebox';
import { LIMITS } from '../core/limits.js';
import { Fields, Matching, Nullable, OneOf } from '../core/wire.js';

const PAGE_SIZE = {
  limit: Type.Optional(
    Type.Integer({ minimum: 1, maximum: LIMITS.pageSize, description: `a whole number from 1 to ${LIMITS.pageSize}` }),
  ),
};
const CURSOR_WORDS = 'the nextCursor of the page before';

/** The query of a list in the order of a code or name, and of one in the order of recording. */
export const PAGED_BY_KEY = {
  ...PAGE_SIZE,
  cursor: Type.Optional(Type.String({ maxLength: LIMITS.name, description: CURSOR_WORDS })),
};
export const PAGED = { ...PAGE_SIZE, cursor: Type.Optional(Matching('^\\d{1,15}$', CURSOR_WORDS)) };
export const NEWEST_OR_OLDEST = { order: Type.Optional(OneOf(['oldest', 'newest'])) };

export function PageOf<Item extends TSchema>(
  item: Item,
): TObject<{ items: Type.TArray<Item>; nextCursor: Type.TUnsafe<string | null> }> {
  return Fields({ items: Type.Array(item), nextCursor: Nullable(Type.String()) });
}
