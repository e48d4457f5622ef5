import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '../../core/canonical.js';

export const OPERATOR_TOKEN_FILE = 'operator-token.sha256';

export const newSecret = (): string => randomBytes(32).toString('base64url');

export interface OperatorToken {
  hash: string;
  /** A token made just now. Only `keep` makes it last, so that one is never stored without having been shown. */
  made?: { token: string; keep(): void };
}

/** The token that was given, or else the one whose hash the data directory keeps, or else a new one. */
export function operatorToken(directory: string, given: string | undefined): OperatorToken {
  if (given) return { hash: sha256(given) };
  const file = join(directory, OPERATOR_TOKEN_FILE);
  if (existsSync(file)) return { hash: readFileSync(file, 'utf8').trim() };
  const token = newSecret();
  const hash = sha256(token);
  return { hash, made: { token, keep: () => writeFileSync(file, `${hash}\n`, { mode: 0o600, flush: true }) } };
}
