// Registers show a void in two ways: by marking the document, or by a second one below zero. Either is voided once.

import type { Step } from '../../api/imports.js';
import { groupBy } from '../../core/collections.js';
import { formatDocumentId } from '../../core/documents.js';
import { explained } from '../../core/errors.js';
import { GL } from '../../core/gl-codes.js';
import { absolute, parseAmount, totalsBy } from '../../core/money.js';
import type { Books } from '../../ledger/books.js';
import type { DataTable } from '../../platform/tables/read-table.js';
import type { Listed, RegisterKey } from './rows.js';
import { type RegisterType, voidEarlierStep } from './void-steps.js';

type Likeness = Pick<Listed, 'number' | 'party' | 'bank'> & { lines: readonly { account: string; amount: string }[] };

/** Alike for a document and its void, whose amounts are turned by `sign`. */
function likenessOf({ number, party, bank = GL.bank, lines }: Likeness, sign: number): string {
  const amounts = lines.map(({ account, amount }) => ({ account, amount: parseAmount(amount) }));
  const totals = [...totalsBy(amounts, ({ account }) => account)].map(
    ([account, total]) => `${account} ${sign * total}`,
  );
  return JSON.stringify([number ?? party, bank, totals.sort()]);
}

/** Those in the books that stand, and have a number that the register gives as void. */
function standingLike(
  { db }: Books,
  type: RegisterType,
  voids: readonly Listed[],
): Map<string, { id: number; date: string }[]> {
  const numbers = voids.flatMap(({ number }) => number ?? []);
  if (numbers.length === 0) return new Map();
  const stored = db.$client
    .prepare<[string, string], { id: number; date: string; number: string; party: string; body: string }>(
      `select id, date, number, party, body from documents as own
       where type = ? and number in (select value from json_each(?)) and not exists (select 1 from documents where reverses = own.id)`,
    )
    .all(type, JSON.stringify(numbers));
  return groupBy(stored, (each) => likenessOf({ lines: [], ...JSON.parse(each.body), ...each }, 1));
}

function taken<Each>(from: Each[] | undefined, isIt: (each: Each) => boolean): Each | undefined {
  const index = from?.findIndex(isIt) ?? -1;
  return index < 0 ? undefined : from?.splice(index, 1)[0];
}

/** Gives what is still to be posted, and the voids of what the books have already. */
export function settleVoids(
  table: DataTable<RegisterKey>,
  books: Books,
  type: RegisterType,
  listed: readonly Listed[],
): { toPost: Listed[]; earlier: Step[] } {
  const settled = new Set<Listed>();
  const [written, negatives] = [listed.filter(({ total }) => total > 0), listed.filter(({ total }) => total < 0)];
  const inFile = groupBy(negatives.length > 0 ? written : [], (each) => likenessOf(each, 1));
  for (const negative of negatives) {
    const original = taken(
      inFile.get(likenessOf(negative, -1)),
      ({ date, voidedOn }) => date <= negative.date && (voidedOn ?? negative.voidedOn) !== undefined,
    );
    if (!original) continue;
    original.voidedOn = [negative.date, negative.voidedOn ?? ''].sort()[1];
    settled.add(negative);
  }

  const voids = listed.filter((each) => each.voidedOn && !settled.has(each));
  const inBooks = standingLike(books, type, voids);
  const earlier = voids.flatMap((each) => {
    const { row, number, party, total, date, voidedOn = date } = each;
    const stored = taken(inBooks.get(likenessOf(each, Math.sign(total))), (own) =>
      total > 0 ? own.date === date : own.date <= date,
    );
    if (!stored) return [];
    settled.add(each);
    const id = formatDocumentId(stored.id);
    table.warnings.push(
      explained('POSTED_AND_VOIDED', `row ${row}`, {
        cause: `Row ${row}: ${number} is in the books already as ${id}, which is voided on ${voidedOn}.`,
        figures: { document: id, date: voidedOn },
      }),
    );
    return voidEarlierStep({ type, id, date: voidedOn, number, party, amount: absolute(total) }, row);
  });

  const toPost = listed.filter((each) => !settled.has(each));
  for (const { row, total, voidedOn } of toPost) {
    if (voidedOn && total > 0)
      table.warnings.push(
        explained('POSTED_AND_VOIDED', `row ${row}`, {
          cause: `Row ${row}: this is void, so it is posted and then voided on ${voidedOn}.`,
          figures: { date: voidedOn },
        }),
      );
  }
  return { toPost, earlier };
}
