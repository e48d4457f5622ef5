import type { Writable } from 'node:stream';
import { setFlagsFromString } from 'node:v8';
import type { FastifyInstance } from 'fastify';
import { installed } from '../api/features.js';
import { LIMITS } from '../core/limits.js';
import { buildApp } from '../http/app.js';
import { OPERATOR_TOKEN_FILE, operatorToken } from '../platform/access/operator-token.js';
import { Districts } from '../platform/districts/districts.js';
import { lockDirectory } from '../platform/districts/lock.js';
import { parseReplica } from '../platform/replica/address.js';
import { refuseForeignReplica } from '../platform/replica/replication.js';
import { Failure } from './failure.js';

export interface ServiceOptions {
  data: string;
  port: number;
  host: string;
  trustProxy?: string;
  replica?: string;
  newReplica?: boolean;
}

/**
 * On a large machine V8 lets each thread's heap grow to four times what is in use before it collects again. Held to
 * half as much again, a large import peaks at half the memory.
 */
const HEAP_GROWTH = '--heap-growing-percent=50';

/** It runs until the process is told to stop. */
export async function startService(
  { data, port, host, trustProxy, replica: replicaText, newReplica }: ServiceOptions,
  log: Writable,
): Promise<{ app: FastifyInstance; districts: Districts; url: string }> {
  setFlagsFromString(HEAP_GROWTH);
  const [fault] = [...installed().duties.values()].flatMap(({ setUpFault }) => setUpFault?.(data) ?? []);
  if (fault) throw new Failure(fault);
  if (newReplica && replicaText === undefined)
    throw new Failure('--new-replica goes with --replica, which says where.');
  const replica = replicaText === undefined ? undefined : parseReplica(replicaText, data);
  lockDirectory(data);
  if (replica) await refuseForeignReplica(replica, data);
  const districts = new Districts({ directory: data });
  const { hash, made } = operatorToken(data, process.env.FUNDBOOK_ADMIN_TOKEN);
  const app = await buildApp({
    districts,
    operatorTokenHash: hash,
    log,
    trustProxy,
    replica,
    signOn: { environment: process.env },
  });

  // Closing stops new connections, lets requests in progress finish, and then closes the files.
  const stop = (): void => {
    app.log.info('stopping');
    setTimeout(() => app.server.closeAllConnections(), LIMITS.drainSeconds * 1000).unref();
    void app.close();
  };
  for (const signal of ['SIGTERM', 'SIGINT']) process.once(signal, stop);
  const url = await app.listen({ port, host }).catch((error: Error) => {
    throw new Failure(`Cannot listen on ${host}:${port} (${error.message}). Choose another --port or --host.`);
  });
  app.background.start();
  app.replication?.start({ isNew: newReplica });
  if (made) {
    made.keep();
    console.log(`The operator's token, shown only this once: ${made.token}`);
    console.log(`If it is lost, delete ${OPERATOR_TOKEN_FILE} in the data directory and start again.`);
  }
  console.log(`Fundbook is serving ${data} at ${url}, with its API described at ${url}/docs`);
  return { app, districts, url };
}
