import { eq, sql } from 'drizzle-orm';
import { type Db, perConnection } from '../../../db/connection.js';
import { finder } from '../../../db/finder.js';
import { inserter } from '../../../db/inserter.js';
import { accounts, glCodes } from '../../../db/schema/index.js';
import {
  type AccountKind,
  appropriationOf,
  cashAccountOf,
  fundOf,
  glCodeOf,
  kindOf,
} from '../../core/account-codes.js';
import { getOrAdd, present, sortedBy } from '../../core/collections.js';
import { defaultFundClass } from '../../core/fund-classes.js';
import type { GlCode, GlType } from '../../core/gl-codes.js';

export type Account = typeof accounts.$inferSelect;
export type AccountDetails = Partial<
  Pick<Account, 'active' | 'startDate' | 'stopDate' | 'fundClass' | 'debtRetirement' | 'reported'>
> & {
  description: string;
};

const BOND_RETIREMENT_FUND = '002';

const findAccount = finder(accounts, 'code');
// As one JSON text, a chart of thousands comes in half the time that it takes row by row.
const selectKind = perConnection((db) =>
  db.$client
    .prepare<[AccountKind], string>(
      `select json_group_array(json_array(id, code, cash_account_id, appropriation_id, description, active,
         start_date, stop_date, used, fund_class, debt_retirement, reported))
       from accounts where kind = ?`,
    )
    .pluck(),
);

const flagOf = (stored: number | null): boolean | null => (stored === null ? null : stored === 1);

function accountsOfKind(db: Db, kind: AccountKind): Account[] {
  const rows: never[][] = JSON.parse(present(selectKind(db).get(kind), 'An aggregate'));
  const found = rows.map(
    (row): Account => ({
      id: row[0] as never,
      code: row[1] as never,
      kind,
      cashAccountId: row[2] as never,
      appropriationId: row[3] as never,
      description: row[4] as never,
      active: row[5] === 1,
      startDate: row[6] as never,
      stopDate: row[7] as never,
      used: row[8] === 1,
      fundClass: row[9] as never,
      debtRetirement: flagOf(row[10] as never),
      reported: flagOf(row[11] as never),
    }),
  );
  return sortedBy(found, ({ code }) => code);
}
const findGlCode = finder(glCodes, 'code');
const updateUsed = perConnection((db) =>
  db
    .update(accounts)
    .set({ used: true })
    .where(eq(accounts.id, sql.placeholder('id')))
    .prepare(),
);
const insertAccount = inserter(accounts);
const insertGlCode = inserter(glCodes);

/** The chart of accounts and the GL codes, each read once in a request, or in a batch of commands. */
export class Chart {
  private readonly byCode = new Map<string, Account | undefined>();
  private readonly byKind = new Map<AccountKind, Account[]>();
  private readonly byGlCode = new Map<string, GlCode | undefined>();

  constructor(private readonly db: Db) {}

  find(code: string): Account | undefined {
    return getOrAdd(this.byCode, code, () => findAccount(this.db, code));
  }

  get(code: string): Account {
    return present(this.find(code), `Account ${code}`);
  }

  /** In the order of their codes. */
  ofKind(kind: AccountKind): Account[] {
    return getOrAdd(this.byKind, kind, () => {
      const found = accountsOfKind(this.db, kind);
      for (const account of found) this.byCode.set(account.code, account);
      return found;
    });
  }

  glCode(code: string): GlCode | undefined {
    return getOrAdd(this.byGlCode, code, () => findGlCode(this.db, code));
  }

  glCodes(): GlCode[] {
    return this.db.select().from(glCodes).orderBy(glCodes.code).all();
  }

  /** The type of a balance-sheet account's GL code; nothing for any other account. */
  glTypeOf(code: string): GlType | undefined {
    const glCode = glCodeOf(code);
    return glCode === undefined ? undefined : this.glCode(glCode)?.type;
  }

  describe(code: string): string {
    const glCode = glCodeOf(code);
    return (glCode === undefined ? this.find(code)?.description : this.glCode(glCode)?.name) ?? '';
  }

  /** Adds an account whose cash account exists, and its appropriation if it is the first beneath one. */
  add(code: string, details: AccountDetails): Account {
    const kind = kindOf(code);
    const own =
      kind === 'cash'
        ? {
            fundClass: details.fundClass ?? defaultFundClass(fundOf(code)),
            debtRetirement: details.debtRetirement ?? fundOf(code) === BOND_RETIREMENT_FUND,
            reported: details.reported ?? true,
          }
        : {
            cashAccountId: this.get(cashAccountOf(code)).id,
            appropriationId: kind === 'expenditure' ? this.appropriationAbove(code).id : null,
          };
    insertAccount(this.db, { ...details, ...own, code, kind });
    this.forget(code);
    return this.get(code);
  }

  /** The account that a line goes on. Balance-sheet accounts need no creating, so this makes their rows. */
  forLine(code: string): Account {
    const glCode = glCodeOf(code);
    if (glCode !== undefined && !this.find(code))
      this.add(code, { description: present(this.glCode(glCode), `GL code ${glCode}`).name });
    return this.markUsed(this.get(code));
  }

  markUsed(account: Account): Account {
    if (!account.used) updateUsed(this.db).run({ id: account.id });
    account.used = true;
    return account;
  }

  /** Deletes an account, and its appropriation if it was the last beneath one. */
  remove({ id, code, appropriationId }: Account): void {
    this.db.delete(accounts).where(eq(accounts.id, id)).run();
    this.forget(code);
    if (
      appropriationId !== null &&
      !this.db.select().from(accounts).where(eq(accounts.appropriationId, appropriationId)).get()
    ) {
      this.remove(this.get(appropriationOf(code)));
    }
  }

  update(code: string, changes: Partial<AccountDetails>): Account {
    if (Object.keys(changes).length > 0) this.db.update(accounts).set(changes).where(eq(accounts.code, code)).run();
    this.forget(code);
    return this.get(code);
  }

  addGlCode(glCode: GlCode): void {
    insertGlCode(this.db, glCode);
    this.byGlCode.delete(glCode.code);
  }

  renameGlCode(code: string, name: string): void {
    this.db.update(glCodes).set({ name }).where(eq(glCodes.code, code)).run();
    this.byGlCode.delete(code);
  }

  /** For after a rollback, which may have undone what this remembers. */
  forgetAll(): void {
    for (const known of [this.byCode, this.byKind, this.byGlCode]) known.clear();
  }

  private appropriationAbove(expenditure: string): Account {
    const code = appropriationOf(expenditure);
    const [, func, object] = code.split('-');
    return this.find(code) ?? this.add(code, { description: `Function ${func}, object ${object}` });
  }

  private forget(code: string): void {
    this.byCode.delete(code);
    this.byKind.delete(kindOf(code));
  }
}
