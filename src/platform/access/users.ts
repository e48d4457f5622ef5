// People and their passwords.

import { and, desc, eq, inArray } from 'drizzle-orm';
import { links, sessions, userDistricts, users, usualAddresses } from '../../../db/access/schema.js';
import type { Db } from '../../../db/connection.js';
import { refuse } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import type { Clock } from '../../ledger/write/writer.js';
import { Guesses } from './guesses.js';
import { hashPassword, isPassword } from './passwords.js';

export type User = typeof users.$inferSelect;

export class Users {
  private readonly guesses = new Guesses();

  constructor(
    private readonly db: Db,
    private readonly clock: Clock,
  ) {}

  find(username: string): User | undefined {
    return this.db.select().from(users).where(eq(users.username, username.toLowerCase())).get();
  }

  /** The user, if this is their password. */
  async withPassword(given: string, password: string, address: string): Promise<User | undefined> {
    const username = given.toLowerCase();
    const [user, usual] = [this.find(username), this.usualAddressesOf(username)];
    const guess = { username, passwordHash: user?.passwordHash, address, isUsual: usual.includes(address) };
    this.guesses.count(guess, this.clock().getTime());
    if (!(await isPassword(password, user?.passwordHash))) return undefined;
    // It may have been changed while it was being checked.
    if (this.find(username)?.passwordHash !== user?.passwordHash) return undefined;
    this.guesses.forgive(guess);
    if (usual[0] !== address) this.noteAddress(username, address);
    return user;
  }

  async create({ password, ...user }: { username: string; name: string; password: string }): Promise<void> {
    this.add({ ...user, passwordHash: await hashPassword(password) });
  }

  /** A name that is taken is refused, so that no role goes to a stranger by mistake. */
  add({ username, name, passwordHash }: User, { dryRun = false } = {}): void {
    if (this.find(username)) {
      refuse('ALREADY_EXISTS', 'username', {
        cause: `The username ${username} is taken.`,
        remedy: `Choose another, or if it is this person's, add them as an existing user.`,
        api: `See PUT /users/${username}.`,
        figures: { username },
      });
    }
    if (!dryRun) this.db.insert(users).values({ username, name, passwordHash }).run();
  }

  /**
   * It signs the user out everywhere, and unlinks their accounts at identity providers. Whoever knew the old password,
   * such as the treasurer who chose it, could have linked an account of their own.
   */
  async setPassword({ username }: User, password: string, admit?: () => void): Promise<void> {
    const passwordHash = await hashPassword(password);
    admit?.();
    this.db.transaction((tx) => {
      tx.update(users).set({ passwordHash }).where(eq(users.username, username)).run();
      tx.delete(sessions).where(eq(sessions.username, username)).run();
      tx.delete(links).where(eq(links.username, username)).run();
    });
  }

  noteDistrict(username: string, irn: string): void {
    this.db.insert(userDistricts).values({ username, irn }).onConflictDoNothing().run();
  }

  /** The districts in which the user may have a role. */
  districtsOf(username: string): string[] {
    return this.db
      .select()
      .from(userDistricts)
      .where(eq(userDistricts.username, username))
      .orderBy(userDistricts.irn)
      .all()
      .map(({ irn }) => irn);
  }

  /** The latest first. */
  private usualAddressesOf(username: string): string[] {
    return this.db
      .select()
      .from(usualAddresses)
      .where(eq(usualAddresses.username, username))
      .orderBy(desc(usualAddresses.seenAt))
      .all()
      .map(({ address }) => address);
  }

  private noteAddress(username: string, address: string): void {
    const others = this.usualAddressesOf(username).filter((each) => each !== address);
    const dropped = inArray(usualAddresses.address, [address, ...others.slice(LIMITS.usualAddresses - 1)]);
    this.db.transaction((tx) => {
      tx.delete(usualAddresses)
        .where(and(eq(usualAddresses.username, username), dropped))
        .run();
      tx.insert(usualAddresses).values({ username, address, seenAt: this.clock().getTime() }).run();
    });
  }
}
