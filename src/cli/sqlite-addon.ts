// better-sqlite3 is compiled for one major version of Node. When it does not load, no file can be opened, sound or not.
import { Failure } from './failure.js';

const REBUILD = `Your books are untouched. Run "npm rebuild better-sqlite3" where Fundbook is installed, with this Node.`;

/** Compiled against the headers of Node 24.19 or a later 24, it aborts the process at a garbage collection. */
const abortsOn = (version: string): boolean => Number(/^24\.(\d+)/.exec(version)?.[1]) >= 19;

export async function requireSqlite(): Promise<void> {
  const { node } = process.versions;
  try {
    const { default: Database } = await import('better-sqlite3');
    new Database(':memory:').close();
  } catch (error) {
    const { message } = error as Error;
    const cause = message.includes('NODE_MODULE_VERSION')
      ? 'it was compiled for another version of Node'
      : message.split('\n')[0];
    throw new Failure(`SQLite's addon does not load in Node ${node} (${cause}). ${REBUILD}`);
  }
  if (abortsOn(node))
    console.error(
      `fundbook: SQLite's addon can abort the process if it was compiled by Node ${node}. Use Node 22, or 24.18 or an earlier 24.`,
    );
}
