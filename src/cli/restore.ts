import { Command, InvalidArgumentError, Option } from 'commander';
import { isCalendarDate } from '../core/dates.js';
import type { Restored } from '../platform/districts/restore.js';
import type { ReplicaRestoreOptions } from '../platform/replica/restore.js';
import { type DataOptions, withDataOptions } from './data-options.js';
import { Failure } from './failure.js';

type Options = DataOptions & ReplicaRestoreOptions & { fromReplica?: string };

/** A time with no zone would be a guess, and hours of postings would turn on it. */
function parseTime(text: string): string {
  const [, date = ''] = /^(.{10})T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/.exec(text) ?? [];
  if (!isCalendarDate(date) || Number.isNaN(Date.parse(text)))
    throw new InvalidArgumentError('Give a date, a time and its zone, such as 2026-10-15T14:30-04:00.');
  if (Date.parse(text) > Date.now()) throw new InvalidArgumentError('That time has not come yet.');
  return new Date(text).toISOString();
}

async function restoreFiles(backup: string | undefined, { data, fromReplica, ...options }: Options): Promise<Restored> {
  if (fromReplica !== undefined) {
    if (backup !== undefined) throw new Failure('Give a backup or --from-replica, and not both.');
    const { parseReplica } = await import('../platform/replica/address.js');
    const { restoreFromReplica } = await import('../platform/replica/restore.js');
    return restoreFromReplica(parseReplica(fromReplica, data), data, options);
  }
  if (backup === undefined) throw new Failure('Name a backup, or add --from-replica.');
  if (options.at || options.without) throw new Failure('--at and --without go with --from-replica.');
  const { restore } = await import('../platform/districts/restore.js');
  return restore(backup, data, options);
}

async function restoreFrom(backup: string | undefined, options: Options): Promise<void> {
  const { restored, setAside, notes } = await restoreFiles(backup, options);
  for (const { name, head } of restored) console.log(`${name} restored${head ? `, head ${head}` : ''}`);
  if (setAside) console.log(`What was there before is now in ${setAside}`);
  for (const note of notes) console.log(note);
}

export function restoreCommand(): Command {
  const more = (text: string, earlier: string[] = []): string[] => [...earlier, ...text.split(',')];
  const command = withDataOptions(new Command('restore'))
    .description('verify a backup or a replica, and put it in a data directory; the service must be stopped')
    .argument('[backup]', "a backup's directory, or one district's file")
    .option('--replace', 'set aside the files that are in the way')
    .option('--from-replica <url>', 'the folder or s3:// address that "serve --replica" had')
    .option('--at <time>', 'the replica as it was then, such as 2026-10-15T14:30-04:00', parseTime);
  const without = new Option('--without <irns>', 'districts to leave out of a replica, with commas between them');
  return command.addOption(without.argParser(more).conflicts('district')).action(restoreFrom);
}
