// Counts wrong passwords, so that guessing is slow and yet a guesser cannot lock the real user out.

import { refuse } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';

/** How many made-up usernames are counted at once. */
export const STRANGERS_COUNTED = 2000;

interface Window {
  until: number;
  passwordHash: string | undefined;
  /** A try that is refused adds nothing, so the limits bound its size too. */
  byAddress: Map<string, number>;
}

export interface Guess {
  username: string;
  /** Nothing, if there is no such user. */
  passwordHash: string | undefined;
  address: string;
  /** The user has given the right password from this address before. */
  isUsual: boolean;
}

export function refuseUntil(until: number, now: number, path: string, cause: string, otherwise = ''): never {
  const minutes = Math.ceil((until - now) / 60_000);
  return refuse('TOO_MANY_REQUESTS', path, {
    cause,
    remedy: `Try again in ${minutes === 1 ? 'a minute' : `${minutes} minutes`}${otherwise}.`,
    figures: { seconds: String(Math.ceil((until - now) / 1000)) },
  });
}

export class Guesses {
  /** By username, the oldest first. */
  private readonly ofUsers = new Map<string, Window>();
  /** Counted alike, so that a refusal does not tell who is a user, but apart, so that a flood pushes out no user's count. */
  private readonly ofStrangers = new Map<string, Window>();

  get size(): number {
    return this.ofUsers.size + this.ofStrangers.size;
  }

  /** A try is counted before it is checked, so that many at once gain nothing. */
  count(guess: Guess, now: number): void {
    const { until, byAddress } = this.windowOf(guess, now);
    const own = byAddress.get(guess.address) ?? 0;
    const inAll = [...byAddress.values()].reduce((sum, each) => sum + each, 0);
    if (own >= LIMITS.failedSignIns || (inAll >= LIMITS.failedSignInsInAll && !guess.isUsual))
      refuseUntil(until, now, 'username', 'There have been too many wrong passwords for this username.');
    byAddress.set(guess.address, own + 1);
  }

  /** The right password clears its own address's count, and no other's. */
  forgive({ username, address }: Guess): void {
    const counts = this.ofUsers.get(username)?.byAddress;
    counts?.delete(address);
    if (counts?.size === 0) this.ofUsers.delete(username);
  }

  private windowOf({ username, passwordHash }: Guess, now: number): Window {
    const windows = passwordHash === undefined ? this.ofStrangers : this.ofUsers;
    for (const [name, { until }] of windows) {
      if (until > now) break;
      windows.delete(name);
    }
    const open = windows.get(username);
    // A password that has been reset starts with a clean count.
    if (open && open.passwordHash === passwordHash) return open;
    const window = { until: now + LIMITS.signInWindowMinutes * 60_000, passwordHash, byAddress: new Map() };
    windows.delete(username);
    windows.set(username, window);
    const [oldest = ''] = this.ofStrangers.keys();
    if (this.ofStrangers.size > STRANGERS_COUNTED) this.ofStrangers.delete(oldest);
    return window;
  }
}
