import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { newSecret } from '../platform/access/operator-token.js';
import { Failure } from './failure.js';

async function resetPassword(
  username: string,
  { data, removeCodes }: { data: string; removeCodes?: true },
): Promise<void> {
  const [{ ACCESS_FILE, connectAccess }, { Users }, { Links }, { OneTimeCodes }] = await Promise.all([
    import('../../db/access/connection.js'),
    import('../platform/access/users.js'),
    import('../platform/access/links.js'),
    import('../platform/access/one-time-codes.js'),
  ]);
  if (!existsSync(join(data, ACCESS_FILE)))
    throw new Failure(`${data} has no users. Give --data the directory that the service uses.`);
  const db = connectAccess(data);
  try {
    const clock = (): Date => new Date();
    const [users, codes] = [new Users(db, clock), new OneTimeCodes(db, clock)];
    const user = users.find(username);
    if (!user) throw new Failure(`There is no user ${username}. A district's GET /users lists those that it has.`);
    const password = newSecret().slice(0, 20);
    const [links, hadCodes] = [new Links(db, clock).of(user.username), codes.areOn(user.username)];
    await users.setPassword(user, password);
    // Second, so that the old password is never enough by itself.
    if (removeCodes) codes.turnOff(user.username);
    console.log(`${user.username} is signed out everywhere. Their new password, shown only this once: ${password}`);
    for (const { provider } of links) console.log(`Their account at ${provider} is unlinked. They can link it again.`);
    if (hadCodes)
      console.log(
        removeCodes
          ? 'Their one-time codes and recovery codes are removed.'
          : 'They still need a one-time code. If they have lost their recovery codes too, add --remove-codes.',
      );
  } finally {
    db.$client.close();
  }
}

export function resetPasswordCommand(): Command {
  return new Command('reset-password')
    .description('give a user a new password; the service may be running')
    .argument('<username>')
    .requiredOption('--data <directory>', "where the districts' files are kept")
    .option('--remove-codes', 'for one who has lost both their authenticator app and their recovery codes')
    .action(resetPassword);
}
