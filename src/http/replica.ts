import type { FastifyInstance } from 'fastify';
import { Counter, type Registry } from 'prom-client';
import type { ReplicaAddress } from '../platform/replica/address.js';
import { Replication } from '../platform/replica/replication.js';
import { gaugesIn } from './observing.js';

declare module 'fastify' {
  interface FastifyInstance {
    replication?: Replication;
  }
}

export function replicate(app: FastifyInstance, metrics: Registry, address: ReplicaAddress): void {
  const { districts, log } = app;
  if (districts.directory === undefined) throw new Error('Districts in memory cannot be replicated');
  const replication = new Replication(districts.directory, districts, address, log);
  app.decorate('replication', replication);
  observeReplica(metrics, replication);
}

function observeReplica(registry: Registry, replication: Replication): void {
  const gauge = gaugesIn(registry);
  gauge('fundbook_replica_lag_seconds', 'The age of the oldest change that the replica lacks', () => {
    replication.noteChanges();
    return replication.lagSeconds();
  });
  gauge('fundbook_replica_files_behind', 'Files with a change that the replica lacks', () => replication.filesBehind);
  gauge('fundbook_replica_up', 'Whether replication has no known problem', () => (replication.problem ? 0 : 1));
  new Counter({
    name: 'fundbook_replica_failures_total',
    help: 'Times that Litestream stopped, or could not be started',
    registers: [registry],
    collect() {
      this.reset();
      this.inc(replication.failures);
    },
  });
}
