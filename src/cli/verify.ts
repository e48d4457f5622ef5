import { Command, InvalidArgumentError } from 'commander';
import { type DataOptions, withDataOptions } from './data-options.js';
import { Failure } from './failure.js';
import { printSome, printVerdict } from './verdicts.js';

function parseHead(text: string): string {
  if (!/^[\da-f]{64}$/i.test(text)) throw new InvalidArgumentError('Give all 64 characters of a head.');
  return text.toLowerCase();
}

async function verify({ data, district, head }: DataOptions & { head?: string }): Promise<void> {
  const { chosenIrns } = await import('../platform/districts/files.js');
  const { verifyDistrict } = await import('../platform/districts/verify.js');
  const { missingKeys, missingKeysOfUsers } = await import('../platform/districts/keys.js');
  const irns = chosenIrns(data, district);
  if (head !== undefined && irns.length > 1) throw new Failure('A head belongs to one district. Add --district IRN.');
  const failed: string[] = [];
  for (const irn of irns) {
    const verdict = await verifyDistrict(data, irn, head);
    printVerdict(irn, verdict);
    printSome(missingKeys(data, irn));
    if (verdict.faults.length > 0) failed.push(irn);
  }
  if (district === undefined) printSome(missingKeysOfUsers(data));
  if (failed.length > 0) throw new Failure(`Not verified: ${failed.join(', ')}.`);
}

export function verifyCommand(): Command {
  return withDataOptions(new Command('verify'))
    .description("check each district's file, audit chain and kept balances; the service may be running")
    .option('--head <hash>', 'a head printed earlier, which the chain must still pass through', parseHead)
    .action(verify);
}
