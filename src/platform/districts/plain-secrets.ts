// The first release stored positive pay's account number in plain text. No SQL migration has the key to seal it.

import { dirname } from 'node:path';
import type { Db } from '../../../db/connection.js';
import { environmentFault, keysFor } from '../../ledger/secrets/keys.js';
import { Secrets } from '../../ledger/secrets/secrets.js';

const PLAIN = `
  select name, value ->> 'accountNumber' as number from settings
  where name glob 'positive-pay:*' and number not glob 'sealed:*'`;
const SEAL = `update settings set value = json_set(value, '$.accountNumber', ?) where name = ?`;

/** Free pages and the log still hold the rows that were replaced, now and earlier. */
function dropOldCopies({ $client: client }: Db): void {
  // Otherwise the whole file would be copied in memory.
  client.pragma('temp_store = FILE');
  try {
    client.exec('vacuum');
    client.pragma('wal_checkpoint(TRUNCATE)');
  } finally {
    client.pragma('temp_store = MEMORY');
  }
}

/** With no key or no room, it waits until the file is next opened. The number works meanwhile, and is shown masked. */
export function sealPlainSecrets(db: Db, irn: string): void {
  const client = db.$client;
  try {
    const plain = client.prepare<[], { name: string; number: string }>(PLAIN).all();
    if (plain.length === 0 || environmentFault() || keysFor(dirname(client.name)).length === 0) return;
    const secrets = new Secrets(db, irn);
    client
      .transaction(() => {
        for (const { name, number } of plain)
          client.prepare(SEAL).run(secrets.seal('positive-pay-account', number), name);
        secrets.keep();
      })
      .immediate();
    dropOldCopies(db);
  } catch (error) {
    if (!/^SQLITE_(FULL|BUSY|CANTOPEN)/.test(String((error as { code?: string }).code))) throw error;
  }
}
