import { Command } from 'commander';
import { parseIrn } from './data-options.js';

async function retireDistrict(irn: string, { data }: { data: string }): Promise<void> {
  const { retire } = await import('../platform/districts/retire.js');
  const folder = retire(data, irn);
  console.log(`${irn} retired${folder ? `. Its file is now in ${folder}` : ''}`);
}

export function retireCommand(): Command {
  return new Command('retire')
    .description('stop keeping a district, and set its file aside; the service must be stopped')
    .argument('<irn>', "the district's IRN", parseIrn)
    .requiredOption('--data <directory>', "where the districts' files are kept")
    .action(retireDistrict);
}
