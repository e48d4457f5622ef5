// A district's tokens. Only their hashes are stored.

import { eq, inArray } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import type { Db } from '../../../db/connection.js';
import { finder } from '../../../db/finder.js';
import { rowById } from '../../../db/queries.js';
import { tokens } from '../../../db/schema/index.js';
import { isWithin } from '../../core/account-scope.js';
import { sha256 } from '../../core/canonical.js';
import { refuse } from '../../core/errors.js';
import { mapPage, type Page, type PageRequest } from '../../core/paging.js';
import type { Caller } from '../../core/roles.js';
import { DateText, Fields, Name, Nullable } from '../../core/wire.js';
import type { Books } from '../../ledger/books.js';
import { pageOfTable } from '../../ledger/table-pages.js';
import { command } from '../../ledger/write/work.js';
import { RoleName } from './district-roles.js';
import { Accounts, isOperator, requireGrantable, requireHeld } from './grants.js';
import { newSecret } from './operator-token.js';

type Token = typeof tokens.$inferSelect;

export const NewToken = Fields({
  name: Name,
  role: RoleName,
  accounts: Type.Optional(Accounts),
  expiresOn: Type.Optional(Nullable(DateText)),
});
export const TokenView = Fields({
  id: Type.Integer(),
  ...NewToken.properties,
  createdAt: Type.String(),
  revokedAt: Nullable(Type.String()),
});
type TokenView = Static<typeof TokenView>;
export const MadeToken = Fields({
  ...TokenView.properties,
  token: Nullable(Type.String({ description: 'Shown once: a retry with the same Idempotency-Key gets null' })),
});
type MadeToken = Static<typeof MadeToken>;

const view = ({ id, name, role, accounts, expiresOn, createdAt, revokedAt }: Token): TokenView => ({
  id,
  name,
  role,
  ...(accounts && { accounts }),
  expiresOn,
  createdAt,
  revokedAt,
});

/** A token starts with its district's IRN, which says what file to look for it in. */
export const districtOfToken = (token: string): string | undefined => /^fb_(\d{6})_/.exec(token)?.[1];

export const personOfToken = ({ id, person }: Token): string => person ?? `token:${id}`;

const findToken = finder(tokens, 'hash');

export const isInForce = (
  { today }: { today: string },
  { expiresOn, revokedAt }: Pick<Token, 'expiresOn' | 'revokedAt'>,
): boolean => !revokedAt && !(expiresOn && expiresOn < today);

export function findLiveToken(books: Books, hash: string): Token | undefined {
  const found = findToken(books.db, hash);
  return found && isInForce(books, found) ? found : undefined;
}

export const liveTokens = (books: Books): (TokenView & { person: string })[] =>
  books.db
    .select()
    .from(tokens)
    .orderBy(tokens.id)
    .all()
    .filter((each) => isInForce(books, each))
    .map((each) => ({ ...view(each), person: personOfToken(each) }));

export function requireToken(db: Db, id: string): TokenView {
  const found = rowById(db, tokens, id);
  return found
    ? view(found)
    : refuse('NOT_FOUND', 'id', { cause: `There is no token ${id}.`, api: `GET /tokens lists those that exist.` });
}

/** A narrowed caller sees those that are within their own accounts. */
export function listTokens(db: Db, request: PageRequest, { accounts }: Caller): Page<TokenView> {
  const own =
    accounts &&
    db
      .select()
      .from(tokens)
      .all()
      .map(view)
      .filter((each) => isWithin(each.accounts, accounts));
  return mapPage(
    pageOfTable(
      db,
      tokens,
      'id',
      request,
      own &&
        inArray(
          tokens.id,
          own.map(({ id }) => id),
        ),
    ),
    view,
  );
}

export function requireUnexpired(expiresOn: string | null | undefined, today: string): void {
  if (expiresOn && expiresOn < today)
    refuse('DATE_OUT_OF_RANGE', 'expiresOn', {
      cause: `${expiresOn} has passed.`,
      remedy: `Give the last day on which the token should work.`,
      figures: { earliest: today },
    });
}

export const createToken = command(
  'token.create',
  (work, { name, role, accounts, expiresOn }: Static<typeof NewToken>): MadeToken => {
    requireGrantable(work.db, work.caller, { role, accounts });
    requireUnexpired(expiresOn, work.today);
    const token = `fb_${work.district.irn}_${newSecret()}`;
    const person = isOperator(work.caller) ? null : work.caller.person;
    const stored = work.db
      .insert(tokens)
      .values({ name, role, accounts, expiresOn, person, hash: sha256(token), createdAt: work.now.toISOString() })
      .returning()
      .get();
    return { ...view(stored), token };
  },
  { withoutSecrets: (made) => ({ ...made, token: null }) },
);

export const revokeToken = command('token.revoke', (work, { id }: { id: string }): TokenView => {
  const token = requireToken(work.db, id);
  requireHeld(work.db, work.caller, token);
  const revokedAt = token.revokedAt ?? work.now.toISOString();
  work.db.update(tokens).set({ revokedAt }).where(eq(tokens.id, token.id)).run();
  return { ...token, revokedAt };
});
