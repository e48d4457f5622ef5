// A secret as it is stored: `sealed:KEY:ENDING:CIPHERTEXT`. Its ending is readable, so that a mask needs no key.

import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { derived, type Key } from './keys.js';

const STARS = '****';
/** For a schema, which must take a mask that is sent back. */
export const MASK_PATTERN = '^\\*{4}.{0,4}$';
const MASK = new RegExp(MASK_PATTERN, 'u');

const FORM = 'sealed:([\\da-f]{12}):([\\w-]*):([\\w-]{38,})';
const [WHOLE, ANYWHERE] = [new RegExp(`^${FORM}$`), new RegExp(FORM, 'g')];
const [NONCE_BYTES, TAG_BYTES] = [12, 16];

/** What a secret is bound to. Copied to another district, or to a field of another purpose, it does not open. */
export interface Binding {
  irn: string;
  purpose: string;
}

export const isMask = (text: string): boolean => MASK.test(text);

/** The id of the key that sealed it. A value that an older release stored in plain text has none. */
export const sealedBy = (text: string): string | undefined => WHOLE.exec(text)?.[1];

/** The last four characters, but never more than half of a short secret. */
export function endingOf(secret: string): string {
  const characters = [...secret];
  return characters.slice(characters.length - Math.min(4, Math.floor(characters.length / 2))).join('');
}

/** How a secret is shown, whether it is sealed, plain or masked already. */
export function masked(text: string): string {
  if (isMask(text)) return text;
  const ending = WHOLE.exec(text)?.[2];
  return STARS + (ending === undefined ? endingOf(text) : Buffer.from(ending, 'base64url').toString());
}

/** Masks whatever is sealed in some JSON, in any field or sentence. */
export const maskSealed = (json: string): string =>
  json.includes('sealed:') ? json.replace(ANYWHERE, (text) => JSON.stringify(masked(text)).slice(1, -1)) : json;

const boundTo = ({ irn, purpose }: Binding, ending: string): Buffer =>
  Buffer.from(JSON.stringify([irn, purpose, ending]));

export function seal(key: Key, binding: Binding, secret: string, shown: string): string {
  const [nonce, ending] = [randomBytes(NONCE_BYTES), Buffer.from(shown).toString('base64url')];
  const cipher = createCipheriv('aes-256-gcm', derived(key.text, 'seal'), nonce).setAAD(boundTo(binding, ending));
  const bytes = Buffer.concat([nonce, cipher.update(secret, 'utf8'), cipher.final(), cipher.getAuthTag()]);
  return `sealed:${key.id}:${ending}:${bytes.toString('base64url')}`;
}

/** Gives nothing for one that was altered, or is bound to something else. */
export function unseal(key: Key, binding: Binding, sealed: string): string | undefined {
  const [, , ending = '', body = ''] = WHOLE.exec(sealed) ?? [];
  const bytes = Buffer.from(body, 'base64url');
  try {
    const decipher = createDecipheriv('aes-256-gcm', derived(key.text, 'seal'), bytes.subarray(0, NONCE_BYTES));
    decipher.setAAD(boundTo(binding, ending)).setAuthTag(bytes.subarray(-TAG_BYTES));
    return Buffer.concat([decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]).toString();
  } catch {
    return undefined;
  }
}
