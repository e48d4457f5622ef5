import { randomBytes } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { DEMO_DISTRICT } from '../demo/chart.js';
import { submitterFor } from '../demo/year.js';
import { grantRole } from '../platform/access/members.js';
import { startService } from './start-service.js';

/** The user is new each time, so that no password is built in, and none of another user of the directory is reset. */
export async function serveDemo(data: string, port: number): Promise<void> {
  console.log('\n== The console\n');
  // In the terminal, the log would push the sign-in out of sight.
  const log = createWriteStream(join(data, 'demo.log'));
  const { app, districts, url } = await startService({ data, port, host: '127.0.0.1' }, log);
  const user = { username: `demo-${randomBytes(3).toString('hex')}`, name: 'Demo treasurer' };
  const password = randomBytes(9).toString('hex');
  await app.access.users.create({ ...user, password });
  app.access.users.noteDistrict(user.username, DEMO_DISTRICT.irn);
  await submitterFor(districts)(grantRole, { ...user, role: 'treasurer' });
  console.log(`\n  Open      ${url}\n  Username  ${user.username}\n  Password  ${password}\n\nCtrl+C stops it.`);
}
