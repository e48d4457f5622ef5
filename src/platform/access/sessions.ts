// Sign-ins, and when tokens were last used. Only the hash of a session's secret is stored.
import { and, eq, lt } from 'drizzle-orm';
import { sessions, tokenUses } from '../../../db/access/schema.js';
import type { Db } from '../../../db/connection.js';
import { sha256 } from '../../core/canonical.js';
import { LIMITS } from '../../core/limits.js';
import type { Clock } from '../../ledger/write/writer.js';
import { newSecret } from './operator-token.js';

const MINUTE = 60_000;
const LIFETIME = LIMITS.sessionHours * 60 * MINUTE;

/** Another site can make a browser send the cookie, but cannot read it to work this out. */
export const csrfTokenOf = (secret: string): string => sha256(`csrf:${secret}`);

/** Noting a use is not worth failing the request for, as when the disk is full. */
function ifPossible(write: () => unknown): void {
  try {
    write();
  } catch {
    // The earlier time stands.
  }
}

export interface Session {
  username: string;
  secret: string;
  /** The identity provider that began it, unless a password did. */
  provider?: string;
}

export class Sessions {
  private readonly noted = new Map<string, number>();

  constructor(
    private readonly db: Db,
    private readonly clock: Clock,
  ) {}

  start(username: string, provider?: string): Session {
    const [secret, now] = [newSecret(), this.clock().getTime()];
    this.db
      .delete(sessions)
      .where(lt(sessions.startedAt, now - LIFETIME))
      .run();
    this.db
      .insert(sessions)
      .values({ hash: sha256(secret), username, startedAt: now, seenAt: now, provider })
      .run();
    return { username, secret, provider };
  }

  /** Nothing, if it has ended or been idle too long. */
  resume(secret: string): Session | undefined {
    const [own, now] = [eq(sessions.hash, sha256(secret)), this.clock().getTime()];
    const session = this.db.select().from(sessions).where(own).get();
    if (!session || now - session.startedAt >= LIFETIME || now - session.seenAt >= LIMITS.sessionIdleMinutes * MINUTE)
      return undefined;
    if (now - session.seenAt >= MINUTE)
      ifPossible(() => this.db.update(sessions).set({ seenAt: now }).where(own).run());
    return { username: session.username, secret, provider: session.provider ?? undefined };
  }

  end(secret: string): void {
    this.db
      .delete(sessions)
      .where(eq(sessions.hash, sha256(secret)))
      .run();
  }

  /** At most once a minute for each token. */
  noteTokenUse(irn: string, tokenId: number): void {
    const [key, usedAt] = [`${irn} ${tokenId}`, this.clock().getTime()];
    if (usedAt - (this.noted.get(key) ?? 0) < MINUTE) return;
    this.noted.set(key, usedAt);
    ifPossible(() =>
      this.db
        .insert(tokenUses)
        .values({ irn, tokenId, usedAt })
        .onConflictDoUpdate({ target: [tokenUses.irn, tokenUses.tokenId], set: { usedAt } })
        .run(),
    );
  }

  forgetTokenUses(irn: string): void {
    for (const key of this.noted.keys()) if (key.startsWith(`${irn} `)) this.noted.delete(key);
    ifPossible(() => this.db.delete(tokenUses).where(eq(tokenUses.irn, irn)).run());
  }

  lastTokenUse(irn: string, tokenId: number): string | null {
    const use = this.db
      .select()
      .from(tokenUses)
      .where(and(eq(tokenUses.irn, irn), eq(tokenUses.tokenId, tokenId)))
      .get();
    return use ? new Date(use.usedAt).toISOString() : null;
  }
}
