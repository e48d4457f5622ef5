// The keys that seal secrets. Each has a file of its own, so that putting one back never writes over another.

import { hkdfSync, randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { moveIntoPlace, syncToDisk } from '../../../db/durable.js';

export const KEYS_FOLDER = 'keys';
export const KEY_VARIABLE = 'FUNDBOOK_SECRETS_KEY';
const SHORTEST_KEY = 32;

export interface Key {
  /** It names the key in what it has sealed, and tells nothing of it. */
  id: string;
  text: string;
}

/** Stored secrets depend on this form, so it never changes. */
export const derived = (text: string, use: string): Buffer =>
  Buffer.from(hkdfSync('sha256', text, 'fundbook', use, 32));

const keyOf = (text: string): Key => ({ id: derived(text, 'id').toString('hex', 0, 6), text });

export const newKey = (): Key => keyOf(randomBytes(32).toString('hex'));

const keysOf = (texts: readonly string[]): Key[] =>
  texts.map((text) => text.trim()).flatMap((text) => (text.length < SHORTEST_KEY ? [] : keyOf(text)));

const inEnvironment = (): string[] => (process.env[KEY_VARIABLE] ?? '').split(',').filter((text) => text.trim());

/** What is wrong with the variable, if anything. */
export function environmentFault(): string | undefined {
  if (keysOf(inEnvironment()).length === inEnvironment().length) return undefined;
  return `${KEY_VARIABLE} holds a key of fewer than ${SHORTEST_KEY} characters. Correct it, and start the service again.`;
}

/** What cannot be read is as good as missing, and stops only what needs it. */
function orNothing(read: () => string[]): string[] {
  try {
    return read();
  } catch {
    return [];
  }
}

const keyFiles = (folder: string): string[] =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.key'))
    .sort()
    .map((name) => join(folder, name));

const keysInFile = (file: string): Key[] => keysOf(orNothing(() => [readFileSync(file, 'utf8')]));

/** Those of a data directory or a backup, in the order of their files' names. */
export const keysIn = (directory: string): Key[] =>
  orNothing(() => keyFiles(join(directory, KEYS_FOLDER))).flatMap(keysInFile);

/** The files that should hold a key and give none, or their folder if it cannot be listed. */
export function unreadableKeyFiles(directory: string): string[] {
  const folder = join(directory, KEYS_FOLDER);
  try {
    return keyFiles(folder).filter((file) => keysInFile(file).length === 0);
  } catch {
    return existsSync(folder) ? [folder] : [];
  }
}

/** Any of them opens what it sealed. The first seals what is new. */
export const keysFor = (directory: string): Key[] => [...keysOf(inEnvironment()), ...keysIn(directory)];

/** The files are numbered as they come, so a key from another machine does not take over from this one's own. */
export function saveKey(directory: string, { id, text }: Key): void {
  const folder = join(directory, KEYS_FOLDER);
  if (!existsSync(folder)) mkdirSync(folder, { mode: 0o700 });
  const last = Math.max(0, ...readdirSync(folder).map((name) => Number(/^(\d+)-/.exec(name)?.[1] ?? 0)));
  const file = join(folder, `${String(last + 1).padStart(3, '0')}-${id}.key`);
  try {
    writeFileSync(`${file}.part`, `${text}\n`, { mode: 0o600 });
    moveIntoPlace(`${file}.part`, file);
    syncToDisk(dirname(folder));
  } finally {
    rmSync(`${file}.part`, { force: true });
  }
}
