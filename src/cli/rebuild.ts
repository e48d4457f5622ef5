import { Command } from 'commander';
import { localCaller } from '../core/roles.js';
import { type DataOptions, withDataOptions } from './data-options.js';
import { Failure } from './failure.js';
import { printSome, printVerdict } from './verdicts.js';

async function rebuild({ data, district }: DataOptions): Promise<void> {
  const { Districts } = await import('../platform/districts/districts.js');
  const { chosenIrns } = await import('../platform/districts/files.js');
  const { lockDirectory } = await import('../platform/districts/lock.js');
  const { rebuildBalances } = await import('../platform/districts/rebuild.js');
  const irns = chosenIrns(data, district);
  const unlock = lockDirectory(data);
  const districts = new Districts({ directory: data });
  districts.keepRoll();
  const failed: string[] = [];
  for (const irn of irns) {
    try {
      const { answer } = await districts.submit(irn, {
        command: rebuildBalances,
        input: {},
        caller: localCaller('operator'),
      });
      console.log(`${irn} rebuilt, figures corrected: ${answer.corrected.length}`);
      printSome(answer.corrected);
    } catch (error) {
      printVerdict(irn, { faults: [(error as Error).message] });
      failed.push(irn);
    }
  }
  districts.close();
  unlock();
  if (failed.length > 0) throw new Failure(`Not rebuilt: ${failed.join(', ')}.`);
}

export function rebuildCommand(): Command {
  return withDataOptions(new Command('rebuild'))
    .description('make the kept balances again from the journal; the service must be stopped')
    .action(rebuild);
}
