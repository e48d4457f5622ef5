import { Command } from 'commander';
import { type DataOptions, withDataOptions } from './data-options.js';

async function restoreFrom(backup: string, { data, ...options }: DataOptions & { replace?: boolean }): Promise<void> {
  const { restore } = await import('../platform/districts/restore.js');
  const { restored, setAside, notes } = await restore(backup, data, options);
  for (const { name, head } of restored) console.log(`${name} restored${head ? `, head ${head}` : ''}`);
  if (setAside) console.log(`What was there before is now in ${setAside}`);
  for (const note of notes) console.log(note);
}

export function restoreCommand(): Command {
  return withDataOptions(new Command('restore'))
    .description('verify a backup and put it in a data directory; the service must be stopped')
    .argument('<backup>', "a backup's directory, or one district's file")
    .option('--replace', 'set aside the files that are in the way')
    .action(restoreFrom);
}
