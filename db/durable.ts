import { closeSync, fsyncSync, openSync, renameSync } from 'node:fs';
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

/** The time, as part of a file's name. */
export const timeStamp = (): string => new Date().toISOString().replace(/[-:.]/g, '');
