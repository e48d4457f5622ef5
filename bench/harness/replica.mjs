// What the drill and the benchmark ask of a service that replicates.
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

function statusOf(pid) {
  try {
    return readFileSync(`/proc/${pid}/status`, 'utf8');
  } catch {
    return '';
  }
}

export const isAlive = (pid) => /^State:\s+[^Z]/m.test(statusOf(pid));

/** The id of the Litestream that this service started to replicate with, if it has one now. */
export function litestreamOf(servicePid) {
  const isIt = (pid) =>
    statusOf(pid).includes(`\nPPid:\t${servicePid}\n`) &&
    readFileSync(`/proc/${pid}/cmdline`, 'utf8').startsWith('litestream\0replicate');
  const found = readdirSync('/proc').find((name) => /^\d+$/.test(name) && isIt(name));
  return found && Number(found);
}

export const metricIn = (text, name) => Number(new RegExp(`^fundbook_replica_${name} (.*)$`, 'm').exec(text)[1]);

/** Waits until the replica has all that has been answered so far. */
export async function untilReplicated(readMetrics, seconds = 120) {
  // The service looks for changes once a second.
  await sleep(1500);
  for (const until = Date.now() + 1000 * seconds; Date.now() < until; await sleep(100))
    if (metricIn(await readMetrics(), 'files_behind') === 0) return;
  throw new Error(`The replica was still behind after ${seconds} s`);
}
