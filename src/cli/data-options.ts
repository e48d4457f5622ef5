// What the commands that work on a data directory's own files share.
import { type Command, InvalidArgumentError } from 'commander';

export interface DataOptions {
  data: string;
  district?: string;
}

export function parseIrn(text: string): string {
  if (!/^\d{6}$/.test(text)) throw new InvalidArgumentError('Give all six digits, such as 000123.');
  return text;
}

export function withDataOptions(command: Command): Command {
  return command
    .requiredOption('--data <directory>', "where the districts' files are kept")
    .option('--district <irn>', 'one district alone', parseIrn);
}
