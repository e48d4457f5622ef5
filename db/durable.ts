import { closeSync, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** Never for a file that SQLite has open in this process: closing any descriptor of it drops SQLite's locks. */
export function syncToDisk(path: string): void {
  const descriptor = openSync(path, 'r');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** After a crash, the name holds either the whole draft or what it held before. */
export function moveIntoPlace(draft: string, path: string): void {
  syncToDisk(draft);
  renameSync(draft, path);
  syncToDisk(dirname(path));
}

/** What SQLite keeps beside a file. A log must never be left beside another file than its own. */
export const SIDE_FILES = ['-wal', '-shm', '-journal'];

export function writeDatabase(path: string, content: Buffer): void {
  const draft = `${path}.part`;
  try {
    writeFileSync(draft, content, { mode: 0o600 });
    for (const suffix of SIDE_FILES) rmSync(path + suffix, { force: true });
    moveIntoPlace(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** The time, as part of a file's name. */
export const timeStamp = (): string => new Date().toISOString().replace(/[-:.]/g, '');
