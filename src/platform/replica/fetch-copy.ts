import { existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { ReplicaAddress } from './address.js';
import { runLitestream } from './program.js';

export interface FetchOptions {
  /** An instant, as ISO 8601 has it. */
  at?: string;
  signal?: AbortSignal;
}

async function linesOf(args: readonly string[], signal: AbortSignal | undefined): Promise<string[]> {
  signal?.throwIfAborted();
  const lines: string[] = [];
  const { child, ended } = runLitestream(args, (line) => lines.push(line));
  const giveUp = (): unknown => child.kill('SIGKILL');
  signal?.addEventListener('abort', giveUp);
  const failure = await ended;
  signal?.removeEventListener('abort', giveUp);
  if (failure) throw signal?.aborted ? new Error('it does not answer') : failure;
  return lines;
}

/**
 * The last transaction that is known to come before a time, from Litestream's list, which gives whole seconds. Its own
 * `-timestamp` refuses any time after a file's last change.
 */
export function lastTransactionBefore(listing: readonly string[], at: string): string | undefined {
  return listing
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , , , created = '']) => Date.parse(created) + 1000 <= Date.parse(at))
    .map(([, , last]) => last)
    .sort()
    .at(-1);
}

/** Writes one file of the replica to `target`, in a scratch folder, as it is or was. Says whether the replica had it. */
export async function fetchCopy(
  { settings }: ReplicaAddress,
  copy: string,
  target: string,
  { at, signal }: FetchOptions = {},
): Promise<boolean> {
  const [path, file] = [resolve(target), resolve(`${target}.yml`)];
  writeFileSync(file, JSON.stringify({ dbs: [{ path, replica: { ...settings, path: join(settings.path, copy) } }] }));
  const run = (command: string, ...args: string[]): Promise<string[]> =>
    linesOf([command, '-no-expand-env', '-config', file, ...args, path], signal);
  const last = at && lastTransactionBefore(await run('ltx', '-level', 'all'), at);
  if (at && !last) return false;
  await run('restore', '-if-replica-exists', ...(last ? ['-txid', last] : []));
  return existsSync(path);
}
