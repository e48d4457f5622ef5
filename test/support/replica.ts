// A service that replicates, in this process.
import { join } from 'node:path';
import { expect } from 'vitest';
import { metricIn } from '../../bench/harness/replica.mjs';
import { parseReplica } from '../../src/platform/replica/address.js';
import { serviceOn } from './files.js';
import { scratchDirectory } from './service.js';

export const PATIENTLY = { timeout: 60_000, interval: 100 };
export const newPlace = (name = 'data') => join(scratchDirectory(), name);

export async function replicating(directory, replica, { isNew = false, ...options } = {}) {
  let log = '';
  const app = { replica: parseReplica(replica, directory), log: { write: (line) => (log += line) } };
  const service = await serviceOn(directory, { app, ...options });
  service.app.replication.start({ isNew });
  const metric = async (name) => metricIn((await service.request('GET', '/metrics')).body, name);
  /** Waits for a change to be noticed, and then to be replicated. */
  async function caughtUp() {
    await new Promise((resolve) => setTimeout(resolve, 1200));
    await expect.poll(() => metric('files_behind'), PATIENTLY).toBe(0);
  }
  return { ...service, metric, caughtUp, log: () => log };
}
