// Which account at an identity provider is which user. Only the issuer and subject count, never an e-mail address.

import { and, eq } from 'drizzle-orm';
import { links, sessions } from '../../../db/access/schema.js';
import type { Db } from '../../../db/connection.js';
import { refuse } from '../../core/errors.js';
import type { Clock } from '../../ledger/write/writer.js';

export type Link = typeof links.$inferSelect;
/** Whom a provider has vouched for. */
export type Identity = Omit<Link, 'username' | 'linkedAt'>;

export class Links {
  constructor(
    private readonly db: Db,
    private readonly clock: Clock,
  ) {}

  of(username: string): Link[] {
    return this.db.select().from(links).where(eq(links.username, username)).orderBy(links.provider).all();
  }

  userOf({ issuer, subject }: Identity): string | undefined {
    return this.db
      .select()
      .from(links)
      .where(and(eq(links.issuer, issuer), eq(links.subject, subject)))
      .get()?.username;
  }

  has(username: string, provider: string): boolean {
    return this.of(username).some((link) => link.provider === provider);
  }

  requireNone(username: string, provider: string): void {
    if (!this.has(username, provider)) return;
    refuse('ALREADY_EXISTS', '', {
      cause: `You have linked an account at ${provider} already.`,
      remedy: 'To use another, unlink that one first.',
    });
  }

  add(username: string, identity: Identity): void {
    this.requireNone(username, identity.provider);
    if (this.userOf(identity))
      refuse('ALREADY_EXISTS', '', {
        cause: `That account at ${identity.provider} is linked to a user already.`,
        remedy: 'Sign in with it and unlink it there, or link another account.',
      });
    this.db
      .insert(links)
      .values({ ...identity, username, linkedAt: this.clock().getTime() })
      .run();
  }

  /** It ends every session of the user, since any may have been begun with that account. */
  remove(username: string, provider: string): void {
    this.db.transaction((tx) => {
      tx.delete(links)
        .where(and(eq(links.username, username), eq(links.provider, provider)))
        .run();
      tx.delete(sessions).where(eq(sessions.username, username)).run();
    });
  }
}
