// Finding the account to post to, with what is left in it.
import { and, eq, inArray, sql } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import { accounts } from '../../db/schema/index.js';
import { fiscalYearOf, periodOf } from '../core/dates.js';
import { formatAmount } from '../core/money.js';
import { mapPage, type Page, type PageRequest } from '../core/paging.js';
import { Fields, Figure, List, Name, OneOf, PeriodText } from '../core/wire.js';
import type { Books } from './books.js';
import { Figures, remaining, unencumberedBudget, unencumberedCash } from './figures.js';
import { pageOfTable } from './table-pages.js';

const KINDS = ['cash', 'expenditure', 'revenue'] as const;
const LEFT = { cash: unencumberedCash, expenditure: unencumberedBudget, revenue: remaining };

export const AccountSearch = Fields({
  kind: Type.Optional(List(OneOf(KINDS), KINDS.length)),
  search: Type.Optional({ ...Name, description: 'words, each a part of the code or of the description' }),
  period: Type.Optional(PeriodText),
});

export const AccountBalance = Fields({
  code: Type.String(),
  kind: OneOf(KINDS),
  description: Type.String(),
  left: {
    ...Figure,
    description: "At the period's end: the unencumbered fund balance or budget, or the estimate still to be received",
  },
});

/** Active accounts alone. A code may be typed with or without its dashes. */
export function searchAccounts(
  books: Books,
  {
    kind: kinds = [...KINDS],
    search = '',
    period = periodOf(books.today),
    ...page
  }: Static<typeof AccountSearch> & PageRequest,
): Page<Static<typeof AccountBalance>> {
  const { code, description } = accounts;
  const holds = (search.match(/\S+/g) ?? []).map(
    (word) =>
      sql`instr(lower(${code} || ' ' || replace(${code}, '-', '') || ' ' || ${description}), lower(${word})) > 0`,
  );
  const wanted = and(inArray(accounts.kind, kinds), eq(accounts.active, true), ...holds);
  const found = pageOfTable(books.db, accounts, 'code', page, wanted);
  const recoding = books.recoding(fiscalYearOf(period));
  const sources = found.items.flatMap((account) => recoding.sources(account.code));
  const [cash, detail] = [new Figures(books, 'cash', period), new Figures(books, 'detail', period, sources)];
  return mapPage(found, (account) => {
    const kind = account.kind as (typeof KINDS)[number];
    const left = (kind === 'cash' ? cash : detail).of(LEFT[kind], recoding.shown(account.code));
    return { code: account.code, kind, description: account.description, left: formatAmount(left) };
  });
}
