import { Command } from 'commander';
import { type DataOptions, withDataOptions } from './data-options.js';
import { Failure } from './failure.js';
import { printVerdict } from './verdicts.js';

async function backup({ data, district, out }: DataOptions & { out: string }): Promise<void> {
  const { backUp } = await import('../platform/districts/backup.js');
  const { files, notes = [] } = await backUp(data, out, district);
  for (const file of files) printVerdict(file.name, file);
  for (const note of notes) console.log(note);
  const failed = files.filter(({ faults }) => faults.length > 0).map(({ name }) => name);
  if (failed.length > 0)
    throw new Failure(`${out} has no sound copy of ${failed.join(', ')}. Keep your earlier backups.`);
  // A damaged file beside a restored copy of its key is no loss, and then there is no note.
  const unreadable = notes.length > 0 ? (await import('../ledger/secrets/keys.js')).unreadableKeyFiles(data) : [];
  if (unreadable.length > 0)
    throw new Failure(
      `${out} lacks a key, and ${unreadable.join(', ')} cannot be read. Give it to the user who runs the backup, or put it back from an earlier one.`,
    );
  console.log(`Backed up to ${out}`);
}

export function backupCommand(): Command {
  return withDataOptions(new Command('backup'))
    .description('copy the data and verify the copy; the service may be running')
    .requiredOption('--out <directory>', 'a new or empty directory for this backup')
    .action(backup);
}
