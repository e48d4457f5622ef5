// The roll says which files a replica should hold, and who wrote to it last. It is a small SQLite file, so that
// Litestream carries it like the others.
import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { timeStamp } from '../../../db/durable.js';
import type { ReplicaAddress } from './address.js';
import { type FetchOptions, fetchCopy } from './fetch-copy.js';
import { NotInstalled } from './program.js';

/** In the data directory. It holds no books. */
export const REPLICA_FOLDER = 'replica';
export const ROLL = 'roll.db';
/** Beside the roll, once a replica has had it. */
export const ARRIVED = 'arrived';

export interface Source {
  name: string;
  at?: string;
  /** What stands in for this one, if it was never filled either. */
  earlier?: Source;
}

export interface Copy {
  /** A district that is made again, or restored to another machine, gets a new one, so that two never mix. */
  name: string;
  /** What the file was restored from, which stands in until the new copy has been filled. */
  earlier?: Source;
}

export interface Roll {
  /** By the file's name in the data directory. */
  copies: Record<string, Copy>;
  /**
   * Each writing has a new mark, which comes last. The others are those that the replica may still have. A replica
   * with any other mark has been written to by someone else.
   */
  marks: string[];
  host?: string;
  writtenAt?: string;
}

export const newCopy = (file: string): Copy => ({ name: `${file.replace(/\.\w+$/, '')}-${timeStamp()}.db` });

export function readRoll(path: string): Roll {
  const roll: Roll = { copies: {}, marks: [] };
  if (!existsSync(path)) return roll;
  const client = new Database(path);
  try {
    if (!client.prepare("select 1 from sqlite_schema where name = 'roll'").get()) return roll;
    const parts = client.prepare<[], [string, string]>('select part, value from roll').raw().all();
    return { ...roll, ...Object.fromEntries(parts.map(([part, value]) => [part, JSON.parse(value)])) };
  } finally {
    client.close();
  }
}

export function writeRoll(path: string, roll: Roll): void {
  const client = new Database(path);
  try {
    client.pragma('synchronous = FULL');
    client.exec('begin immediate; create table if not exists roll (part text primary key, value text not null)');
    const put = client.prepare(
      'insert into roll values (?, ?) on conflict do update set value = excluded.value where value != excluded.value',
    );
    for (const [part, value] of Object.entries(roll)) put.run(part, JSON.stringify(value));
    client.exec('commit');
  } finally {
    client.close();
  }
}

/** The roll with a new mark, given the one that the replica has now. */
export function marked(roll: Roll, found: Roll | undefined): Roll {
  const marks = found ? roll.marks.slice(roll.marks.indexOf(found.marks.at(-1) ?? '')) : [];
  return { ...roll, marks: [...marks, randomUUID()], host: hostname(), writtenAt: new Date().toISOString() };
}

/** The replica's own, if it has one. */
export async function fetchRoll(
  address: ReplicaAddress,
  folder: string,
  options: FetchOptions,
): Promise<Roll | undefined> {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const scratch = mkdtempSync(join(folder, 'fetched-'));
  try {
    if (address.folder && !existsSync(address.folder)) throw new Error('there is no such folder');
    const target = join(scratch, ROLL);
    return (await fetchCopy(address, ROLL, target, options)) ? readRoll(target) : undefined;
  } catch (error) {
    if (error instanceof NotInstalled) throw error;
    const remedy = address.folder ? 'Check that it is mounted' : 'Check the address, the keys and the network';
    throw new Error(`The replica at ${address.shown} cannot be read (${(error as Error).message}). ${remedy}.`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

export const emptyReplica = ({ shown, folder }: ReplicaAddress): Error =>
  new Error(
    `The replica at ${shown} is empty, though this data directory has had one. Check the address${folder ? ', and that its disk is mounted' : ''}. ` +
      'To begin a new replica there, start once with --new-replica.',
  );

export class ForeignReplica extends Error {}

/** Gives the replica's roll, unless that shows that this data directory is not the one that keeps it. */
export async function fetchOwnRoll(
  address: ReplicaAddress,
  directory: string,
  signal: AbortSignal,
): Promise<Roll | undefined> {
  const folder = join(directory, REPLICA_FOLDER);
  const found = await fetchRoll(address, folder, { signal });
  if (!found || readRoll(join(folder, ROLL)).marks.includes(found.marks.at(-1) ?? '')) return found;
  throw new ForeignReplica(
    `The replica at ${address.shown} was last written at ${found.writtenAt} on ${found.host}, and not from this data directory as it now is. ` +
      'If another machine has taken over, keep this one stopped. If the replica has the right books, run "fundbook restore --from-replica". ' +
      'If this directory has, give it an empty replica with --new-replica.',
  );
}
