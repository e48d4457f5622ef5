// What the commands that work on a data directory's own files share.
import { type Command, InvalidArgumentError } from 'commander';
import type { Verdict } from '../districts/verify.js';

export interface DataOptions {
  data: string;
  district?: string;
}

const FAULTS_SHOWN = 20;

function parseIrn(text: string): string {
  if (!/^\d{6}$/.test(text)) throw new InvalidArgumentError('Give all six digits, such as 000123.');
  return text;
}

export function withDataOptions(command: Command): Command {
  return command
    .requiredOption('--data <directory>', "where the districts' files are kept")
    .option('--district <irn>', 'one district alone', parseIrn);
}

export function printSome(lines: readonly string[]): void {
  for (const line of lines.slice(0, FAULTS_SHOWN)) console.log(`  ${line}`);
  if (lines.length > FAULTS_SHOWN) console.log(`  And ${lines.length - FAULTS_SHOWN} more.`);
}

export function printVerdict(name: string, { head, faults, remedy }: Verdict): void {
  console.log(faults.length > 0 ? `${name} FAILED` : `${name} ok${head ? `, head ${head}` : ''}`);
  printSome(faults);
  if (remedy) console.log(`  ${remedy}`);
}
