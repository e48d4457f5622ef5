import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { connect, type Db } from '../connection.js';
import { writeDatabase } from '../durable.js';
import { migrationsIn, UnusableFile } from '../migrate.js';

export const ACCESS_FILE = 'access.db';
export const ACCESS_MIGRATIONS = migrationsIn('access', 'migrations');

const REMEDIES: Record<UnusableFile['reason'], string> = {
  newer: 'It is left untouched. Run the newer release, or put back its copy from before the upgrade.',
  unmigrated: 'It is unchanged. Run the release before this one, and report the fault.',
  damaged: 'Put back its copy from a backup, or move it away to start with no users.',
};

/** Made in memory and then written whole, so that a first start that is killed leaves no half-made file. */
function create(file: string): void {
  const { $client: made } = connect(':memory:', ACCESS_MIGRATIONS);
  writeDatabase(file, made.serialize());
  made.close();
}

/** Opens the users and sessions of a data directory, or with none, keeps them in memory. */
export function connectAccess(directory: string | undefined): Db {
  if (directory === undefined) return connect(':memory:', ACCESS_MIGRATIONS);
  const file = join(directory, ACCESS_FILE);
  try {
    if (!existsSync(file)) create(file);
    return connect(file, ACCESS_MIGRATIONS);
  } catch (cause) {
    const { message, code } = cause as Error & { code?: string };
    const damaged = /^SQLITE_(CORRUPT|NOTADB)/.test(code ?? '') ? 'damaged' : undefined;
    const reason = cause instanceof UnusableFile ? cause.reason : damaged;
    if (!reason) throw cause;
    throw new UnusableFile(reason, `${file}, which holds the users, cannot be used. ${message}. ${REMEDIES[reason]}`, {
      cause,
    });
  }
}
