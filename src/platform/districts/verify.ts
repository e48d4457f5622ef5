// Every check of a district's file, on one snapshot, without writing to it.

import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect, type Db, openSnapshot } from '../../../db/connection.js';
import { pendingIn, UnusableFile } from '../../../db/migrate.js';
import { DENIED, isDenied } from '../../core/denied.js';
import { chainHead } from '../../ledger/audit/audit.js';
import {
  chainFaults,
  isInChain,
  strayArchives,
  strayLines,
  uncoveredDocuments,
} from '../../ledger/audit/chain-faults.js';
import { balanceFaults } from '../../ledger/balances/recount.js';
import { findDistrict } from '../../ledger/books.js';
import { extensions } from '../../ledger/extensions.js';
import { RESCUED_FOLDER } from './file-watch.js';
import { copyDatabase, districtFile } from './files.js';
import { Registry } from './registry.js';

export interface Verdict {
  irn?: string;
  head?: string;
  /** None, if the file is sound. */
  faults: string[];
  remedy?: string;
}

interface Expected {
  irn?: string;
  /** A head that was written down earlier, which the chain must still pass through. */
  head?: string;
}

const RESTORE = 'Keep this file as it is, and restore the district from a backup that verifies.';
const REBUILD = 'The journal is sound. Stop the service and run "fundbook rebuild".';

export function fileFaults({ $client: client }: Db): string[] {
  const found = client.prepare<[], string>('pragma integrity_check').pluck().all();
  if (found[0] !== 'ok') return found.map((words) => `SQLite finds damage: ${words.replaceAll('\n', ' ')}`);
  return client
    .prepare<[], { table: string; rowid: number; parent: string }>('pragma foreign_key_check')
    .all()
    .map(({ table, rowid, parent }) => `Row ${rowid} of ${table} refers to a row of ${parent} that does not exist.`);
}

/** Faults in the record itself, which nothing can make again. */
export function recordFaults(db: Db): string[] {
  const damage = fileFaults(db);
  if (damage.length > 0) return damage;
  const features = extensions().flatMap((each) => each.recordFaults ?? []);
  return [chainFaults, uncoveredDocuments, strayLines, ...features, strayArchives].flatMap((faultsIn) => faultsIn(db));
}

function verifyCurrent(file: string, expected: Expected): Verdict {
  const db = openSnapshot(file);
  try {
    const irn = findDistrict(db)?.irn;
    if (irn === undefined || irn !== (expected.irn ?? irn))
      return { faults: [`The file holds ${irn ? `district ${irn}` : 'no district'}.`], remedy: RESTORE };
    const faults = recordFaults(db);
    const head = chainHead(db);
    if (expected.head !== undefined && !isInChain(db, expected.head))
      faults.push(`The chain does not pass through ${expected.head}: it was cut short or written again.`);
    if (faults.length > 0) return { irn, head, faults, remedy: RESTORE };
    const differences = balanceFaults(db);
    return { irn, head, faults: differences, remedy: differences.length > 0 ? REBUILD : undefined };
  } finally {
    db.$client.close();
  }
}

/** The checks know this release's schema alone, so an older file is checked by migrating a copy. */
async function verifyOlder(file: string, expected: Expected): Promise<Verdict> {
  const scratch = mkdtempSync(join(tmpdir(), 'fundbook-verify-'));
  try {
    const copy = join(scratch, 'copy.sqlite');
    await copyDatabase(file, copy);
    connect(copy).$client.close();
    return verifyCurrent(copy, expected);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

export async function verifyFile(file: string, expected: Expected = {}): Promise<Verdict> {
  try {
    return pendingIn(file).length > 0 ? await verifyOlder(file, expected) : verifyCurrent(file, expected);
  } catch (error) {
    if (error instanceof UnusableFile && error.reason === 'newer')
      return { faults: ['The file was written by a newer release of Fundbook.'], remedy: 'Use that release.' };
    if (isDenied(error))
      return { faults: [`The file cannot be opened (${(error as Error).message}).`], remedy: DENIED };
    return {
      faults: [`The file cannot be checked (${(error as Error).message}).`],
      remedy: `If its permissions and the free space are in order, it is damaged. ${RESTORE}`,
    };
  }
}

/** What is wrong if a district of the registry has no file, or has one that lacks what the service had stored. */
export async function absence(directory: string, irn: string): Promise<Verdict | undefined> {
  const [file, head] = [districtFile(directory, irn), new Registry(directory).awaitedHead(irn)];
  const remedy = `Put its own file back, or restore it from a backup or from its copy in ${join(directory, RESCUED_FOLDER)}, if there is one. If it was removed on purpose, run "fundbook retire ${irn}".`;
  if (!existsSync(file)) return { irn, faults: [`The file of district ${irn} is missing.`], remedy };
  const faults = head === undefined ? [] : (await verifyFile(file, { irn, head })).faults;
  if (faults.length === 0) return undefined;
  return { irn, faults: [`The file of district ${irn} was replaced while it was in use.`, ...faults], remedy };
}

export async function verifyDistrict(directory: string, irn: string, head?: string): Promise<Verdict> {
  return (await absence(directory, irn)) ?? verifyFile(districtFile(directory, irn), { irn, head });
}
