import { randomBytes } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { localCaller } from '../core/roles.js';
import { OFFICE, staffOffice } from '../demo/office.js';
import { sharedCodes } from '../ledger/chart/code-lists.js';
import type { SharedSettings } from '../platform/installation/shared-settings.js';
import { startService } from './start-service.js';

function shareCode(shared: SharedSettings): Promise<unknown> {
  const values = sharedCodes('object').named({ '518': 'Laboratory supplies' });
  const asked = { caller: localCaller('operator'), input: values };
  return shared.change(asked, { name: 'code-list.change', values, answer: () => ({}) });
}

/** The users are new each time, so that no password is built in, and none of another user of the directory is reset. */
export async function serveDemo(data: string, port: number): Promise<void> {
  console.log('\n== The console\n');
  // In the terminal, the log would push the sign-in out of sight.
  const log = createWriteStream(join(data, 'demo.log'));
  const { app, districts, url } = await startService({ data, port, host: '127.0.0.1' }, log);
  const [mark, password] = [randomBytes(2).toString('hex'), randomBytes(9).toString('hex')];
  const usernameOf = (role: string): string => `${role}-${mark}`;
  // It would reach every district of the directory, so only where the demo's is alone.
  if (districts.irns().length === 1) await shareCode(app.access.installation.shared);
  await staffOffice(districts, app.access, usernameOf, password);
  const others = OFFICE.map(({ role, finds }) => `  ${usernameOf(role).padEnd(16)}${finds}`);
  console.log(`\n  Open      ${url}\n  Username  ${usernameOf('treasurer')}\n  Password  ${password}\n`);
  console.log(
    `Each role has a sign-in with that password, and something waiting:\n\n${others.join('\n')}\n\nCtrl+C stops it.`,
  );
}
