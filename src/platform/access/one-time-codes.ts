// The codes of a user's authenticator app (TOTP), and the recovery codes that stand in for them.

import { randomInt } from 'node:crypto';
import { and, eq } from 'drizzle-orm';
import { Secret, TOTP } from 'otpauth';
import { authenticators, recoveryCodes, sessions } from '../../../db/access/schema.js';
import type { Db } from '../../../db/connection.js';
import { sha256 } from '../../core/canonical.js';
import { refuse } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { Secrets } from '../../ledger/secrets/secrets.js';
import type { Clock } from '../../ledger/write/writer.js';
import { refuseUntil } from './guesses.js';

type Authenticator = typeof authenticators.$inferSelect;
export type Verdict = 'right' | 'wrong' | 'used';

const LONGEST_WAIT = 24 * 3_600_000;
/** No I, O, 0 or 1, which are misread on paper. Sixteen make 80 bits: too many to guess, even from a plain hash. */
const LETTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZ23456789';

const newRecoveryCode = (): string =>
  Array.from({ length: 16 }, () => LETTERS[randomInt(LETTERS.length)])
    .join('')
    .replace(/.{4}(?!$)/g, '$&-');

const plain = (typed: string): string => typed.replace(/[\s-]/g, '').toUpperCase();
const hashOf = (username: string, code: string): string => sha256(`${username} ${plain(code)}`);
const isOfApp = (code: string): boolean => /^\d{6}$/.test(plain(code));
/** Stored secrets are bound to this, so that one copied to another user does not open. It never changes. */
const purposeOf = (username: string): string => `one-time codes of ${username}`;

export class OneTimeCodes {
  constructor(
    private readonly db: Db,
    private readonly clock: Clock,
  ) {}

  areOn(username: string): boolean {
    return typeof this.find(username)?.lastStep === 'number';
  }

  recoveryCodesLeft(username: string): number {
    return this.db.select().from(recoveryCodes).where(eq(recoveryCodes.username, username)).all().length;
  }

  /** A new secret for the user's app. Nothing changes for them until they `turnOn` with one of its codes. */
  prepare(username: string): { secret: string; uri: string } {
    this.requireOff(username);
    const totp = new TOTP({ issuer: 'Fundbook', label: username, secret: new Secret({ size: 20 }) });
    const secrets = this.secrets();
    const sealedSecret = secrets.sealFile(purposeOf(username), totp.secret.base32);
    secrets.saveMadeKey();
    this.db
      .insert(authenticators)
      .values({ username, sealedSecret })
      .onConflictDoUpdate({ target: authenticators.username, set: { sealedSecret } })
      .run();
    return { secret: totp.secret.base32, uri: totp.toString() };
  }

  /** Gives the recovery codes. It ends every session, so that a password session of a user with codes has shown one. */
  turnOn(username: string, code: string): string[] {
    this.requireOff(username);
    const prepared =
      this.find(username) ??
      refuse('NOT_FOUND', '', { cause: 'No authenticator app is being set up for you.', remedy: 'Start again.' });
    const lastStep =
      this.stepOf(prepared, code) ??
      refuse('INVALID_REQUEST', 'code', {
        cause: 'That is not the code for this key.',
        remedy: "Enter the six digits that the app shows now, and check that the phone's clock is right.",
      });
    return this.db.transaction(() => {
      this.update(username, { lastStep });
      this.db.delete(sessions).where(eq(sessions.username, username)).run();
      return this.renewRecoveryCodes(username);
    });
  }

  turnOff(username: string): void {
    this.db.transaction((tx) => {
      tx.delete(recoveryCodes).where(eq(recoveryCodes.username, username)).run();
      tx.delete(authenticators).where(eq(authenticators.username, username)).run();
    });
  }

  renewRecoveryCodes(username: string): string[] {
    const codes = Array.from({ length: LIMITS.recoveryCodes }, newRecoveryCode);
    this.db.transaction((tx) => {
      tx.delete(recoveryCodes).where(eq(recoveryCodes.username, username)).run();
      tx.insert(recoveryCodes)
        .values(codes.map((code) => ({ username, hash: hashOf(username, code) })))
        .run();
    });
    return codes;
  }

  /** Uses a code up, if it is right. It never waits, so of two requests with one code only the first can pass. */
  spend(username: string, code: string): Verdict {
    const app = this.find(username);
    if (!app || app.lastStep === null) return 'wrong';
    if (!isOfApp(code)) return this.spendRecoveryCode(username, code);
    const now = this.clock().getTime();
    if (now < app.waitUntil)
      refuseUntil(app.waitUntil, now, 'code', 'There have been too many wrong codes.', ', or use a recovery code');
    const step = this.stepOf(app, code);
    if (step === undefined) {
      const wrongCodes = app.wrongCodes + 1;
      const beyond = wrongCodes - LIMITS.wrongCodes;
      const wait = Math.min(LIMITS.signInWindowMinutes * 60_000 * 2 ** beyond, LONGEST_WAIT);
      this.update(username, { wrongCodes, waitUntil: beyond < 0 ? 0 : now + wait });
      return 'wrong';
    }
    if (step <= app.lastStep) return 'used';
    this.update(username, { lastStep: step, wrongCodes: 0, waitUntil: 0 });
    return 'right';
  }

  /** It needs no key and no wait, so neither a lost key nor a guesser who has the password locks the user out. */
  private spendRecoveryCode(username: string, code: string): Verdict {
    const own = and(eq(recoveryCodes.username, username), eq(recoveryCodes.hash, hashOf(username, code)));
    if (this.db.delete(recoveryCodes).where(own).run().changes === 0) return 'wrong';
    this.update(username, { wrongCodes: 0, waitUntil: 0 });
    return 'right';
  }

  /** The step whose code this is: the present one, or for a clock that is a little out, one beside it. */
  private stepOf({ username, sealedSecret }: Authenticator, code: string): number | undefined {
    if (!isOfApp(code)) return undefined;
    const secret = this.secrets().reveal(purposeOf(username), sealedSecret, {
      what: 'The secret of your one-time codes',
      otherwise: 'sign in with a recovery code, and set them up again',
    });
    const [totp, timestamp] = [new TOTP({ secret }), this.clock().getTime()];
    const delta = totp.validate({ token: plain(code), timestamp, window: 1 });
    return delta === null ? undefined : totp.counter({ timestamp }) + delta;
  }

  private requireOff(username: string): void {
    if (!this.areOn(username)) return;
    refuse('ALREADY_EXISTS', '', {
      cause: 'You have one-time codes already.',
      remedy: 'To move them to another phone, turn them off first.',
    });
  }

  private secrets(): Secrets {
    return new Secrets(this.db, 'users');
  }

  private find(username: string): Authenticator | undefined {
    return this.db.select().from(authenticators).where(eq(authenticators.username, username)).get();
  }

  private update(username: string, values: Partial<Authenticator>): void {
    this.db.update(authenticators).set(values).where(eq(authenticators.username, username)).run();
  }
}
