import { createHmac } from 'node:crypto';
import { dirname } from 'node:path';
import type { Db } from '../../../db/connection.js';
import { type Reason, refuse } from '../../core/errors.js';
import { Setting } from '../settings.js';
import { derived, environmentFault, KEY_VARIABLE, KEYS_FOLDER, type Key, keysFor, newKey, saveKey } from './keys.js';
import { endingOf, seal, sealedBy, unseal } from './sealed.js';

/** The ids of the keys that have sealed anything in a district, so that a missing one can be missed. */
export const keysUsed = new Setting<string>('secrets-key');

export const PUT_KEY_BACK = `put that key back, in the data directory's ${KEYS_FOLDER} folder or in ${KEY_VARIABLE}`;

/** A district in memory lasts no longer than this. */
let keyInMemory: Key | undefined;

/** How a refusal speaks of a secret that cannot be opened. */
export interface Wording {
  /** Such as "Bank 200's account number". */
  what: string;
  /** What to do if the key is lost for good, such as "enter the number again". */
  otherwise: string;
}

/** One district's secrets as one request sees them. The keys are read anew each time, so one put back works at once. */
export class Secrets {
  private readonly directory: string | undefined;
  private readonly keys: Key[];
  /** Made since there was none, and saved only if what it sealed is stored. */
  private made: Key | undefined;
  private hasSealed = false;

  constructor(
    private readonly db: Db,
    private readonly irn: string,
  ) {
    this.directory = db.$client.memory ? undefined : dirname(db.$client.name);
    keyInMemory ??= newKey();
    this.keys = this.directory === undefined ? [keyInMemory] : keysFor(this.directory);
  }

  /** Seals the value of a secret field, whose mask shows how it ends. */
  seal(purpose: string, secret: string): string {
    return this.sealShowing(purpose, secret, endingOf(secret));
  }

  /** Seals a text that has secrets in it, such as a file for a bank. */
  sealFile(purpose: string, content: string): string {
    return this.sealShowing(purpose, content, '');
  }

  /** The whole secret, for the one place that needs it. What was stored in plain text is given as it is. */
  reveal(purpose: string, stored: string, { what, otherwise }: Wording): string {
    const id = sealedBy(stored);
    if (id === undefined) return stored;
    const key =
      this.keys.find((each) => each.id === id) ??
      refuse('SECRETS_KEY_MISSING', '', {
        cause: `${what} is encrypted with key ${id}, which the service does not have or cannot read.`,
        remedy: `Ask the operator to ${PUT_KEY_BACK}. If it is lost, ${otherwise}.`,
      });
    return (
      unseal(key, { irn: this.irn, purpose }, stored) ??
      refuse('DISTRICT_DAMAGED', '', {
        cause: `${what} cannot be decrypted: it was altered in the district's file, or copied there from elsewhere.`,
        remedy: `Tell the operator, and ${otherwise}.`,
      })
    );
  }

  /** One for each key: what stands for a secret in a request's hash. Without the key, a guess cannot be tested. */
  fingerprinters(): ((secret: string) => string)[] {
    this.sealingKey();
    return this.keys.map(({ text }) => {
      const key = derived(text, `fingerprint ${this.irn}`);
      return (secret) => createHmac('sha256', key).update(secret).digest('hex');
    });
  }

  /** Records the key that has sealed, and saves a new one. Gives a warning if that key stands in for a missing one. */
  keep({ dryRun }: { dryRun?: boolean } = {}): Reason | undefined {
    if (!this.hasSealed) return undefined;
    const { id } = this.sealingKey();
    const used = keysUsed.all(this.db);
    if (used.includes(id)) return undefined;
    keysUsed.set({ db: this.db, replaced: undefined }, id, id);
    if (!dryRun) this.saveMadeKey();
    const missing = used.filter((each) => !this.keys.some((key) => key.id === each));
    if (missing.length > 0)
      return {
        cause: `This is encrypted with a new key, since the service does not have key ${missing.join(' or ')}. Earlier secrets stay unreadable.`,
        remedy: `Enter each again, or ask the operator to ${PUT_KEY_BACK}.`,
      };
    return (
      this.made && {
        cause: `The service had no key, so this is encrypted with a new one, in the data directory's ${KEYS_FOLDER} folder.`,
        remedy: 'Tell the operator, since other districts may need the old one.',
      }
    );
  }

  /** All that `keep` comes to outside a district's file. */
  saveMadeKey(): void {
    if (this.made && this.directory !== undefined) saveKey(this.directory, this.made);
  }

  private sealShowing(purpose: string, secret: string, shown: string): string {
    this.hasSealed = true;
    return seal(this.sealingKey(), { irn: this.irn, purpose }, secret, shown);
  }

  private sealingKey(): Key {
    const fault = environmentFault();
    if (fault)
      refuse('SECRETS_KEY_MISSING', '', {
        cause: 'A secret cannot be stored now.',
        remedy: `Tell the operator: ${fault}`,
      });
    if (this.keys[0]) return this.keys[0];
    this.made = newKey();
    this.keys.push(this.made);
    return this.made;
  }
}
