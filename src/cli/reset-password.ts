import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { newSecret } from '../platform/access/operator-token.js';
import { Failure } from './failure.js';

async function resetPassword(username: string, { data }: { data: string }): Promise<void> {
  const [{ ACCESS_FILE, connectAccess }, { Users }] = await Promise.all([
    import('../../db/access/connection.js'),
    import('../platform/access/users.js'),
  ]);
  if (!existsSync(join(data, ACCESS_FILE)))
    throw new Failure(`${data} has no users. Give --data the directory that the service uses.`);
  const db = connectAccess(data);
  try {
    const users = new Users(db, () => new Date());
    const user = users.find(username);
    if (!user) throw new Failure(`There is no user ${username}. A district's GET /users lists those that it has.`);
    const password = newSecret().slice(0, 20);
    await users.setPassword(user, password);
    console.log(`${user.username} is signed out everywhere. Their new password, shown only this once: ${password}`);
  } finally {
    db.$client.close();
  }
}

export function resetPasswordCommand(): Command {
  return new Command('reset-password')
    .description('give a user a new password; the service may be running')
    .argument('<username>')
    .requiredOption('--data <directory>', "where the districts' files are kept")
    .action(resetPassword);
}
